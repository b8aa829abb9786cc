package org.uavc.internal.lowering;

import java.util.BitSet;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;

/**
 * Writes a mission's limits into a step.
 *
 * <p>Each row keeps a thin margin, which absorbs the solver's residual. A row whose margin is gone
 * gets a slack at a price, so the iterate always lies in the program and no program is infeasible.
 */
public final class LimitWriter {
  /** The room that a row keeps, in its lowering's unit. */
  public static final double MARGIN = 2e-5;

  private final ConvexStep step;
  private final Elasticity elasticity;
  private final Affine.Sum cost = new Affine.Sum();

  private LimitWriter(ConvexStep step, Elasticity elasticity) {
    this.step = step;
    this.elasticity = elasticity;
  }

  /** Writes every limit that is near or watched, and returns what the slacks cost. */
  public static Affine write(
      ConvexStep step, Lowerings lowerings, ActiveSet activeSet, Elasticity elasticity) {
    LimitWriter writer = new LimitWriter(step, elasticity);
    for (int i = 0; i < lowerings.entries().size(); i++) {
      writer.write(lowerings.entries().get(i), activeSet.of(i));
    }
    return writer.cost.total();
  }

  private void write(Lowerings.Entry entry, BitSet watched) {
    Lowering.Traits traits = entry.lowering().traits();
    step.builder()
        .block(
            subject(entry.constraint()) + ": " + traits.label(),
            ConvexStep.origin(entry.constraint().span()));
    entry
        .lowering()
        .limits(
            step.at(),
            new Lowering.Limits() {
              @Override
              public double lookahead(int slot) {
                return watched.get(slot) ? Double.POSITIVE_INFINITY : traits.lookahead();
              }

              @Override
              public void add(int slot, double room, Lowering.Row row) {
                if (room < lookahead(slot)) {
                  row.write(step, give(room, traits.weight()));
                }
              }
            });
  }

  private Affine give(double room, double weight) {
    if (room >= MARGIN / 4 && elasticity.scope() != Elasticity.Scope.ALL) {
      return Affine.constant(-Math.min(MARGIN, room));
    }
    double needed = Math.max(0, MARGIN - room);
    Affine slack = step.variable("slack", needed);
    step.builder().nonNegative(slack);
    if (elasticity.scope() == Elasticity.Scope.NONE) {
      step.builder().nonNegative(Affine.constant(needed + 1e-8).minus(slack));
    }
    cost.add(weight * elasticity.penalty(), slack);
    return slack.plus(-MARGIN);
  }

  private String subject(Constraint constraint) {
    Mission mission = step.at().mission();
    if (constraint instanceof Constraint.MaxPower limit) {
      return mission.name(mission.sender(limit.sender()));
    }
    return constraint instanceof Constraint.OnUav limit
        ? mission.uavs().get(limit.uav()).name()
        : mission.stations().get(((Constraint.RateFloor) constraint).station()).name();
  }
}
