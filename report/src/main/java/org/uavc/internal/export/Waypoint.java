package org.uavc.internal.export;

import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * A point on a planned path.
 *
 * @param time in seconds from the start
 * @param velocity over the ground
 * @param flown the length of the path up to here, through the air
 * @param sag how far the path strays from the straight line that leads here from the point before
 */
record Waypoint(double time, Vec3 place, Vec3 velocity, double flown, double sag) {
  Vec position() {
    return place.horizontal();
  }
}
