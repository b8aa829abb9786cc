package org.uavc.internal.iterate;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;

/**
 * A UAV's propulsion power as a formula in its motion, so that it is modelled like any smooth term.
 */
final class PropulsionFormula implements Airframe.Visitor<Formula> {
  private final Formulas f = new Formulas();
  private final int uav;
  private final Span span;
  private final Formula squaredSpeed;

  private PropulsionFormula(Mission mission, int uav) {
    this.uav = uav;
    span = mission.uavs().get(uav).span();
    squaredSpeed =
        f.plus(
            squaredAirspeed(Axis.EAST, mission.wind().x()),
            squaredAirspeed(Axis.NORTH, mission.wind().y()),
            span);
  }

  static Formula of(Mission mission, int uav) {
    return mission.uavs().get(uav).airframe().accept(new PropulsionFormula(mission, uav));
  }

  @Override
  public Formula fixedWing(Airframe.FixedWing wing) {
    List<Formula> squares =
        Stream.of(Axis.values())
            .map(axis -> f.power(f.read(new PlanQuantity.Acceleration(uav, axis), span), 2, span))
            .toList();
    Formula load =
        f.plus(
            one(),
            f.scaled(1 / (Airframe.GRAVITY * Airframe.GRAVITY), f.sum(squares, span), span),
            span);
    return f.weighted(
        List.of(
            f.power(squaredSpeed, 1.5, span),
            f.times(load, f.power(squaredSpeed, -0.5, span), span)),
        List.of(wing.c1(), wing.c2()),
        span);
  }

  /** The induced power is written as 1/√(√(1 + u²) + u), in which nothing cancels. */
  @Override
  public Formula rotaryWing(Airframe.RotaryWing rotor) {
    Formula u =
        f.scaled(0.5 / (rotor.inducedVelocity() * rotor.inducedVelocity()), squaredSpeed, span);
    Formula root = f.power(f.plus(one(), f.power(u, 2, span), span), 0.5, span);
    double drag = rotor.dragRatio() * rotor.airDensity() * rotor.solidity() * rotor.discArea() / 2;
    return f.weighted(
        List.of(
            one(),
            squaredSpeed,
            f.power(f.plus(root, u, span), -0.5, span),
            f.power(squaredSpeed, 1.5, span)),
        List.of(
            rotor.bladePower(),
            3 * rotor.bladePower() / (rotor.tipSpeed() * rotor.tipSpeed()),
            rotor.inducedPower(),
            drag),
        span);
  }

  @Override
  public Formula none() {
    return f.constant(0, span);
  }

  private Formula squaredAirspeed(Axis axis, double wind) {
    return f.power(
        f.minus(f.read(new PlanQuantity.Velocity(uav, axis), span), f.constant(wind, span), span),
        2,
        span);
  }

  private Formula one() {
    return f.constant(1, span);
  }
}
