package org.uavc.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.uavc.api.SolveOptions;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.physics.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code uavc check}. */
@Command(
    name = "check",
    description = "Read a mission and report its faults, without solving.",
    footer = "  uavc check first.uav --set budget=30kJ --json")
final class CheckCommand extends Subcommand {
  @Mixin MissionOptions options = new MissionOptions();

  @Option(names = "--json", description = "Print the resolved mission, in SI units.")
  boolean json;

  @Override
  public Integer call() {
    Analysis analysis = options.analyse(terminal());
    Mission mission = analysis.mission().orElseThrow();
    if (!mission.source().solve().isEmpty()) {
      // The names of methods and backends are known only here.
      SettingsMerger.merge(mission, SolveOptions.defaults());
    }
    if (json) {
      terminal()
          .out()
          .print(new String(MissionJson.write(mission, analysis.tables()), StandardCharsets.UTF_8));
    } else {
      terminal()
          .out()
          .println(
              options.file
                  + ": "
                  + terminal().style().good("ok")
                  + ": "
                  + size(mission, analysis.tables().size()));
    }
    return ExitCode.OK;
  }

  private static String size(Mission mission, int tables) {
    List<String> parts = new ArrayList<>();
    parts.add(Words.count(mission.uavs().size(), "UAV"));
    addIfAny(parts, mission.stations().size(), "station");
    addIfAny(parts, mission.sites().size(), "site");
    addIfAny(parts, mission.town().buildings().size(), "building");
    for (HeightMap raster : mission.town().rasters()) {
      parts.add("a raster of " + raster.columns() + " x " + raster.rows() + " heights");
    }
    addIfAny(parts, tables, "table");
    List<Variable> wholes =
        mission.variables().stream().filter(it -> it.component().index() == 0).toList();
    int discrete = (int) wholes.stream().filter(Variable::isDiscrete).count();
    int events = (int) wholes.stream().filter(Variable::isEvent).count();
    addIfAny(parts, wholes.size() - discrete, "variable");
    addIfAny(parts, discrete - events, "choice");
    addIfAny(parts, events, "event");
    addIfAny(parts, mission.states().size(), "state");
    Horizon horizon = mission.horizon();
    parts.add(
        Words.count(mission.slots(), "slot")
            + (horizon.isFree()
                ? " in "
                    + Quantities.of(horizon.shortest(), "s")
                    + " to "
                    + Quantities.of(horizon.longest(), "s")
                : " of " + Quantities.of(horizon.slot(), "s")));
    addIfAny(parts, mission.schemes().size(), "scheme");
    return String.join(", ", parts);
  }

  private static void addIfAny(List<String> parts, int count, String thing) {
    if (count > 0) {
      parts.add(Words.count(count, thing));
    }
  }
}
