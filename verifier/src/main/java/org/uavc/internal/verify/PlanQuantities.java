package org.uavc.internal.verify;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.PlanQuantity;

/** Gives formulas the numbers that they read from a plan. */
record PlanQuantities(Replay replay) implements PlanQuantity.Visitor<double[]> {
  @Override
  public double[] time(PlanQuantity.Time quantity) {
    return perSlot(replay::time);
  }

  @Override
  public double[] duration(PlanQuantity.Duration quantity) {
    return new double[] {replay.duration()};
  }

  @Override
  public double[] coordinate(PlanQuantity.Coordinate quantity) {
    return perSlot(n -> replay.place(quantity.node(), n).along(quantity.axis()));
  }

  @Override
  public double[] velocity(PlanQuantity.Velocity quantity) {
    return perSlot(n -> replay.path(quantity.uav()).velocity()[n].along(quantity.axis()));
  }

  @Override
  public double[] acceleration(PlanQuantity.Acceleration quantity) {
    return perSlot(n -> replay.path(quantity.uav()).acceleration()[n].along(quantity.axis()));
  }

  @Override
  public double[] propulsion(PlanQuantity.Propulsion quantity) {
    return replay.propulsion(quantity.uav());
  }

  @Override
  public double[] energy(PlanQuantity.Energy quantity) {
    return new double[] {replay.energy(quantity.uav())};
  }

  @Override
  public double[] rate(PlanQuantity.Rate quantity) {
    return new double[] {replay.links().rate(quantity.station(), replay.mission().whole())};
  }

  @Override
  public double[] radioEnergy(PlanQuantity.RadioEnergy quantity) {
    return new double[] {replay.links().radioEnergy(replay.mission().sender(quantity.sender()))};
  }

  @Override
  public double[] variable(PlanQuantity.Unknown quantity) {
    return replay.decisions().variables().get(quantity.variable());
  }

  @Override
  public double[] linkRange(PlanQuantity.LinkRange quantity) {
    throw new IllegalArgumentException("only a channel's formula reads a link's range");
  }

  @Override
  public double[] linkElevation(PlanQuantity.LinkElevation quantity) {
    throw new IllegalArgumentException("only a channel's formula reads a link's elevation");
  }

  private double[] perSlot(IntToDoubleFunction inSlot) {
    return IntStream.range(0, replay.mission().slots()).mapToDouble(inSlot).toArray();
  }
}
