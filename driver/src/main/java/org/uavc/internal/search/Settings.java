package org.uavc.internal.search;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.api.Progress;
import org.uavc.backend.Backend;
import org.uavc.backend.Backends;
import org.uavc.internal.mission.EnergyRule;

/**
 * The settings of one search, after flags, the {@code solve} block and defaults were merged.
 *
 * @param starts null to let the method choose by the mission's size
 * @param tolerance the relative gain per iteration under which a descent stops
 * @param cancelled once true, the search ends with its best plan and the status interrupted
 */
public record Settings(
    String method,
    EnergyRule energyRule,
    Backend lpBackend,
    Backend convexBackend,
    long seed,
    @Nullable Integer starts,
    double tolerance,
    @Nullable Duration timeLimit,
    int threads,
    Consumer<Progress> progress,
    BooleanSupplier cancelled) {
  public static final double DEFAULT_TOLERANCE = 1e-4;

  public static Backend defaultBackend() {
    return Backends.named("sparse");
  }

  /** Returns the rule of a method by default. Those from the paper count energy as it does. */
  public static EnergyRule usualRule(String method) {
    return method.equals("joint") ? EnergyRule.INTEGRAL : EnergyRule.SAMPLED;
  }

  public boolean asksForSeveralStarts() {
    return starts != null && starts > 1;
  }

  public Settings withEnergyRule(EnergyRule rule) {
    return new Settings(
        method,
        rule,
        lpBackend,
        convexBackend,
        seed,
        starts,
        tolerance,
        timeLimit,
        threads,
        progress,
        cancelled);
  }

  public Settings withThreads(int count) {
    return new Settings(
        method,
        energyRule,
        lpBackend,
        convexBackend,
        seed,
        starts,
        tolerance,
        timeLimit,
        count,
        progress,
        cancelled);
  }

  public Settings withProgress(Consumer<Progress> listener) {
    return new Settings(
        method,
        energyRule,
        lpBackend,
        convexBackend,
        seed,
        starts,
        tolerance,
        timeLimit,
        threads,
        listener,
        cancelled);
  }

  public Settings withCancellation(BooleanSupplier signal) {
    return new Settings(
        method,
        energyRule,
        lpBackend,
        convexBackend,
        seed,
        starts,
        tolerance,
        timeLimit,
        threads,
        progress,
        signal);
  }

  public Settings withTimeLimit(@Nullable Duration limit) {
    return new Settings(
        method,
        energyRule,
        lpBackend,
        convexBackend,
        seed,
        starts,
        tolerance,
        limit,
        threads,
        progress,
        cancelled);
  }
}
