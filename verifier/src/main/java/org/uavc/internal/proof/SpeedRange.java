package org.uavc.internal.proof;

import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;

/**
 * The airspeeds that one line allows through a window.
 *
 * @param velocity over the ground, if the line fixes it
 * @param phrase completes "it must fly …"
 */
record SpeedRange(
    Span line, Window window, double least, double most, @Nullable Vec velocity, String phrase) {
  /** Returns the least change of velocity that leads from this range into another. */
  double gap(SpeedRange other) {
    return velocity != null && other.velocity != null
        ? velocity.distance(other.velocity)
        : Math.max(least - other.most, other.least - most);
  }
}
