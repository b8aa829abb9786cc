package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.planner.Planner;
import picocli.CommandLine.Option;

/** The flag that adds baseline schemes to a sweep or a comparison. */
final class SchemeOptions {
  @Option(
      names = "--schemes",
      paramLabel = "all|A,B",
      description = "Also plan these schemes of the mission, as baselines. Repeatable.")
  List<String> lists = new ArrayList<>();

  boolean isGiven() {
    return !lists.isEmpty();
  }

  /** Returns the chosen schemes. A name that has a comma in it is taken whole, if given alone. */
  List<Scheme> of(Mission mission) {
    List<String> known = mission.schemes().stream().map(Scheme::name).toList();
    List<String> names =
        lists.stream()
            .flatMap(
                list ->
                    known.contains(list)
                        ? Stream.of(list)
                        : Stream.of(list.split(",", -1)).map(String::strip))
            .toList();
    List<Scheme> chosen;
    try {
      chosen = Planner.schemes(mission, names);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          "--schemes: " + Words.printable(String.valueOf(unknown.getMessage())));
    }
    if (isGiven() && chosen.isEmpty()) {
      throw new UsageException(
          "--schemes: "
              + mission.source().file()
              + " declares no scheme; add one such as: scheme \"Hovering\" { path = hover }");
    }
    return chosen;
  }
}
