package org.uavc.internal.lowering;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.uavc.diagnostic.Span;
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
    return write(step, lowerings, activeSet, elasticity, new ActiveSet());
  }

  /** The same, and notes where it wrote rows. */
  static Affine write(
      ConvexStep step,
      Lowerings lowerings,
      ActiveSet activeSet,
      Elasticity elasticity,
      ActiveSet written) {
    LimitWriter writer = new LimitWriter(step, elasticity);
    for (int i = 0; i < lowerings.entries().size(); i++) {
      int entry = i;
      Constraint limit = lowerings.entries().get(i).constraint();
      writer.write(
          writer.subject(limit),
          limit.span(),
          lowerings.entries().get(i).lowering(),
          activeSet.of(i),
          slot -> written.watch(entry, slot, slot + 1));
    }
    return writer.cost.total();
  }

  /** Writes the near limits of a lowering that belongs to no constraint. */
  static Affine write(ConvexStep step, Lowering lowering, Span origin, Elasticity elasticity) {
    LimitWriter writer = new LimitWriter(step, elasticity);
    writer.write("", origin, lowering, new BitSet(), slot -> {});
    return writer.cost.total();
  }

  private void write(
      String subject, Span origin, Lowering lowering, BitSet watched, IntConsumer written) {
    Lowering.Traits traits = lowering.traits();
    step.builder().block(subject + traits.label(), ConvexStep.origin(origin));
    lowering.limits(
        step.at(),
        new Lowering.Limits() {
          @Override
          public double lookahead(int slot) {
            return watched.get(slot) ? Double.POSITIVE_INFINITY : traits.lookahead();
          }

          @Override
          public void add(int slot, double room, Lowering.Row row) {
            if (room < lookahead(slot)) {
              written.accept(slot);
              row.write(step, give(room, traits));
            }
          }
        });
  }

  private Affine give(double room, Lowering.Traits traits) {
    double margin = elasticity.margins() ? traits.margin() : 0;
    // Rows without a margin, such as the two of an equality, leave no interior unless they can
    // give.
    if (margin > 0 && room >= margin / 4 && elasticity.scope() != Elasticity.Scope.ALL) {
      return Affine.constant(-Math.min(margin, room));
    }
    double needed = Math.max(0, margin - room);
    Affine slack = step.variable("slack", needed);
    step.builder().nonNegative(slack);
    if (elasticity.scope() == Elasticity.Scope.NONE && margin > 0) {
      step.builder().nonNegative(Affine.constant(needed + 1e-8).minus(slack));
    }
    cost.add(traits.weight() * elasticity.penalty(), slack);
    return slack.plus(-margin);
  }

  /** Returns the name of what a constraint is on, and a colon; nothing for a formula of no node. */
  private String subject(Constraint constraint) {
    Mission mission = step.at().mission();
    List<String> names = List.of();
    if (constraint instanceof Constraint.OnUav limit) {
      names = List.of(mission.uavs().get(limit.uav()).name());
    } else if (constraint instanceof Constraint.RateFloor floor) {
      names = List.of(mission.stations().get(floor.station()).name());
    } else if (constraint instanceof Constraint.DataFloor floor) {
      names = List.of(mission.stations().get(floor.station()).name());
    } else if (constraint instanceof Constraint.Comparison line) {
      names = line.subjects();
    }
    return names.isEmpty() ? "" : String.join(", ", names) + ": ";
  }
}
