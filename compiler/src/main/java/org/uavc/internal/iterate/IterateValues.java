package org.uavc.internal.iterate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.uavc.internal.convex.PlanValues;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.PowerModel;

/** What formulas read from an iterate. */
record IterateValues(Iterate at) implements PlanValues, PlanQuantity.Visitor<double[]> {
  @Override
  public int slots() {
    return at.mission().slots();
  }

  @Override
  public double slot() {
    return at.slot();
  }

  @Override
  public double[] values(PlanQuantity quantity) {
    return quantity.accept(this);
  }

  @Override
  public double[] time(PlanQuantity.Time time) {
    return each(time, n -> n * slot());
  }

  @Override
  public double[] duration(PlanQuantity.Duration duration) {
    return new double[] {at.duration()};
  }

  @Override
  public double[] coordinate(PlanQuantity.Coordinate coordinate) {
    NodeRef node = coordinate.node();
    if (node.kind() == NodeRef.Kind.UAV) {
      return each(coordinate, n -> at.place(node.index(), n).along(coordinate.axis()));
    }
    Track track = at.mission().ground(node).track();
    return each(coordinate, n -> track.at(n * slot()).along(coordinate.axis()));
  }

  @Override
  public double[] velocity(PlanQuantity.Velocity velocity) {
    return each(velocity, n -> at.velocity(velocity.uav(), n).along(velocity.axis()));
  }

  @Override
  public double[] acceleration(PlanQuantity.Acceleration acceleration) {
    return each(
        acceleration, n -> at.acceleration(acceleration.uav(), n).along(acceleration.axis()));
  }

  @Override
  public double[] propulsion(PlanQuantity.Propulsion propulsion) {
    int uav = propulsion.uav();
    Mission mission = at.mission();
    return each(
        propulsion,
        n ->
            PowerModel.power(
                mission.uavs().get(uav).airframe(),
                at.path(uav).velocity(n).distance(mission.wind()),
                at.acceleration(uav, n).norm()));
  }

  @Override
  public double[] energy(PlanQuantity.Energy energy) {
    return new double[] {at.energy(energy.uav())};
  }

  @Override
  public double[] rate(PlanQuantity.Rate rate) {
    return new double[] {at.rate(rate.station())};
  }

  @Override
  public double[] radioEnergy(PlanQuantity.RadioEnergy energy) {
    return new double[] {at.links().radioEnergy(energy.sender())};
  }

  @Override
  public double[] delivered(PlanQuantity.Delivered rate) {
    return each(rate, n -> at.rate(rate.station(), new Window(n, n + 1)));
  }

  @Override
  public double[] serving(PlanQuantity.Serving link) {
    return each(link, n -> at.links().airtime(link.uav(), link.station(), n));
  }

  @Override
  public double[] given(PlanQuantity.Given data) {
    return each(data, n -> data.in(n, slots()));
  }

  @Override
  public double[] variable(PlanQuantity.Unknown unknown) {
    return at.variables().get(unknown.variable());
  }

  @Override
  public double[] state(PlanQuantity.StateValue state) {
    throw new IllegalArgumentException("the search has a variable in each state's place");
  }

  @Override
  public double[] linkRange(PlanQuantity.LinkRange range) {
    throw new IllegalArgumentException("only a channel reads a link's range");
  }

  @Override
  public double[] linkElevation(PlanQuantity.LinkElevation elevation) {
    throw new IllegalArgumentException("only a channel reads a link's elevation");
  }

  private double[] each(PlanQuantity quantity, IntToDoubleFunction value) {
    double[] values = new double[quantity.timing().count(slots())];
    Arrays.setAll(values, value);
    return values;
  }
}
