package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/** Splines that follow a course which is given as straight lines. */
public final class Splines {
  private Splines() {}

  /**
   * Returns the spline that follows a track from time 0 for a duration, and rounds its corners. The
   * outer control points are mirrored, so that it begins and ends where the track does.
   */
  public static Spline following(Uav uav, Track track, double duration, int slots) {
    Vec3[] control = new Vec3[slots + 2];
    for (int i = 0; i < control.length; i++) {
      double time = (i - 0.5) * duration / slots;
      double end = Doubles.constrainToRange(time, 0, duration);
      control[i] = track.at(end).times(2).minus(track.at(2 * end - time));
    }
    return Spline.of(uav, control, duration / slots);
  }
}
