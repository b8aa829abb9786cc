package org.uavc.internal.scheme;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.joint.JointMethod;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Plan;

/**
 * Plans a scheme that holds the paths. Where the duration is free it is optimised like all else;
 * the paths depend on it, so each duration that is tried is a mission of its own.
 */
public final class HeldPathSearch {
  /** The durations that are tried first, spread evenly by ratio over the range. */
  private static final int FIRST_DURATIONS = 7;

  /** How often the steps on both sides of the best duration are halved. */
  private static final int HALVINGS = 9;

  /**
   * A plan along the held paths.
   *
   * @param waived the lines that the paths break
   * @param merit the verifier's objective, signed so that more is better
   */
  public record HeldPlan(Method.Found found, List<Constraint> waived, double merit) {}

  /** A plan that keeps more of the mission is the better one, whatever its objective. */
  private static final Comparator<HeldPlan> BY_MERIT =
      Comparator.<HeldPlan>comparingInt(plan -> -plan.waived().size())
          .thenComparingDouble(HeldPlan::merit);

  private final Mission mission;
  private final Scheme scheme;
  private final Search search;
  private @Nullable HeldPlan best;
  private @Nullable NoPlanException failure;

  private HeldPathSearch(Mission mission, Scheme scheme, Search search) {
    this.mission = mission;
    this.scheme = scheme;
    this.search = search;
  }

  /** Plans a mission that is already under the scheme's constraints. */
  public static HeldPlan plan(Mission mission, Scheme scheme, Search search) {
    HeldPathSearch held = new HeldPathSearch(mission, scheme, search);
    if (!mission.horizon().isFree()) {
      return held.along(mission);
    }
    Path file = scheme.file();
    return file == null
        ? held.overDurations()
        : held.along(mission.lasting(PathFile.read(file, mission, scheme.span()).duration()));
  }

  private HeldPlan overDurations() {
    Horizon horizon = mission.horizon();
    double ratio = Math.pow(horizon.longest() / horizon.shortest(), 1.0 / (FIRST_DURATIONS - 1));
    BooleanSupplier over = search.until(1);
    for (int i = 0; i < FIRST_DURATIONS && (i == 0 || !over.getAsBoolean()); i++) {
      attempt(Math.max(horizon.shortest(), horizon.longest() / Math.pow(ratio, i)));
    }
    for (int i = 0; i < HALVINGS && best != null && !over.getAsBoolean(); i++) {
      ratio = Math.sqrt(ratio);
      HeldPlan before = best;
      double duration = before.found().decisions().slot() * mission.slots();
      attempt(duration / ratio);
      if (before.equals(best)) {
        attempt(duration * ratio);
      }
    }
    if (best == null) {
      throw requireNonNull(failure);
    }
    Method.Found found = best.found();
    Plan.Status status =
        search.clock().wasCutShort() ? search.status(Descent.End.STOPPED) : found.status();
    return new HeldPlan(
        new Method.Found(found.decisions(), status, null, search.starts(), found.winner()),
        best.waived(),
        best.merit());
  }

  private void attempt(double duration) {
    if (duration < mission.horizon().shortest() || duration > mission.horizon().longest()) {
      return;
    }
    try {
      HeldPlan plan = along(mission.lasting(duration));
      best = best == null || BY_MERIT.compare(plan, best) > 0 ? plan : best;
    } catch (NoPlanException none) {
      failure = failure == null ? none : failure;
    }
  }

  private HeldPlan along(Mission timed) {
    List<Spline> paths = HeldPaths.of(timed, scheme, search);
    HeldPaths.refuseStall(timed, scheme, paths);
    List<Constraint> waived = HeldPaths.broken(timed, paths);
    Mission kept =
        timed.with(timed.constraints().stream().filter(limit -> !waived.contains(limit)).toList());
    Method.Found found = JointMethod.planAlong(kept, paths, search);
    double objective = Verifier.check(kept, found.decisions()).objective();
    return new HeldPlan(found, waived, mission.objective().minimizes() ? -objective : objective);
  }
}
