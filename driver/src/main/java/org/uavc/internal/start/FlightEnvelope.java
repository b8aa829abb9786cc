package org.uavc.internal.start;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;

/**
 * What one UAV can do over the whole mission.
 *
 * @param acceleration its limit, or a brisk value if it has none
 * @param budget in J; infinite if there is none
 * @param cheapest the speed that costs least: per second, or per metre if the duration is free
 */
record FlightEnvelope(
    Airframe airframe,
    double least,
    double top,
    double acceleration,
    double budget,
    boolean closed,
    double cheapest,
    Vec wind) {
  /** Stands in for a top speed of 0, in m/s, so that times stay finite. */
  private static final double CREEP = 1e-7;

  private static final int SPEEDS = 100;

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
    double top = Math.max(CREEP, craft.topSpeed());
    least = Math.min(least, top);
    return new FlightEnvelope(
        craft.airframe(),
        least,
        top,
        Math.max(acceleration, 1e-3),
        budget,
        !mission.on(uav, Constraint.ClosedLoop.class).isEmpty(),
        cheapest(craft, least, top, mission.horizon().isFree()),
        mission.wind());
  }

  private static double cheapest(Uav craft, double least, double top, boolean perMetre) {
    return !craft.hasAirframe()
        ? top
        : IntStream.rangeClosed(0, SPEEDS)
            .mapToObj(i -> least + (top - least) * i / SPEEDS)
            .min(
                Comparator.comparingDouble(
                    speed -> PowerModel.power(craft.airframe(), speed, 0) / (perMetre ? speed : 1)))
            .orElseThrow();
  }

  /** Returns the seconds that the budget lasts at the cheapest speed. */
  double longestFlight() {
    return Double.isFinite(budget) ? budget / PowerModel.power(airframe, thriftiest(), 0) : budget;
  }

  /**
   * Returns the most that the heading may turn in a slot, in radians. The velocity changes along a
   * chord, so in a turn the speed dips between the states.
   */
  double sharpestTurn(double speed) {
    return 2 * Math.acos(Math.min(1, least / speed));
  }

  /**
   * Returns whether the least flight in a slot is longer than a distance, so that turns are sharp.
   */
  boolean overshoots(double slot, double distance) {
    return least * slot > distance;
  }

  /** Returns whether the speed limits leave room for any turn worth the name. */
  boolean canTurn() {
    return least < (1 - 1e-4) * top;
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
    return Math.max(slowest(), Math.min(fastest(), cheapest));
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
        turn * acceleration,
        wind);
  }

  /** Speeds between stations and near them, and the acceleration to circle with. */
  record Pace(double cruise, double loiter, double turn, Vec wind) {
    /** A start counts on this part of its airspeed at least, whatever the wind. */
    private static final double HEADWAY = 0.05;

    /** Returns the speed over the ground along a way, at an airspeed. */
    double groundSpeed(double airspeed, Vec way) {
      Vec course = way.unitOr(Vec.ZERO);
      double across = wind.cross(course);
      return Math.max(
          HEADWAY * airspeed,
          wind.dot(course) + Math.sqrt(Math.max(0, airspeed * airspeed - across * across)));
    }

    /** Returns the average ground speed at cruise, with the wind and back against it. */
    double roundTripSpeed() {
      return Math.max(HEADWAY * cruise, cruise - wind.squaredNorm() / cruise);
    }
  }
}
