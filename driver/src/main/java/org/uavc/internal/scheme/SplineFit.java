package org.uavc.internal.scheme;

import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.start.SimplePaths;
import org.uavc.internal.start.Splines;

/** Fits a spline to places at given times, in a mission whose duration is fixed. */
final class SplineFit {
  /**
   * A spline through every state is taken to ring if it bends this many times more than the rows.
   */
  private static final double RINGING = 6;

  private SplineFit() {}

  /**
   * Returns the spline that is at the track's place in every state. After a sharp corner such a
   * spline zigzags for ever, and then the one that rounds the corners is taken instead.
   *
   * @param track with a height of 0 throughout if the heights are not given
   */
  static Spline of(Mission mission, int uav, Track track) {
    Uav craft = mission.uavs().get(uav);
    Spline rounded = Splines.following(craft, track, mission.duration(), mission.slots());
    Spline exact =
        Spline.of(craft, through(track, mission.slots(), mission.slot()), mission.slot());
    Spline path = bending(exact) <= RINGING * bending(rounded) ? exact : rounded;
    boolean heights = track.fixes().stream().anyMatch(fix -> fix.place().z() != 0);
    return heights ? path : SimplePaths.atHeldAltitude(mission, uav, path);
  }

  /**
   * Each state q ties two control points by c[n+1] = 2q - c[n]. That leaves one vector free, which
   * adds to them with alternating signs; it is chosen to make the accelerations least.
   */
  private static Vec3[] through(Track track, int slots, double slot) {
    Vec3[] control = new Vec3[slots + 2];
    control[0] = track.at(0);
    for (int n = 0; n <= slots; n++) {
      control[n + 1] = track.at(n * slot).times(2).minus(control[n]);
    }
    Vec3 zigzag = Vec3.ZERO;
    for (int n = 0; n < slots; n++) {
      zigzag = zigzag.plus((n % 2 == 0 ? 1.0 : -1.0) / (4 * slots), bend(control, n));
    }
    for (int i = 0; i < control.length; i++) {
      control[i] = control[i].plus(i % 2 == 0 ? -1 : 1, zigzag);
    }
    return control;
  }

  private static double bending(Spline path) {
    return IntStream.range(0, path.slots())
        .mapToDouble(n -> Math.sqrt(path.squaredAcceleration(n)))
        .sum();
  }

  private static Vec3 bend(Vec3[] control, int slot) {
    return control[slot].plus(-2, control[slot + 1]).plus(control[slot + 2]);
  }
}
