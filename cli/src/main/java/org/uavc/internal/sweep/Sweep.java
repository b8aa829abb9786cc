package org.uavc.internal.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.study.RunOutcome;
import org.uavc.plan.Plan;

/** A sweep in two steps: solve each point alone, here or in shards; then merge. */
public final class Sweep {
  /**
   * A point that is done.
   *
   * @param reused whether it was in the folder already
   * @param done how many of this share's points are done, with this one
   */
  public record FinishedPoint(
      GridPoint point, RunOutcome outcome, boolean reused, int done, int total) {}

  /**
   * Finds a job's plan, given the plans of its rivals. Tests put a script in the planner's place.
   */
  interface PointSolver {
    Plan solve(Job job, List<Plan> starts);
  }

  private record JobResult(Job job, RunOutcome outcome, boolean reused) {}

  private final Grid grid;
  private final Jobs jobs;
  private final SweepFolder folder;
  private final List<Diagnostic> remarks = new ArrayList<>();

  /**
   * Opens the folder, and reads every point's mission under the energy rule that the folder keeps.
   *
   * @param fixed the params that are set alike at every point
   * @throws DiagnosticException if the mission, a value or the folder is wrong
   */
  public Sweep(
      Grid grid, Path mission, Map<String, String> fixed, SolveOptions options, Path folder) {
    this.grid = grid;
    this.folder = SweepFolder.open(folder);
    Optional<FolderRule> kept = this.folder.rule();
    this.jobs =
        Jobs.read(grid, mission, fixed, kept.map(rule -> rule.applyTo(options)).orElse(options));
    jobs.runnable().stream()
        .flatMap(job -> job.mission().source().warnings().stream())
        .distinct()
        .forEach(remarks::add);
    kept.ifPresent(rule -> explainKept(rule, options));
  }

  /** Says so where the folder's rule is not the one that a new sweep would have. */
  private void explainKept(FolderRule rule, SolveOptions options) {
    String began =
        rule == FolderRule.BY_METHOD
            ? "this sweep began with each method's own energy rule"
            : "this sweep began with the " + rule.label() + " energy rule";
    if (options.energyRule().filter(asked -> !asked.equals(rule.label())).isPresent()) {
      throw new DiagnosticException(
          Diagnostic.error("sweep-rule", folder.marker(), began + ", and cannot change it")
              .withHelp("leave out --energy-rule, or choose another folder with -o"));
    }
    Job first = jobs.runnable().get(0);
    boolean differs =
        grid.methods().stream()
            .map(
                method ->
                    SettingsMerger.merge(first.mission(), options.withMethod(method)).energyRule())
            .anyMatch(usual -> rule != FolderRule.BY_METHOD && !usual.label().equals(rule.label()));
    if (differs || rule == FolderRule.UNNAMED) {
      remarks.add(
          Diagnostic.note("sweep-rule", folder.marker(), began + ", and keeps it")
              .withHelp("to solve it under another rule, choose another folder with -o"));
    }
  }

  /** Returns what reading the missions and the folder had to remark on, each remark once. */
  public List<Diagnostic> warnings() {
    return List.copyOf(remarks);
  }

  /** Counts the points that are still to be solved. */
  public long pending(Shard shard) {
    long pending = 0;
    for (Job job : share(shard)) {
      long rivals = job.rivals().stream().filter(rival -> reusable(rival).isEmpty()).count();
      pending += rivals + (rivals > 0 || reusable(job).isEmpty() ? 1 : 0);
    }
    return pending;
  }

  /** Counts the points in the folder that belong to other missions, values or settings. */
  public long otherPoints() {
    return folder.others(jobs.all());
  }

  /** Solves and saves the points of a share that the folder lacks, until they are cancelled. */
  public void solve(Shard shard, BooleanSupplier cancelled, Consumer<FinishedPoint> listener) {
    solve(shard, Job::solve, cancelled, listener);
  }

