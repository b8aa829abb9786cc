package org.uavc.internal.mission;

/** The constants of a propulsion model. */
public sealed interface Airframe {
  /** Standard gravity in m/s². */
  double GRAVITY = 9.80665;

  Airframe NONE = new None();

  /** Returns the mass in kg, or 0 if the mission gives none. */
  double mass();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind of airframe. */
  interface Visitor<R> {
    R fixedWing(FixedWing wing);

    R rotaryWing(RotaryWing rotor);

    R none();
  }

  /** Power is c1·V³ + (c2/V)(1 + a²/g²); the mass prices a climb, and a gain in speed. */
  record FixedWing(double c1, double c2, double mass) implements Airframe {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fixedWing(this);
    }
  }

  /** The model of Zeng, Xu and Zhang 2019; the mass prices a climb. */
  record RotaryWing(
      double bladePower,
      double inducedPower,
      double tipSpeed,
      double inducedVelocity,
      double dragRatio,
      double airDensity,
      double solidity,
      double discArea,
      double mass)
      implements Airframe {
    /** A rotary wing without a mass. */
    public RotaryWing(
        double bladePower,
        double inducedPower,
        double tipSpeed,
        double inducedVelocity,
        double dragRatio,
        double airDensity,
        double solidity,
        double discArea) {
      this(
          bladePower,
          inducedPower,
          tipSpeed,
          inducedVelocity,
          dragRatio,
          airDensity,
          solidity,
          discArea,
          0);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.rotaryWing(this);
    }
  }

  /** A UAV without an airframe can hover, and has no energy. */
  record None() implements Airframe {
    @Override
    public double mass() {
      return 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.none();
    }
  }
}
