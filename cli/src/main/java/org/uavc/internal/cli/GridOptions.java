package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.frontend.SweepValues;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.search.Settings;
import org.uavc.internal.sweep.Grid;
import org.uavc.internal.sweep.Varied;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that span a sweep's grid. */
final class GridOptions {
  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "A param and its values, as in budget=20kJ,30kJ or budget=20kJ..60kJ:10kJ. Repeatable; the first is the figure's axis.")
  List<String> vary = new ArrayList<>();

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      description = "Solve each point with each method.")
  List<String> methods = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "LIST", description = "And with each seed, as in 1..5.")
  @Nullable String seeds;

  @Option(
      names = "--layouts",
      paramLabel = "LIST",
      description =
          "And with each value of the mission's `param layout`, which seeds its random stations or data.")
  @Nullable String layouts;

  @Mixin SchemeOptions schemes = new SchemeOptions();

  /** Returns the varied params, checked against each other and the fixed ones. */
  List<Varied> varied(Set<String> fixed) {
    if (vary.isEmpty()
        && methods.isEmpty()
        && seeds == null
        && layouts == null
        && !schemes.isGiven()) {
      throw new UsageException(
          "there is nothing to sweep; give --vary NAME=V1,V2, --methods, --seeds, --layouts or --schemes");
    }
    Set<String> taken = new HashSet<>(fixed);
    if (layouts != null) {
      claim(taken, Grid.LAYOUT);
    }
    List<Varied> varied = new ArrayList<>();
    for (String given : vary) {
      String[] parts = given.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new UsageException(
            "--vary: '" + given + "' is not NAME=VALUES, as in budget=20kJ,30kJ");
      }
      String name = parts[0].strip();
      claim(taken, name);
      varied.add(Varied.parse(name, parts[1], "--vary " + name));
    }
    return varied;
  }

  /** Returns the grid. Without a list, the method and seed are those that one run would have. */
  Grid grid(List<Varied> varied, SearchOptions search, Mission mission) {
    List<String> methodNames = Studies.methods(search, methods);
    List<Long> seedList = wholeNumbers(seeds, "--seeds");
    Studies.oneOrMany("--seed", search.seed, seedList);
    List<Long> layoutList = wholeNumbers(layouts, "--layouts");
    if (!layoutList.isEmpty() && !mission.source().parameters().containsKey(Grid.LAYOUT)) {
      throw new UsageException(
          "--layouts sets a param named layout, which "
              + mission.source().file()
              + " lacks; write `param layout = 1`, and `{ seed = layout }` after `stations uniform`");
    }
    Settings usual = SettingsMerger.merge(mission, search.solveOptions());
    Grid grid =
        new Grid(
            varied,
            layoutList,
            methodNames.isEmpty() ? List.of(usual.method()) : methodNames,
            seedList.isEmpty() ? List.of(usual.seed()) : seedList,
            schemes.of(mission).stream().map(Scheme::name).toList());
    if (grid.size() > Grid.MAX_POINTS) {
      throw new UsageException(
          "this sweep has "
              + Words.fixed(grid.size(), 0)
              + " points, and the limit is "
              + Grid.MAX_POINTS);
    }
    return grid;
  }

  private static void claim(Set<String> taken, String name) {
    if (!taken.add(name)) {
      throw new UsageException(
          "the param " + name + " is given twice among --set, --vary and --layouts");
    }
  }

  private static List<Long> wholeNumbers(@Nullable String list, String flag) {
    if (list == null) {
      return List.of();
    }
    List<String> texts = SweepValues.list(list, flag);
    for (String text : texts) {
      if (!text.matches("-?\\d{1,15}")) {
        throw new UsageException(
            flag + ": '" + text + "' is not a whole number; write as in 1,2,3 or 1..5");
      }
    }
    return texts.stream().map(Long::valueOf).distinct().toList();
  }
}
