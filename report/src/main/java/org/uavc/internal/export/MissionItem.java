package org.uavc.internal.export;

import org.uavc.internal.mission.GeoPoint;

/** A MAVLink mission item, as both formats for autopilots list them. */
sealed interface MissionItem {
  /** MAV_FRAME_GLOBAL_RELATIVE_ALT: the altitude is above home. */
  int ABOVE_HOME = 3;

  /** Returns the item's MAV_CMD. */
  int command();

  /** Returns the item's MAV_FRAME. */
  int frame();

  /** Returns the seven parameters; NaN leaves one to the autopilot. */
  double[] parameters();

  /** MAV_CMD_NAV_WAYPOINT. A rotorcraft holds there; a fixed wing cannot. */
  record Goto(GeoPoint place, double altitude, double hold, double radius) implements MissionItem {
    @Override
    public int command() {
      return 16;
    }

    @Override
    public int frame() {
      return ABOVE_HOME;
    }

    @Override
    public double[] parameters() {
      return new double[] {
        hold, radius, 0, Double.NaN, place.latitude(), place.longitude(), altitude
      };
    }
  }

  /** MAV_CMD_NAV_LOITER_TIME: a fixed wing circles there, at its own loiter radius. */
  record Loiter(GeoPoint place, double altitude, double seconds) implements MissionItem {
    @Override
    public int command() {
      return 19;
    }

    @Override
    public int frame() {
      return ABOVE_HOME;
    }

    @Override
    public double[] parameters() {
      return new double[] {seconds, 0, 0, 1, place.latitude(), place.longitude(), altitude};
    }
  }

  /** MAV_CMD_DO_CHANGE_SPEED, in MAV_FRAME_MISSION. It holds for the legs that follow. */
  record Speed(double speed, boolean airspeed) implements MissionItem {
    @Override
    public int command() {
      return 178;
    }

    @Override
    public int frame() {
      return 2;
    }

    @Override
    public double[] parameters() {
      return new double[] {airspeed ? 0 : 1, speed, -1, 0, 0, 0, 0};
    }
  }
}
