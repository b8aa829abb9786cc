package org.uavc.internal.mission;

/** The constants of a propulsion model. */
public sealed interface Airframe {
  /** Standard gravity in m/s². */
  double GRAVITY = 9.80665;

  /** Power is c1·V³ + (c2/V)(1 + a²/g²); the mass prices a gain in speed over the flight. */
  record FixedWing(double c1, double c2, double mass) implements Airframe {}

  /** The model of Zeng, Xu and Zhang 2019. */
  record RotaryWing(
      double bladePower,
      double inducedPower,
      double tipSpeed,
      double inducedVelocity,
      double dragRatio,
      double airDensity,
      double solidity,
      double discArea)
      implements Airframe {}
}
