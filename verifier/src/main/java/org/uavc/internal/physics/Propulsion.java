package org.uavc.internal.physics;

import org.uavc.internal.mission.Airframe;

/** The power and energy that flight takes. */
public final class Propulsion {
  /** Keeps a stalled wing's power finite, though far over any budget. */
  private static final double STALLED = 1e-12;

  private Propulsion() {}

  /** Returns the power in W at a speed and the length of an acceleration. */
  public static double power(Airframe airframe, double speed, double acceleration) {
    return rising(airframe, speed) + falling(airframe, speed, acceleration);
  }

  /** Returns the part of the power that rises with speed: drag on the body and the blades. */
  public static double rising(Airframe airframe, double speed) {
    double cube = speed * speed * speed;
    if (airframe instanceof Airframe.FixedWing wing) {
      return wing.c1() * cube;
    }
    var rotor = (Airframe.RotaryWing) airframe;
    double advance = speed / rotor.tipSpeed();
    return rotor.bladePower() * (1 + 3 * advance * advance)
        + rotor.dragRatio() * rotor.airDensity() * rotor.solidity() * rotor.discArea() * cube / 2;
  }

  /** Returns the part of the power that falls with speed: the price of lift. */
  public static double falling(Airframe airframe, double speed, double acceleration) {
    if (airframe instanceof Airframe.FixedWing wing) {
      double load = acceleration / Airframe.GRAVITY;
      return wing.c2() / Math.max(speed, STALLED) * (1 + load * load);
    }
    var rotor = (Airframe.RotaryWing) airframe;
    double half = speed * speed / (2 * rotor.inducedVelocity() * rotor.inducedVelocity());
    // √(1 + h²) − h, written so that it does not cancel at speed.
    return rotor.inducedPower() / Math.sqrt(Math.sqrt(1 + half * half) + half);
  }

  /** Returns what a change of speed over the whole flight costs in J. Braking earns nothing. */
  public static double speedGain(Airframe airframe, double first, double last) {
    return airframe instanceof Airframe.FixedWing wing
        ? wing.mass() * Math.max(0, last * last - first * first) / 2
        : 0;
  }
}
