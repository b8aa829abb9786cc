package org.uavc.internal.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Settings;
import org.uavc.internal.study.Outcome;
import org.uavc.plan.Plan;

/** A sweep in two steps: solve each point alone, here or in shards; then merge. */
public final class Sweep {
  /**
   * A point that is done.
   *
   * @param reused whether it was in the folder already
   * @param done how many of this share's points are done, with this one
   */
  public record Step(GridPoint point, Outcome outcome, boolean reused, int done, int total) {}

  private record Finished(Job job, Outcome outcome, boolean reused) {}

  private final Grid grid;
  private final Jobs jobs;
  private final SweepFolder folder;

  /**
   * Reads every point's mission, and opens the folder.
   *
   * @param fixed the params that are set alike at every point
   * @throws DiagnosticException if the mission, a value or the folder is wrong
   */
  public Sweep(
      Grid grid, Path mission, Map<String, String> fixed, SolveOptions options, Path folder) {
    this.grid = grid;
    this.jobs = Jobs.read(grid, mission, fixed, options);
    this.folder = SweepFolder.open(folder);
  }

  /** Returns what reading the missions had to remark on, each remark once. */
  public List<Diagnostic> warnings() {
    return jobs.runnable().stream()
        .flatMap(job -> job.mission().source().warnings().stream())
        .distinct()
        .toList();
  }

  /** Counts the points that are still to be solved. */
  public long pending(Shard shard) {
    return share(shard).stream().filter(job -> reusable(job).isEmpty()).count();
  }

  /** Counts the points in the folder that belong to other missions, values or settings. */
  public long otherPoints() {
    return folder.others(jobs.runnable());
  }

  /** Solves and saves the points of a share that the folder lacks, until they are cancelled. */
  public void solve(
      Shard shard,
      BiFunction<Mission, Settings, Plan> planner,
      BooleanSupplier cancelled,
      Consumer<Step> listener) {
    folder.create();
    List<Job> share = share(shard);
    int threads = jobs.runnable().get(0).settings().threads();
    int each = Math.max(1, threads / Math.max(1, share.size()));
    AtomicBoolean abandoned = new AtomicBoolean();
    BooleanSupplier stop = () -> abandoned.get() || cancelled.getAsBoolean();
    List<Future<?>> queued = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Optional<Finished>> results = new ExecutorCompletionService<>(pool);
      for (Job job : share) {
        queued.add(results.submit(() -> finish(job, job.settings(each, stop), planner)));
      }
      for (int done = 1; done <= share.size(); done++) {
        Finished next = results.take().get().orElse(null);
        if (next != null) {
          listener.accept(
              new Step(next.job.point(), next.outcome, next.reused, done, share.size()));
        }
      }
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      abandoned.set(true);
      queued.forEach(future -> future.cancel(false));
      pool.shutdown();
    }
  }

  private List<Job> share(Shard shard) {
    return jobs.runnable().stream().filter(job -> shard.has(job.point())).toList();
  }

  private Optional<Outcome> reusable(Job job) {
    return folder.load(job).filter(Outcome::isFinal);
  }

  private Optional<Finished> finish(
      Job job, Settings settings, BiFunction<Mission, Settings, Plan> planner) {
    if (settings.cancelled().getAsBoolean()) {
      return Optional.empty();
    }
    Optional<Outcome> saved = reusable(job);
    if (saved.isPresent()) {
      return Optional.of(new Finished(job, saved.get(), true));
    }
    Outcome outcome = Outcome.of(() -> planner.apply(job.mission(), settings));
    folder.save(job, outcome);
    return Optional.of(new Finished(job, outcome, false));
  }

  /** Reads every point back, lets neighbours exchange plans, and returns the whole. */
  public SweepReport merge() {
    List<PointRow> rows = new ArrayList<>();
    jobs.invalid()
        .forEach((point, cause) -> rows.add(row(point, Outcome.invalid(cause), null, null)));
    jobs.runnable().stream()
        .collect(Collectors.groupingBy(job -> job.point().family()))
        .values()
        .forEach(family -> rows.addAll(merge(family)));
    rows.sort(Comparator.comparingInt(row -> row.point().number()));
    return new SweepReport(jobs.runnable().get(0).mission(), grid, rows);
  }

  private List<PointRow> merge(List<Job> family) {
    Map<GridPoint, Outcome> outcomes = new HashMap<>();
    Map<GridPoint, Neighbours.Holding> own = new HashMap<>();
    for (Job job : family) {
      Outcome outcome =
          folder.load(job).orElse(new Outcome(Outcome.FAILED, "its files went missing", 0, null));
      outcomes.put(job.point(), outcome);
      if (outcome.plan() != null) {
        own.put(job.point(), new Neighbours.Holding(outcome.plan(), job));
      }
    }
    Map<GridPoint, Neighbours.Holding> best = Neighbours.exchange(family, own);
    List<PointRow> rows = new ArrayList<>();
    for (Job job : family) {
      GridPoint point = job.point();
      Outcome outcome = requireNonNull(outcomes.get(point));
      rows.add(row(point, outcome, figures(job, own.get(point)), figures(job, best.get(point))));
    }
    return rows;
  }

  private PointRow.@Nullable Figures figures(Job job, Neighbours.@Nullable Holding holding) {
    if (holding == null) {
      return null;
    }
    Job finder = holding.finder();
    String file =
        finder.point().equals(job.point())
            ? SweepFolder.ownPlan(job)
            : folder.saveBorrowed(job, finder, holding.plan());
    return PointRow.Figures.of(holding.plan(), file, finder.point());
  }

  private static PointRow row(
      GridPoint point,
      Outcome outcome,
      PointRow.@Nullable Figures own,
      PointRow.@Nullable Figures best) {
    return new PointRow(point, outcome.status(), outcome.message(), outcome.seconds(), own, best);
  }
}
