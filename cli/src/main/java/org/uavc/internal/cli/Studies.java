package org.uavc.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.study.RunOutcome;

/** What {@code sweep} and {@code compare} do alike. */
final class Studies {
  private Studies() {}

  /** By default a study has a folder of its own, so that it replaces no single run's report. */
  static Path folder(MissionOptions source, @Nullable Path given, String command) {
    return given != null ? given : source.outputFolder(null).resolve(command);
  }

  /** Returns the sentence that says what was written, with the study's word for its plans. */
  static String written(OutputFolder folder, String plans, String... tables) {
    return "Wrote "
        + Stream.of(tables).map(folder::nameOf).collect(Collectors.joining(", "))
        + ", "
        + folder.nameOf("report.html")
        + ", figures and "
        + plans
        + " to "
        + folder.path();
  }

  /** Refuses a flag that is given beside its plural. */
  static void oneOrMany(String flag, @Nullable Object one, List<?> many) {
    if (one != null && !many.isEmpty()) {
      throw new UsageException("give " + flag + " or " + flag + "s, not both");
    }
  }

  /** Returns the checked names of {@code --methods}, each once. */
  static List<String> methods(SearchOptions search, List<String> names) {
    oneOrMany("--method", search.method, names);
    return names.stream()
        .map(name -> Misuse.oneOf("--methods", name.strip(), Planner.methods()))
        .distinct()
        .toList();
  }

  /** Returns the exit code for runs of which none has a plan. */
  static int withoutPlan(List<String> statuses) {
    if (statuses.contains(RunOutcome.FAILED)) {
      return ExitCode.FAILED;
    }
    return statuses.stream().allMatch(RunOutcome.INVALID::equals)
        ? ExitCode.BAD_INPUT
        : ExitCode.NO_PLAN;
  }

  /**
   * Writes an objective for a column: most to four decimals, large ones whole, tiny ones by digits.
   */
  static String figure(double value) {
    double size = Math.abs(value);
    return size > 0 && size < 0.01
        ? Decimals.significant(value, 4)
        : Words.fixed(value, size < 1000 ? 4 : 0);
  }

  /** Returns words such as {@code " in J"}, or none for an objective that is a plain number. */
  static String inUnit(Mission mission) {
    String unit = mission.objective().unit();
    return unit.isEmpty() ? "" : " in " + unit;
  }
}
