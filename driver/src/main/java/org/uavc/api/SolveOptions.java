package org.uavc.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.uavc.plan.Plan;

/**
 * How to search. Immutable: each {@code with} method returns a changed copy. What is not set here
 * comes from the mission's {@code solve} block, or else from the defaults.
 */
public final class SolveOptions {
  /** The most starts, and the most threads. */
  public static final int MAX_COUNT = 10_000;

  private Optional<String> method = Optional.empty();
  private Optional<String> energyRule = Optional.empty();
  private Optional<Plan> startPlan = Optional.empty();
  private Optional<Path> startPath = Optional.empty();
  private List<Plan> plansToBeat = List.of();
  private Optional<String> lpBackend = Optional.empty();
  private Optional<String> convexBackend = Optional.empty();
  private Optional<Long> seed = Optional.empty();
  private Optional<Integer> starts = Optional.empty();
  private Optional<Double> tolerance = Optional.empty();
  private Optional<Duration> timeLimit = Optional.empty();
  private Optional<Instant> clockStart = Optional.empty();
  private Optional<Integer> threads = Optional.empty();
  private Consumer<Progress> progress = step -> {};
  private BooleanSupplier cancellation = () -> false;

  private SolveOptions() {}

  /** Returns options that set nothing. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** Chooses {@code joint} (the default), {@code paper} or {@code circle}. */
  public SolveOptions withMethod(String name) {
    return changed(copy -> copy.method = Optional.of(name));
  }

  /**
   * Chooses how energy is counted: {@code integral} along the path, or {@code sampled} at the
   * states as papers do. The default is the first for the method {@code joint}, and else the
   * second.
   */
  public SolveOptions withEnergyRule(String name) {
    return changed(copy -> copy.energyRule = Optional.of(name));
  }

  /**
   * Begins the search at a plan, which may have another number of slots or another duration. It
   * takes the place of the search's own starts, unless {@link #withStarts} asks for more than one
   * or it leads to no feasible plan.
   */
  public SolveOptions withStartPlan(Plan plan) {
    return changed(
        copy -> {
          copy.startPlan = Optional.of(plan);
          copy.startPath = Optional.empty();
        });
  }

  /**
   * Begins the search at the paths in a CSV file, as {@link #withStartPlan} does at a plan. The
   * file has the columns {@code time_s}, {@code x_m} and {@code y_m}, and may have {@code uav} and
   * {@code z_m}.
   */
  public SolveOptions withStartPath(Path file) {
    return changed(
        copy -> {
          copy.startPath = Optional.of(file);
          copy.startPlan = Optional.empty();
        });
  }

  /**
   * Adds plans, such as those of schemes, as further starts. The method {@code joint} then never
   * ends under one of them that is valid for the mission.
   */
  public SolveOptions withPlansToBeat(List<Plan> plans) {
    return changed(copy -> copy.plansToBeat = List.copyOf(plans));
  }

  /** Chooses the installed backend of this name for both stages. The default is {@code sparse}. */
  public SolveOptions withBackend(String name) {
    return withLpBackend(name).withConvexBackend(name);
  }

  /** Chooses the backend for the schedule. */
  public SolveOptions withLpBackend(String name) {
    return changed(copy -> copy.lpBackend = Optional.of(name));
  }

  /** Chooses the backend for trajectories and powers. */
  public SolveOptions withConvexBackend(String name) {
    return changed(copy -> copy.convexBackend = Optional.of(name));
  }

  /** Seeds the starts. The same mission and seed give the same plan. The default is 1. */
  public SolveOptions withSeed(long value) {
    return changed(copy -> copy.seed = Optional.of(value));
  }

  /** Sets how many starts to try. By default the method chooses by the mission's size. */
  public SolveOptions withStarts(int count) {
    checkArgument(count >= 1 && count <= MAX_COUNT, "starts must be from 1 to %s", MAX_COUNT);
    return changed(copy -> copy.starts = Optional.of(count));
  }

  /** Sets the relative gain per iteration under which a descent stops. The default is 1e-4. */
  public SolveOptions withTolerance(double gain) {
    checkArgument(gain > 0 && gain < 1, "tolerance must lie between 0 and 1");
    return changed(copy -> copy.tolerance = Optional.of(gain));
  }

  /** Ends the search after this long, with the best verified plan so far. */
  public SolveOptions withTimeLimit(Duration limit) {
    checkArgument(!limit.isNegative() && !limit.isZero(), "the time limit must be positive");
    return changed(copy -> copy.timeLimit = Optional.of(limit));
  }

  /** Counts the time limit from this instant, rather than from the call that solves. */
  public SolveOptions withClockStart(Instant start) {
    return changed(copy -> copy.clockStart = Optional.of(start));
  }

  /** Sets how many threads to use, which does not change the plan. The default is every core. */
  public SolveOptions withThreads(int count) {
    checkArgument(count >= 1 && count <= MAX_COUNT, "threads must be from 1 to %s", MAX_COUNT);
    return changed(copy -> copy.threads = Optional.of(count));
  }

  /** Hears of each step, on the search's threads, one call at a time. */
  public SolveOptions withProgress(Consumer<Progress> listener) {
    return changed(copy -> copy.progress = requireNonNull(listener));
  }

  /**
   * Ends the search, with the best verified plan so far, once this returns true. It is polled often
   * and from several threads.
   */
  public SolveOptions withCancellation(BooleanSupplier cancelled) {
    return changed(copy -> copy.cancellation = requireNonNull(cancelled));
  }

  public Optional<String> method() {
    return method;
  }

  public Optional<String> energyRule() {
    return energyRule;
  }

  public Optional<Plan> startPlan() {
    return startPlan;
  }

  public Optional<Path> startPath() {
    return startPath;
  }

  public List<Plan> plansToBeat() {
    return plansToBeat;
  }

  public Optional<String> lpBackend() {
    return lpBackend;
  }

  public Optional<String> convexBackend() {
    return convexBackend;
  }

  public Optional<Long> seed() {
    return seed;
  }

  public Optional<Integer> starts() {
    return starts;
  }

  public Optional<Double> tolerance() {
    return tolerance;
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  public Optional<Instant> clockStart() {
    return clockStart;
  }

  public Optional<Integer> threads() {
    return threads;
  }

  public Consumer<Progress> progress() {
    return progress;
  }

  public BooleanSupplier cancellation() {
    return cancellation;
  }

  private SolveOptions changed(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.method = method;
    copy.energyRule = energyRule;
    copy.startPlan = startPlan;
    copy.startPath = startPath;
    copy.plansToBeat = plansToBeat;
    copy.lpBackend = lpBackend;
    copy.convexBackend = convexBackend;
    copy.seed = seed;
    copy.starts = starts;
    copy.tolerance = tolerance;
    copy.timeLimit = timeLimit;
    copy.clockStart = clockStart;
    copy.threads = threads;
    copy.progress = progress;
    copy.cancellation = cancellation;
    change.accept(copy);
    return copy;
  }
}
