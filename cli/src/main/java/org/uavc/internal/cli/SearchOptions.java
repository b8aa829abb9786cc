package org.uavc.internal.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import picocli.CommandLine.Option;

/** The flags that steer a search. What is not given is left to the mission's solve block. */
final class SearchOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "joint (default), paper or circle.")
  @Nullable String method;

  @Option(
      names = "--energy-rule",
      paramLabel = "RULE",
      description =
          "integral (default), or sampled at the states as papers do (default of paper and circle).")
  @Nullable String energyRule;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "The solver for both stages: sparse (default), or another from `uavc backends`.")
  @Nullable String backend;

  @Option(names = "--lp-backend", paramLabel = "NAME", description = "The solver for the schedule.")
  @Nullable String lpBackend;

  @Option(
      names = "--convex-backend",
      paramLabel = "NAME",
      description = "The solver for trajectories and powers.")
  @Nullable String convexBackend;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Flags.Seed.class,
      description = "The seed of the starts (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--starts",
      paramLabel = "N",
      converter = Flags.Count.class,
      description = "How many starts to try (default: by the mission's size).")
  @Nullable Integer starts;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      converter = Flags.Fraction.class,
      description = "The relative gain per iteration under which a descent stops (default: 1e-4).")
  @Nullable Double tolerance;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Flags.Time.class,
      description = "Stop then with the best verified plan so far, as in 30s or 5min.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Flags.Count.class,
      description = "How many threads to use (default: all cores). The plan is the same.")
  @Nullable Integer threads;

  @Option(
      names = {"-q", "--quiet"},
      description = "Hide progress.")
  boolean quiet;

  SolveOptions solveOptions() {
    SolveOptions options = SolveOptions.defaults();
    options =
        method == null
            ? options
            : options.withMethod(Misuse.oneOf("--method", method, Planner.methods()));
    options =
        energyRule == null
            ? options
            : options.withEnergyRule(
                Misuse.oneOf("--energy-rule", energyRule, SettingsMerger.energyRules()));
    options = backend == null ? options : options.withBackend(installed("--backend", backend));
    options =
        lpBackend == null ? options : options.withLpBackend(installed("--lp-backend", lpBackend));
    options =
        convexBackend == null
            ? options
            : options.withConvexBackend(installed("--convex-backend", convexBackend));
    options = seed == null ? options : options.withSeed(seed);
    options = starts == null ? options : options.withStarts(starts);
    options = tolerance == null ? options : options.withTolerance(tolerance);
    options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
    return threads == null ? options : options.withThreads(threads);
  }

  private static String installed(String flag, String name) {
    return BackendNames.find(flag, name).info().name();
  }
}
