package org.uavc.internal.iterate;

import java.util.DoubleSummaryStatistics;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.GainModel;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.convex.QuantityFacts;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.radio.PathLoss;
import org.uavc.internal.town.Skyline;

/**
 * What a mission's own model adds to the operations of its formulas.
 *
 * @param length the model's unit of length
 */
record MissionSurroundings(Mission mission, double length)
    implements Atoms.Surroundings, PlanQuantity.Visitor<QuantityFacts> {
  @Override
  public int slots() {
    return mission.slots();
  }

  @Override
  public Interval slotLength() {
    return new Interval(mission.horizon().shortestSlot(), mission.horizon().longestSlot());
  }

  @Override
  public void sights(double[][] ends, double[] sights) {
    Skyline.of(mission.town()).fill(ends, sights);
  }

  @Override
  public GainModel channel(boolean inSight) {
    PathLoss loss = new PathLoss(mission.channel(), inSight);
    return new GainModel() {
      @Override
      public double gain(double squaredDistance, double rise, boolean aerial) {
        return loss.gain(squaredDistance, rise, aerial);
      }

      @Override
      public double greatest(double rise) {
        return mission.channel().propagation().given(inSight) instanceof Propagation.PowerLaw
            ? loss.gain(0, rise, false)
            : Double.POSITIVE_INFINITY;
      }

      @Override
      public double[] logGain(double x, double y, double z, boolean aerial) {
        return loss.logGain(x, y, z, aerial);
      }
    };
  }

  @Override
  public QuantityFacts facts(PlanQuantity quantity) {
    return quantity.accept(this);
  }

  @Override
  public QuantityFacts time(PlanQuantity.Time time) {
    return QuantityFacts.linear(new Interval(0, mission.horizon().longest()), 0);
  }

  @Override
  public QuantityFacts duration(PlanQuantity.Duration duration) {
    return QuantityFacts.linear(slotLength().times(slots()), 0);
  }

  /** A coordinate's value says nothing of its extent, since the origin may lie anywhere. */
  @Override
  public QuantityFacts coordinate(PlanQuantity.Coordinate coordinate) {
    Interval interval = Interval.ALL;
    if (coordinate.axis() == Axis.UP && coordinate.node().kind() == NodeRef.Kind.UAV) {
      Uav uav = mission.uavs().get(coordinate.node().index());
      interval = new Interval(uav.lowest(), uav.highest());
    }
    return QuantityFacts.linear(interval, 2 * Math.max(length, mission.uavs().get(0).lowest()));
  }

  @Override
  public QuantityFacts velocity(PlanQuantity.Velocity velocity) {
    return QuantityFacts.linear(Interval.ALL, mission.uavs().get(velocity.uav()).topSpeed());
  }

  @Override
  public QuantityFacts acceleration(PlanQuantity.Acceleration acceleration) {
    return QuantityFacts.linear(Interval.ALL, 0);
  }

  @Override
  public QuantityFacts propulsion(PlanQuantity.Propulsion propulsion) {
    return new QuantityFacts(
        Treatment.QUADRATIC,
        Treatment.QUADRATIC,
        Interval.NOT_NEGATIVE,
        0,
        PropulsionFormula.of(mission, propulsion.uav()));
  }

  @Override
  public QuantityFacts energy(PlanQuantity.Energy energy) {
    return new QuantityFacts(Treatment.LINEARISED, Treatment.FUSED, Interval.NOT_NEGATIVE, 0);
  }

  @Override
  public QuantityFacts rate(PlanQuantity.Rate rate) {
    return new QuantityFacts(Treatment.FUSED, Treatment.LINEARISED, Interval.NOT_NEGATIVE, 0);
  }

  @Override
  public QuantityFacts radioEnergy(PlanQuantity.RadioEnergy energy) {
    return new QuantityFacts(Treatment.LINEARISED, Treatment.FUSED, Interval.NOT_NEGATIVE, 0);
  }

  @Override
  public QuantityFacts delivered(PlanQuantity.Delivered rate) {
    return rate(new PlanQuantity.Rate(rate.station()));
  }

  @Override
  public QuantityFacts serving(PlanQuantity.Serving link) {
    return QuantityFacts.linear(new Interval(0, 1), 1);
  }

  @Override
  public QuantityFacts given(PlanQuantity.Given data) {
    DoubleSummaryStatistics range = data.values().stream().summaryStatistics();
    return QuantityFacts.linear(new Interval(range.getMin(), range.getMax()), 0);
  }

  @Override
  public QuantityFacts variable(PlanQuantity.Unknown unknown) {
    return QuantityFacts.linear(Interval.ALL, 0);
  }

  @Override
  public QuantityFacts state(PlanQuantity.StateValue state) {
    return QuantityFacts.linear(Interval.ALL, 0);
  }

  @Override
  public QuantityFacts linkRange(PlanQuantity.LinkRange range) {
    return QuantityFacts.linear(Interval.NOT_NEGATIVE, 0);
  }

  @Override
  public QuantityFacts linkElevation(PlanQuantity.LinkElevation elevation) {
    return QuantityFacts.linear(Interval.NOT_NEGATIVE, 0);
  }
}
