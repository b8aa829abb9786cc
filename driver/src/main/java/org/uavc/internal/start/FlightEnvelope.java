package org.uavc.internal.start;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.motion.PowerModel;

/**
 * What one UAV can do over the whole mission.
 *
 * @param acceleration its limit, or a brisk value if it has none
 * @param budget in J; infinite if there is none
 * @param endurance the speed at which it takes the least power
 */
record FlightEnvelope(
    Airframe airframe,
    double least,
    double top,
    double acceleration,
    double budget,
    boolean closed,
    double endurance) {
  static FlightEnvelope of(Mission mission, int uav) {
    Uav craft = mission.uavs().get(uav);
    double least =
        mission.on(uav, Constraint.MinSpeed.class).stream()
            .filter(limit -> 2 * limit.window().slots() > mission.slots())
            .mapToDouble(Constraint.MinSpeed::limit)
            .max()
            .orElse(0);
    double acceleration =
        mission.on(uav, Constraint.MaxAcceleration.class).stream()
            .filter(limit -> 2 * limit.window().slots() > mission.slots())
            .mapToDouble(Constraint.MaxAcceleration::limit)
            .min()
            .orElse(Airframe.GRAVITY);
    double budget =
        mission.on(uav, Constraint.MaxEnergy.class).stream()
            .mapToDouble(Constraint.MaxEnergy::limit)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    least = Math.min(least, craft.topSpeed());
    return new FlightEnvelope(
        craft.airframe(),
        least,
        craft.topSpeed(),
        Math.max(acceleration, 1e-3),
        budget,
        !mission.on(uav, Constraint.ClosedLoop.class).isEmpty(),
        PowerModel.enduranceSpeed(craft.airframe(), least, craft.topSpeed()));
  }

  /** Returns the slowest speed that leaves room to turn. A rotor never quite hovers. */
  double slowest() {
    // At rest the induced power has no slope, so a descent would never leave it.
    return Math.min(Math.max(1.3 * least, 0.02 * top), (least + top) / 2);
  }

  double fastest() {
    return Math.max(0.95 * top, (least + top) / 2);
  }

  double thriftiest() {
    return Math.max(slowest(), Math.min(fastest(), endurance));
  }

  /** Returns whether the budget leaves a fixed wing little but fast, wide loops. */
  boolean isLean(double duration) {
    return airframe instanceof Airframe.FixedWing
        && budget < 1.6 * duration * PowerModel.power(airframe, thriftiest(), 0);
  }

  /** Returns the speed that the budget would allow between stations, less a little for turning. */
  double averageSpeed(double thrift, double duration) {
    double speed = pace(thrift, 1).cruise();
    while (speed > thriftiest() && PowerModel.power(airframe, speed, 0) * duration > 1.3 * budget) {
      speed *= 0.95;
    }
    return 0.9 * speed;
  }

  /** Returns the pace that lies a part of the way from the boldest to the thriftiest. */
  Pace pace(double thrift, double turn) {
    double best = thriftiest();
    return new Pace(
        fastest() + thrift * thrift * (best - fastest()),
        slowest() + thrift * (best - slowest()),
        turn * acceleration);
  }

  /** Speeds between stations and near them, and the acceleration to circle with. */
  record Pace(double cruise, double loiter, double turn) {}
}
