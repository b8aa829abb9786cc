package org.uavc.internal.export;

import java.util.OptionalDouble;

/**
 * What PX4 and ArduPilot can fly, with their default parameters.
 *
 * @param fixedWing whether the UAV cannot hover
 * @param statedRadius the acceptance radius in metres, where the user gives one
 */
record Autopilot(boolean fixedWing, OptionalDouble statedRadius) {
  /** Below this speed in m/s a rotorcraft is told to wait and then go, not to creep. */
  static final double CREEP = 0.5;

  /** PX4 up to 1.14 refuses a leg of more than 900 m (MIS_DIST_WPS). This leaves some room. */
  static final double LONGEST_LEG = 850;

  /** A rotorcraft with GPS holds its place to about this many metres. */
  private static final double ROTOR_RADIUS = 1.5;

  /** PX4's NAV_ACC_RAD, below which a fixed wing's radius never falls. */
  private static final double LEAST_WING_RADIUS = 10;

  /** ArduPlane keeps the radius in one byte. */
  private static final double LARGEST_RADIUS = 255;

  /**
   * A fixed wing under PX4 turns to the next waypoint this many seconds early, whatever the file
   * says: NPFG_SW_DST_MLT × NPFG_PERIOD × NPFG_DAMPING.
   */
  private static final double WING_LEAD = 0.32 * 10 * 0.7;

  /** A leg is this many radii long or more, so that its end is not reached before it has begun. */
  private static final double RADII_PER_LEG = 1.25;

  /** Returns how near a waypoint counts as reached. ArduPlane takes whole metres only. */
  double radius(Waypoint point) {
    double wing = Math.max(LEAST_WING_RADIUS, WING_LEAD * point.velocity().horizontal().norm());
    return fixedWing
        ? Math.ceil(Math.min(LARGEST_RADIUS, statedRadius.orElse(wing)))
        : statedRadius.orElse(ROTOR_RADIUS);
  }

  /** Returns the length of the shortest leg that may end at a waypoint. */
  double shortestLeg(Waypoint to) {
    return RADII_PER_LEG * radius(to);
  }

  /** Tells whether two waypoints are far enough apart. Only a rotorcraft can go straight up. */
  boolean apart(Waypoint from, Waypoint to) {
    double length =
        fixedWing ? to.position().distance(from.position()) : to.place().minus(from.place()).norm();
    return length >= Math.max(shortestLeg(from), shortestLeg(to));
  }
}
