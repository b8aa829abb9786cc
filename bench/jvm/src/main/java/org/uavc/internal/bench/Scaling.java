package org.uavc.internal.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Request;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.ir.ConicProgram;

/**
 * The time per iteration and the live heap of one start, as a mission's slots get shorter. Only
 * rounds on the mission's own slots count, not those on a coarser grid.
 */
public final class Scaling {
  private static final SolveOptions ONE_START =
      SolveOptions.defaults().withStarts(1).withThreads(1).withTolerance(1e-12);
  private static final int ROUNDS = 5;
  private static final int SAMPLES_PER_ROUND = 4;

  private Scaling() {}

  /** Takes the repeats, a mission, and values for its {@code param step}. */
  public static void main(String[] args) {
    List<Mission> missions =
        Arrays.stream(args, 2, args.length)
            .map(step -> MissionLoader.load(Path.of(args[1]), Map.of("step", step)))
            .toList();
    List<Double> warmUps = missions.stream().map(mission -> round(mission, () -> {})).toList();
    for (int i = 0; i < missions.size(); i++) {
      Mission mission = missions.get(i);
      long bytes = peakHeap(mission, warmUps.get(i) / SAMPLES_PER_ROUND);
      for (int repeat = 0; repeat < Integer.parseInt(args[0]); repeat++) {
        Fields.print(mission.slots(), round(mission, () -> {}), solverStep(mission), bytes);
      }
    }
  }

  /** Returns the mean seconds of the first rounds. The probe runs often inside them. */
  private static double round(Mission mission, Runnable probe) {
    List<Double> ends = new ArrayList<>();
    Settings usual = SettingsMerger.merge(mission, ONE_START);
    GridWatcher watcher = new GridWatcher(usual.convexBackend(), firstProgram(mission));
    Settings watched =
        new Settings(
                usual.method(),
                usual.energyRule(),
                usual.lpBackend(),
                watcher,
                usual.seed(),
                usual.starts(),
                usual.tolerance(),
                null,
                usual.threads(),
                usual.progress(),
                usual.cancelled())
            .withProgress(
                step -> {
                  if (watcher.hasReachedGrid()
                      && step.phase().equals("relaxed")
                      && ends.size() <= ROUNDS) {
                    ends.add(step.seconds());
                  }
                })
            .withCancellation(
                () -> {
                  if (!ends.isEmpty() && ends.size() <= ROUNDS) {
                    probe.run();
                  }
                  return ends.size() > ROUNDS;
                });
    Planner.plan(mission, watched);
    checkState(ends.size() > 1, "the descent at %s slots ended at once", mission.slots());
    return (ends.get(ends.size() - 1) - ends.get(0)) / (ends.size() - 1);
  }

  /** Returns the seconds per interior-point iteration of the first trajectory subproblem. */
  private static double solverStep(Mission mission) {
    Settings settings = SettingsMerger.merge(mission, ONE_START);
    ConicProgram program = firstProgram(mission);
    long began = System.nanoTime();
    int steps = settings.convexBackend().newSolver().solve(program, Request.of(1e-8)).iterations();
    return Fields.secondsSince(began) / steps;
  }

  private static ConicProgram firstProgram(Mission mission) {
    return requireNonNull(
        Planner.firstSubproblems(mission, SettingsMerger.merge(mission, ONE_START))
            .get("trajectory"));
  }

  private static long peakHeap(Mission mission, double secondsApart) {
    long before = liveHeap();
    AtomicLong peak = new AtomicLong();
    AtomicLong sampled = new AtomicLong(System.nanoTime());
    round(
        mission,
        () -> {
          if (Fields.secondsSince(sampled.get()) > secondsApart) {
            peak.accumulateAndGet(liveHeap() - before, Math::max);
            sampled.set(System.nanoTime());
          }
        });
    return peak.get();
  }

  private static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
