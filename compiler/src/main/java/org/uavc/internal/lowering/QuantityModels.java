package org.uavc.internal.lowering;

import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.StepContext;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Window;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * Hands formulas the parts of a convex step: the flights, the links and the user's variables.
 *
 * @param flat whether each model is a tangent, since bounds from both sides would pin a step
 */
record QuantityModels(ConvexStep step, boolean flat) implements StepContext {
  @Override
  public ProgramBuilder builder() {
    return step.builder();
  }

  @Override
  public Affine variable(String name, double now) {
    return step.variable(name, now);
  }

  @Override
  public Affine stretch() {
    return step.motion().stretch();
  }

  @Override
  public Affine model(PlanQuantity quantity, int slot, Side side) {
    return quantity.accept(new InSlot(step, slot, side, flat));
  }

  @Override
  public boolean rests(PlanQuantity quantity, int slot) {
    return quantity instanceof PlanQuantity.Unknown unknown
        && step.variables().rests(unknown.variable(), unknown.isPerSlot() ? slot : 0);
  }

  @Override
  public boolean moves(PlanQuantity quantity) {
    return step.at().model().moves(quantity);
  }

  /** The model of each quantity in one slot, from one side. */
  private record InSlot(ConvexStep step, int slot, Side side, boolean flat)
      implements PlanQuantity.Visitor<Affine> {
    @Override
    public Affine time(PlanQuantity.Time time) {
      return step.motion().stretch().times(slot * step.at().slot());
    }

    @Override
    public Affine duration(PlanQuantity.Duration duration) {
      return step.motion().stretch().times(step.at().duration());
    }

    @Override
    public Affine coordinate(PlanQuantity.Coordinate coordinate) {
      NodeRef node = coordinate.node();
      MotionVariables motion = step.motion();
      if (node.kind() == NodeRef.Kind.UAV) {
        return along(
            coordinate.axis(),
            motion.position(node.index(), slot),
            motion.height(node.index(), slot));
      }
      Track track = step.at().mission().ground(node).track();
      return along(coordinate.axis(), motion.position(track, slot), motion.height(track, slot));
    }

    @Override
    public Affine velocity(PlanQuantity.Velocity velocity) {
      return along(
          velocity.axis(),
          step.motion().velocity(velocity.uav(), slot),
          step.motion().climb(velocity.uav(), slot));
    }

    @Override
    public Affine acceleration(PlanQuantity.Acceleration acceleration) {
      int uav = acceleration.uav();
      return along(
          acceleration.axis(),
          step.motion().acceleration(uav, slot),
          step.motion().verticalAcceleration(uav, slot));
    }

    @Override
    public Affine propulsion(PlanQuantity.Propulsion propulsion) {
      throw new IllegalArgumentException("propulsion is modelled by its formula");
    }

    @Override
    public Affine energy(PlanQuantity.Energy energy) {
      return side == Side.UPPER && !flat
          ? step.motion().energy(energy.uav())
          : step.motion().energyTangent(energy.uav());
    }

    @Override
    public Affine rate(PlanQuantity.Rate rate) {
      return averageRate(rate.station(), step.at().mission().whole());
    }

    @Override
    public Affine delivered(PlanQuantity.Delivered rate) {
      return averageRate(rate.station(), new Window(slot, slot + 1));
    }

    @Override
    public Affine serving(PlanQuantity.Serving link) {
      return step.links().airtime(link.uav(), link.station(), slot);
    }

    @Override
    public Affine given(PlanQuantity.Given data) {
      return Affine.constant(data.in(slot, step.at().mission().slots()));
    }

    @Override
    public Affine radioEnergy(PlanQuantity.RadioEnergy energy) {
      return side == Side.UPPER && !flat
          ? step.links().radioEnergy(energy.sender())
          : step.links().radioEnergyTangent(energy.sender());
    }

    @Override
    public Affine variable(PlanQuantity.Unknown unknown) {
      return step.variables().value(unknown.variable(), slot);
    }

    @Override
    public Affine state(PlanQuantity.StateValue state) {
      throw new IllegalArgumentException("the search has a variable in each state's place");
    }

    @Override
    public Affine linkRange(PlanQuantity.LinkRange range) {
      throw new IllegalArgumentException("only a channel reads a link's range");
    }

    @Override
    public Affine linkElevation(PlanQuantity.LinkElevation elevation) {
      throw new IllegalArgumentException("only a channel reads a link's elevation");
    }

    private Affine averageRate(int station, Window window) {
      return side == Side.LOWER && !flat
          ? step.links().rate(station, window)
          : step.links().rateTangent(station, window);
    }

    private static Affine along(Axis axis, Point horizontal, Affine vertical) {
      return switch (axis) {
        case EAST -> horizontal.x(1);
        case NORTH -> horizontal.y(1);
        case UP -> vertical;
      };
    }
  }
}
