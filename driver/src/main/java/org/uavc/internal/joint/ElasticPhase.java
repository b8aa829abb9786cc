package org.uavc.internal.joint;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Lowerings;

/**
 * The elastic phase: limits give at a price that rises with each step, until none has to.
 *
 * <p>At first only broken limits give, so a route stays on its side of a zone. When that stalls,
 * all may. When that stalls against an obstacle, the route is on its wrong side: it is then mended
 * once as if there were no obstacles, and takes its sides anew from there. A repair can be resumed,
 * and belongs to one start.
 */
public final class ElasticPhase {
  private static final double FIRST_PENALTY = 30;
  private static final double LAST_PENALTY = 3e5;
  private static final int PATIENCE = 5;

  /**
   * A violation this small that will not go away may be the rows' own margins, which are then
   * dropped.
   */
  private static final double PINCHED = 1e-2;

  /** The most steps that are taken without obstacles. */
  private static final int UNOBSTRUCTED_STEPS = 5;

  /**
   * The obstacles were to blame if no more than this part of the violation is left without them.
   */
  private static final double BLAME = 0.1;

  private final Lowerings lowerings;
  private final TrajectoryBlock trajectory;
  private final Block<Iterate> schedule;
  private double penalty = FIRST_PENALTY;
  private double least = Double.POSITIVE_INFINITY;
  private int idle;
  private boolean rerouted;
  private Supplier<Set<Span>> resisting = Set::of;

  /** The schedule block runs after each step that leaves something broken. */
  public ElasticPhase(Lowerings lowerings, TrajectoryBlock trajectory, Block<Iterate> schedule) {
    this.lowerings = lowerings;
    this.trajectory = trajectory;
    this.schedule = schedule;
  }

  /** Returns whether more steps are unlikely to help. */
  public boolean isStuck() {
    return idle >= PATIENCE;
  }

  /** Returns the lines that held the last step back. */
  public Set<Span> resisting() {
    return resisting.get();
  }

  /** Returns the iterate after one more step. It may still break limits. */
  public Iterate step(Iterate at) throws BlockException {
    double before = lowerings.feasibility(at).violation();
    if (idle == PATIENCE - 1
        && !rerouted
        && !Collections.disjoint(resisting(), lowerings.obstacles())) {
      rerouted = true;
      Optional<Iterate> open = unobstructed(at, before);
      if (open.isPresent()) {
        penalty = FIRST_PENALTY;
        least = Double.POSITIVE_INFINITY;
        idle = 0;
        return open.get();
      }
    }
    least = Math.min(least, before);
    idle++;
    Elasticity elasticity =
        new Elasticity(
            idle > 2 ? Elasticity.Scope.ALL : Elasticity.Scope.BROKEN,
            penalty,
            idle < 2 || before > PINCHED);
    penalty = Math.min(LAST_PENALTY, 5 * penalty);
    TrajectoryBlock.Stretch stretch = trajectory.stretch(at, elasticity, before < 1e-3);
    resisting = stretch.resisting();
    if (stretch.feasibility().holds()) {
      return stretch.iterate();
    }
    if (stretch.tripped() && stretch.feasibility().violation() > 2 * before + 1) {
      // It ran into limits that were too far away to be in the program. Now they are watched.
      idle--;
      return at;
    }
    Iterate next = schedule.improve(stretch.iterate());
    if (lowerings.feasibility(next).violation() < 0.98 * least) {
      idle = Math.min(idle - 1, elasticity.scope() == Elasticity.Scope.ALL ? 2 : 0);
    }
    return next;
  }

  /** Returns the iterate mended as if there were no obstacles, if that mends nearly all of it. */
  private Optional<Iterate> unobstructed(Iterate at, double violation) throws BlockException {
    Lowerings open = lowerings.withoutObstacles();
    TrajectoryBlock block = trajectory.under(open);
    // At this price the objective hardly counts, so a step ends in the middle of what is allowed.
    Elasticity elasticity = new Elasticity(Elasticity.Scope.ALL, LAST_PENALTY, true);
    Iterate next = at;
    for (int step = 0; step < UNOBSTRUCTED_STEPS; step++) {
      next = schedule.improve(block.stretch(next, elasticity, false).iterate());
      if (open.feasibility(next).violation() < BLAME * violation) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }
}
