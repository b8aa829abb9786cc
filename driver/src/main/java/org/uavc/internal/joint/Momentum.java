package org.uavc.internal.joint;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.motion.Spline;

/**
 * A round of two blocks, taken from a point ahead of the iterate.
 *
 * <p>Plain alternation creeps, because each convex bound is more cautious than the truth. But the
 * bounds are safe wherever they are drawn, so this block draws them further along the last move.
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
    if (last != null && trajectory.isSafe(at)) {
      double push = PUSHES[Math.min(streak, PUSHES.length - 1)];
      List<Spline> ahead =
          IntStream.range(0, at.paths().size())
              .mapToObj(m -> last.path(m).toward(at.path(m), 1 + push))
              .toList();
      TrajectoryBlock.Stretch leap =
          trajectory.stretch(
              schedule.improve(at.with(ahead, at.schedule())), Elasticity.YIELDING, false);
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
    return trajectory.improve(
        scheduled.merit() >= best.merit() && trajectory.accepts(scheduled) ? scheduled : best);
  }
}
