package org.uavc.internal.motion;

import org.uavc.internal.mission.Airframe;

/** An airframe's propulsion power, as a function of airspeed V and squared acceleration a². */
public sealed interface PowerCurve {
  /** Returns an airframe's curve. */
  static PowerCurve of(Airframe airframe) {
    return airframe.accept(
        new Airframe.Visitor<PowerCurve>() {
          @Override
          public PowerCurve fixedWing(Airframe.FixedWing wing) {
            return new WingCurve(wing);
          }

          @Override
          public PowerCurve rotaryWing(Airframe.RotaryWing rotor) {
            return new RotorCurve(rotor);
          }

          @Override
          public PowerCurve none() {
            return new NoCurve();
          }
        });
  }

  /** Returns the power in W. */
  double power(double speed, double squaredAcceleration);

  /** Returns ∂P/∂V. */
  double speedSlope(double speed, double squaredAcceleration);

  /** Returns ∂P/∂a². */
  double loadSlope(double speed);

  /** Returns how far the velocity must change, from this speed, for the curve to change shape. */
  double scale(double speed);

  /** Returns the mass that a gain in airspeed over the whole flight is charged for. */
  double inertia();

  /** P = c₁V³ + (c₂/V)(1 + a²/g²). */
  record WingCurve(Airframe.FixedWing wing) implements PowerCurve {
    /** A start may stall, and must still have a finite energy. */
    private static final double LEAST_SPEED = 1e-9;

    @Override
    public double power(double speed, double squaredAcceleration) {
      return wing.c1() * speed * speed * speed + lift(squaredAcceleration) / scale(speed);
    }

    @Override
    public double speedSlope(double speed, double squaredAcceleration) {
      return 3 * wing.c1() * speed * speed
          - lift(squaredAcceleration) / (scale(speed) * scale(speed));
    }

    /** Returns ∂²P/∂V². */
    public double speedCurvature(double speed, double squaredAcceleration) {
      return 6 * wing.c1() * speed + 2 * lift(squaredAcceleration) / (speed * speed * speed);
    }

    @Override
    public double loadSlope(double speed) {
      return wing.c2() / (Airframe.GRAVITY * Airframe.GRAVITY * scale(speed));
    }

    @Override
    public double scale(double speed) {
      return Math.max(speed, LEAST_SPEED);
    }

    @Override
    public double inertia() {
      return wing.mass();
    }

    private double lift(double squaredAcceleration) {
      return wing.c2() * (1 + squaredAcceleration / (Airframe.GRAVITY * Airframe.GRAVITY));
    }
  }

  /** P = P₀ + profile·V² + parasite·V³ + Pᵢ·z(V), after Zeng, Xu and Zhang 2019. */
  record RotorCurve(Airframe.RotaryWing rotor) implements PowerCurve {
    /** Returns the factor of V². */
    public double profile() {
      return 3 * rotor.bladePower() / (rotor.tipSpeed() * rotor.tipSpeed());
    }

    /** Returns the factor of V³. */
    public double parasite() {
      return rotor.dragRatio() * rotor.airDensity() * rotor.solidity() * rotor.discArea() / 2;
    }

    /** Returns the part z of the hover's induced power that is left: 1/z² = z² + V²/v₀². */
    public double induced(double speed) {
      double half = speed * speed / (2 * rotor.inducedVelocity() * rotor.inducedVelocity());
      return 1 / Math.sqrt(Math.sqrt(1 + half * half) + half);
    }

    /** Returns −z′/z, the rate at which the induced power falls with speed. */
    public double inducedFall(double speed) {
      double twice = 2 * rotor.inducedVelocity() * rotor.inducedVelocity();
      return speed / Math.sqrt(twice * twice + speed * speed * speed * speed);
    }

    @Override
    public double power(double speed, double squaredAcceleration) {
      return rotor.bladePower()
          + (profile() + parasite() * speed) * speed * speed
          + rotor.inducedPower() * induced(speed);
    }

    @Override
    public double speedSlope(double speed, double squaredAcceleration) {
      return (2 * profile() + 3 * parasite() * speed) * speed
          - rotor.inducedPower() * induced(speed) * inducedFall(speed);
    }

    @Override
    public double loadSlope(double speed) {
      return 0;
    }

    @Override
    public double scale(double speed) {
      return Math.max(speed, rotor.inducedVelocity());
    }

    @Override
    public double inertia() {
      return 0;
    }
  }

  /** A UAV without an airframe spends nothing. */
  record NoCurve() implements PowerCurve {
    @Override
    public double power(double speed, double squaredAcceleration) {
      return 0;
    }

    @Override
    public double speedSlope(double speed, double squaredAcceleration) {
      return 0;
    }

    @Override
    public double loadSlope(double speed) {
      return 0;
    }

    @Override
    public double scale(double speed) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double inertia() {
      return 0;
    }
  }
}