  void solve(
      Shard shard,
      PointSolver solver,
      BooleanSupplier cancelled,
      Consumer<FinishedPoint> listener) {
    folder.create(FolderRule.of(jobs.runnable()));
    List<Job> share = share(shard);
    int threads = jobs.runnable().get(0).settings().threads();
    int each = Math.max(1, threads / Math.max(1, share.size()));
    AtomicBoolean abandoned = new AtomicBoolean();
    BooleanSupplier stop = () -> abandoned.get() || cancelled.getAsBoolean();
    List<Future<?>> queued = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<List<JobResult>> results = new ExecutorCompletionService<>(pool);
      for (Job job : share) {
        queued.add(
            results.submit(() -> finishWithRivals(job, it -> it.running(each, stop), solver)));
      }
      int done = 0;
      for (int i = 0; i < share.size(); i++) {
        for (JobResult next : results.take().get()) {
          listener.accept(
              new FinishedPoint(
                  next.job.point(),
                  next.outcome,
                  next.reused,
                  ++done,
                  share.size() * grid.variants()));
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

  /** A point and its schemes go to one shard, since it needs their plans. */
  private List<Job> share(Shard shard) {
    return jobs.runnable().stream()
        .filter(job -> shard.has((job.point().number() - 1) / grid.variants()))
        .toList();
  }

  private Optional<RunOutcome> reusable(Job job) {
    return folder.load(job).filter(RunOutcome::isFinal);
  }

  /**
   * Plans a point's schemes, and then the mission itself from their plans too. A saved plan of the
   * mission has not seen a scheme's new plan, and is then solved again.
   */
  private List<JobResult> finishWithRivals(
      Job own, UnaryOperator<Job> running, PointSolver solver) {
    List<JobResult> results = new ArrayList<>();
    List<Plan> starts = new ArrayList<>();

    for (Job each : Iterables.concat(own.rivals(), List.of(own))) {
      Job job = running.apply(each);
      if (job.settings().cancelled().getAsBoolean()) {
        break;
      }
      RunOutcome outcome = reusable(job).orElse(null);
      boolean reused = outcome != null;
      if (outcome == null) {
        folder.forget(own);
        outcome = RunOutcome.of(() -> solver.solve(job, List.copyOf(starts)));
        folder.save(job, outcome);
      }
      if (outcome.plan() != null) {
        starts.add(outcome.plan());
      }
      results.add(new JobResult(job, outcome, reused));
    }
    return results;
  }

  /** Reads every point back, lets neighbours exchange plans, and returns the whole. */
  public SweepReport merge() {
    List<PointRow> rows = new ArrayList<>();
    jobs.invalid()
        .forEach((point, cause) -> rows.add(row(point, RunOutcome.invalid(cause), null, null)));
    jobs.runnable().stream()
        .collect(Collectors.groupingBy(job -> job.point().family()))
        .values()
        .forEach(family -> rows.addAll(merge(family)));
    for (Job job : jobs.runnable()) {
      job.rivals().forEach(rival -> rows.addAll(merge(List.of(rival))));
    }
    rows.sort(Comparator.comparingInt(row -> row.point().number()));
    return new SweepReport(jobs.runnable().get(0).mission(), grid, rows);
  }

  private List<PointRow> merge(List<Job> family) {
    Map<GridPoint, RunOutcome> outcomes = new HashMap<>();
    Map<GridPoint, Neighbours.Holding> own = new HashMap<>();
    for (Job job : family) {
      RunOutcome outcome =
          folder
              .load(job)
              .orElse(new RunOutcome(RunOutcome.FAILED, "its files went missing", 0, null));
      outcomes.put(job.point(), outcome);
      if (outcome.plan() != null) {
        own.put(job.point(), new Neighbours.Holding(outcome.plan(), job));
      }
    }
    Map<GridPoint, Neighbours.Holding> best = Neighbours.exchange(family, own);
    List<PointRow> rows = new ArrayList<>();
    for (Job job : family) {
      GridPoint point = job.point();
      RunOutcome outcome = requireNonNull(outcomes.get(point));
      rows.add(row(point, outcome, digest(job, own.get(point)), digest(job, best.get(point))));
    }
    return rows;
  }

  private @Nullable PlanDigest digest(Job job, Neighbours.@Nullable Holding holding) {
    if (holding == null) {
      return null;
    }
    Job finder = holding.finder();
    String file =
        finder.point().equals(job.point())
            ? SweepFolder.ownPlan(job)
            : folder.saveBorrowed(job, finder, holding.plan());
    return PlanDigest.of(holding.plan(), file, finder.point());
  }

  private static PointRow row(
      GridPoint point, RunOutcome outcome, @Nullable PlanDigest own, @Nullable PlanDigest best) {
    return new PointRow(point, outcome.status(), outcome.message(), outcome.seconds(), own, best);
  }
}
