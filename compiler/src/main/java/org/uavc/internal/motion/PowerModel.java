package org.uavc.internal.motion;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;

/** What flying costs, as the search reckons it. The verifier has formulas of its own. */
public final class PowerModel {
  private PowerModel() {}

  /** Returns the power in W at an airspeed and an acceleration; 0 without an airframe. */
  public static double power(Airframe airframe, double speed, double acceleration) {
    return PowerCurve.of(airframe).power(speed, acceleration * acceleration);
  }

  /**
   * Returns the energy in J of a UAV's whole path: propulsion by the mission's rule, the climbs,
   * and a fixed wing's gain in airspeed. It is 0 without an airframe.
   */
  public static double energy(Mission mission, int uav, Spline path) {
    Uav craft = mission.uavs().get(uav);
    if (!craft.hasAirframe()) {
      return 0;
    }
    PowerCurve curve = PowerCurve.of(craft.airframe());
    double[] watts = {0};
    double ascent = 0;
    for (int n = 0; n < path.slots(); n++) {
      SlotQuadrature slot = SlotQuadrature.of(curve, path, mission.wind(), n);
      double load = path.squaredAcceleration(n);
      slot.nodes(
          mission.energyRule(),
          (part, weight) -> watts[0] += weight * curve.power(slot.velocity(part).norm(), load));
      ascent +=
          path.slot() * Ascent.of(mission.energyRule(), path.climb(n), path.climb(n + 1)).rate();
    }
    double gain =
        path.velocity(path.slots()).minus(mission.wind()).squaredNorm()
            - path.velocity(0).minus(mission.wind()).squaredNorm();
    return watts[0] * path.slot()
        + craft.airframe().mass() * Airframe.GRAVITY * ascent
        + curve.inertia() * Math.max(0, gain) / 2;
  }
}
