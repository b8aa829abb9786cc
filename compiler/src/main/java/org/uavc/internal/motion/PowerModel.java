package org.uavc.internal.motion;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;

/** What flying costs, as the search reckons it. The verifier has formulas of its own. */
public final class PowerModel {
  private PowerModel() {}

  /** Returns the power in W at a speed and an acceleration. */
  public static double power(Airframe airframe, double speed, double acceleration) {
    if (airframe instanceof Airframe.FixedWing wing) {
      double load = acceleration / Airframe.GRAVITY;
      return wing.c1() * speed * speed * speed
          + wing.c2() / Math.max(speed, 1e-9) * (1 + load * load);
    }
    Airframe.RotaryWing rotor = (Airframe.RotaryWing) airframe;
    return rotor.bladePower()
        + (profile(rotor) + parasite(rotor) * speed) * speed * speed
        + rotor.inducedPower() * induced(rotor, speed);
  }

  /** Returns the factor of V² in a rotor's power. */
  public static double profile(Airframe.RotaryWing rotor) {
    return 3 * rotor.bladePower() / (rotor.tipSpeed() * rotor.tipSpeed());
  }

  /** Returns the factor of V³ in a rotor's power. */
  public static double parasite(Airframe.RotaryWing rotor) {
    return rotor.dragRatio() * rotor.airDensity() * rotor.solidity() * rotor.discArea() / 2;
  }

  /** Returns the part z of the hover's induced power that is left: 1/z² = z² + V²/v₀². */
  public static double induced(Airframe.RotaryWing rotor, double speed) {
    double half = speed * speed / (2 * rotor.inducedVelocity() * rotor.inducedVelocity());
    return 1 / Math.sqrt(Math.sqrt(1 + half * half) + half);
  }

  /**
   * Returns the energy in J of a UAV's whole path, by the mission's rule; 0 without an airframe.
   */
  public static double energy(Mission mission, int uav, Spline path) {
    Uav craft = mission.uavs().get(uav);
    return craft.hasAirframe() ? energy(craft.airframe(), path) : 0;
  }

  /** Returns the energy in J of a whole path. */
  public static double energy(Airframe airframe, Spline path) {
    double sum = 0;
    for (int n = 0; n < path.slots(); n++) {
      sum += power(airframe, path.velocity(n).norm(), path.acceleration(n).norm());
    }
    double gain = path.velocity(path.slots()).squaredNorm() - path.velocity(0).squaredNorm();
    double mass = airframe instanceof Airframe.FixedWing wing ? wing.mass() : 0;
    return sum * path.slot() + mass * Math.max(0, gain) / 2;
  }

  /** Returns the speed between two limits at which straight flight takes the least power. */
  public static double enduranceSpeed(Airframe airframe, double least, double most) {
    double best = most;
    for (int i = 0; i < 200; i++) {
      double speed = least + (most - least) * i / 200;
      best = power(airframe, speed, 0) < power(airframe, best, 0) ? speed : best;
    }
    return best;
  }
}
