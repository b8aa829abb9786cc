package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.motion.Spline;

/**
 * A round of two blocks, taken from a point ahead of the iterate.
 *
 * <p>Plain alternation creeps, because each convex bound is more cautious than the truth. But the
 * bounds are as good wherever they are drawn, so this block draws them further along the last move.
 * Where that does not pay, it takes a plain round. It belongs to one start.
 */
final class Momentum implements Block<Iterate> {
  /** How far to look ahead, in last moves, after so many leaps in a row have paid. */
  private static final double[] PUSHES = {0.5, 0.8, 1};

  private final Block<Iterate> schedule;
  private final TrajectoryBlock trajectory;
  private final double tolerance;
  private @Nullable Iterate previous;
  private int streak;

  /** A leap pays if it gains more than the tolerance, so only a plain round can end a descent. */
  Momentum(Block<Iterate> schedule, TrajectoryBlock trajectory, double tolerance) {
    this.schedule = schedule;
    this.trajectory = trajectory;
    this.tolerance = tolerance;
  }

  @Override
  public Iterate improve(Iterate at) throws BlockException {
    Iterate last = previous;
    previous = at;
    Iterate best = at;
    if (last != null) {
      double push = PUSHES[Math.min(streak, PUSHES.length - 1)];
      TrajectoryBlock.Stretch leap =
          trajectory.stretch(schedule.improve(ahead(last, at, push)), Elasticity.YIELDING, false);
      if (leap.feasibility().holds()
          && leap.iterate().merit() > at.merit() + tolerance * Math.abs(at.merit())) {
        streak++;
        return leap.iterate();
      }
      best =
          leap.feasibility().holds() && leap.iterate().merit() > at.merit() ? leap.iterate() : at;
    }
    streak = 0;
    Iterate scheduled = schedule.improve(best);
    Iterate next =
        trajectory.improve(
            scheduled.merit() >= best.merit() && trajectory.accepts(scheduled) ? scheduled : best);
    boolean stalled = next.merit() <= at.merit() + tolerance * Math.abs(at.merit());
    return stalled ? Handovers.shift(next, trajectory, schedule) : next;
  }

  /** Returns the point that lies beyond an iterate by a part of the move that led to it. */
  private static Iterate ahead(Iterate last, Iterate at, double push) {
    Horizon horizon = at.mission().horizon();
    double slot =
        Math.max(
            horizon.shortestSlot(),
            Math.min(horizon.longestSlot(), at.slot() * Math.pow(at.slot() / last.slot(), push)));
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < at.paths().size(); m++) {
      Spline path = last.path(m).toward(at.path(m), 1 + push).withSlot(slot);
      paths.add(
          at.model().holdsPaths()
              ? at.path(m)
              : horizon.isFree() ? at.model().pins(m).impose(path) : path);
    }
    List<double[]> variables = new ArrayList<>();
    for (Variable variable : at.mission().variables()) {
      double[] before = last.variables().get(variables.size());
      double[] values = at.variables().get(variables.size()).clone();
      for (int n = 0; n < values.length; n++) {
        // It goes at most halfway to an end of its range, where a logarithm may lie in wait.
        double change = push * (values[n] - before[n]);
        values[n] +=
            Math.max(
                (variable.low() - values[n]) / 2,
                Math.min((variable.high() - values[n]) / 2, change));
      }
      variables.add(values);
    }
    Iterate ahead = new Iterate(at.model(), paths, at.schedule(), variables);
    return ahead.undefinedTerm().isEmpty() ? ahead : at;
  }
}
