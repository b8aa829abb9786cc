package org.uavc.internal.physics;

import org.uavc.internal.mission.Airframe;

/** The power that flight takes, and the energy of climbing and of gaining speed. */
public final class FlightPower {
  /** Keeps a stalled wing's power finite, though far over any budget. */
  private static final double STALLED = 1e-12;

  private FlightPower() {}

  /** Returns the power in W at an airspeed and the length of an acceleration; 0 for no airframe. */
  public static double power(Airframe airframe, double speed, double acceleration) {
    double cube = speed * speed * speed;
    return airframe.accept(
        new Airframe.Visitor<Double>() {
          @Override
          public Double fixedWing(Airframe.FixedWing wing) {
            double load = acceleration / Airframe.GRAVITY;
            return wing.c1() * cube + wing.c2() / Math.max(speed, STALLED) * (1 + load * load);
          }

          @Override
          public Double rotaryWing(Airframe.RotaryWing rotor) {
            double advance = speed / rotor.tipSpeed();
            double drag =
                rotor.dragRatio() * rotor.airDensity() * rotor.solidity() * rotor.discArea();
            double half = speed * speed / (2 * rotor.inducedVelocity() * rotor.inducedVelocity());
            // √(1 + h²) − h, written so that it does not cancel at speed.
            double induced = rotor.inducedPower() / Math.sqrt(Math.sqrt(1 + half * half) + half);
            return rotor.bladePower() * (1 + 3 * advance * advance) + drag * cube / 2 + induced;
          }

          @Override
          public Double none() {
            return 0.0;
          }
        });
  }

  /** Returns what a change of airspeed over the whole flight costs in J. Braking earns nothing. */
  public static double speedGain(Airframe airframe, double first, double last) {
    return airframe.accept(
        new Airframe.Visitor<Double>() {
          @Override
          public Double fixedWing(Airframe.FixedWing wing) {
            return wing.mass() * Math.max(0, last * last - first * first) / 2;
          }

          @Override
          public Double rotaryWing(Airframe.RotaryWing rotor) {
            return 0.0;
          }

          @Override
          public Double none() {
            return 0.0;
          }
        });
  }

  /** Returns what a rise in metres costs in J. Descending refunds nothing. */
  public static double climb(Airframe airframe, double rise) {
    return airframe.mass() * Airframe.GRAVITY * Math.max(0, rise);
  }
}
