package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;

/**
 * A UAV's position less another UAV's, or less a point that follows a track.
 *
 * <p>Over a stretch in which the track is straight, the offset is a parabola, and so lies in the
 * triangle of its Bézier points. Each of those is a weighted mean of three control points.
 *
 * @param other the other UAV, or {@link #NOBODY}
 * @param spatial whether heights count; if not, every offset has height 0
 */
record Offset(int uav, int other, Track track, boolean spatial) {
  static final int NOBODY = -1;

  private static final Track ORIGIN = Track.still(Vec3.ZERO);

  static Offset from(int uav, Vec3 centre, boolean spatial) {
    return new Offset(uav, NOBODY, Track.still(centre), spatial);
  }

  static Offset between(int uav, int other, boolean spatial) {
    return new Offset(uav, other, ORIGIN, spatial);
  }

  /** Returns the horizontal offset from a target. */
  static Offset from(int uav, Target target) {
    return target.accept(
        new Target.Visitor<Offset>() {
          @Override
          public Offset point(Target.Fixed point) {
            return from(uav, Vec3.of(point.position(), 0), false);
          }

          @Override
          public Offset moving(Target.Moving node) {
            return new Offset(uav, NOBODY, node.track(), false);
          }

          @Override
          public Offset other(Target.Other peer) {
            return between(uav, peer.uav(), false);
          }
        });
  }

  List<Integer> uavs() {
    return other == NOBODY ? List.of(uav) : List.of(uav, other);
  }

  /** Returns whether the offset's velocity never jumps, as it does where a track bends. */
  boolean isSmooth() {
    return track.fixes().size() == 1;
  }

  /** Returns the arcs that cover a window: one for each slot, cut again where the track bends. */
  List<Arc> arcs(Iterate at, Window window) {
    if (window.slots() == 0) {
      return List.of(arc(at, window.first(), 0, 0));
    }
    List<Arc> arcs = new ArrayList<>(window.slots());
    List<Track.Fix> bends = isSmooth() ? List.of() : track.fixes();
    int next = 0;
    for (int n = window.first(); n < window.last(); n++) {
      double from = 0;
      for (; next < bends.size() && bends.get(next).time() < (n + 1 - 1e-9) * at.slot(); next++) {
        double part = bends.get(next).time() / at.slot() - n;
        if (part > from + 1e-9) {
          arcs.add(arc(at, n, from, part));
          from = part;
        }
      }
      arcs.add(arc(at, n, from, 1));
    }
    return arcs;
  }

  /** Returns a corner of an arc's triangle as a point of the program. */
  Point corner(ConvexStep step, Arc arc, int corner) {
    double s = corner == Arc.LAST ? arc.to() : arc.from();
    double t = corner == Arc.FIRST ? arc.from() : arc.to();
    MotionVariables motion = step.motion();
    Point offset = blossom(motion, uav, arc.slot(), s, t);
    if (other == NOBODY) {
      double slot = step.at().slot();
      double time = (arc.slot() + (s + t) / 2) * slot;
      Vec3 velocity = track.velocity((arc.slot() + (arc.from() + arc.to()) / 2) * slot);
      offset = motion.stretched(offset.minus(track.at(time)), velocity.times(-time));
    } else {
      offset = offset.minus(blossom(motion, other, arc.slot(), s, t));
    }
    return spatial ? offset : offset.flat();
  }

  private Arc arc(Iterate at, int n, double from, double to) {
    return new Arc(
        n,
        from,
        to,
        0,
        new Hull(
            List.of(corner(at, n, from, from), corner(at, n, from, to), corner(at, n, to, to))));
  }

  private Vec3 corner(Iterate at, int n, double s, double t) {
    Vec3 offset =
        blossom(at, uav, n, s, t)
            .minus(
                other == NOBODY
                    ? track.at((n + (s + t) / 2) * at.slot())
                    : blossom(at, other, n, s, t));
    return spatial ? offset : new Vec3(offset.x(), offset.y(), 0);
  }

  /**
   * The blossom at (s, s), (s, t) and (t, t) gives the Bézier points of the stretch from s to t.
   */
  private static Vec3 blossom(Iterate at, int who, int n, double s, double t) {
    Uav craft = at.mission().uavs().get(who);
    Spline path = at.path(who);
    double early = (1 - s) * (1 - t) / 2;
    double late = s * t / 2;
    Vec3 point = path.control(craft, n + 1).times(1 - early - late);
    point = early == 0 ? point : point.plus(early, path.control(craft, n));
    return late == 0 ? point : point.plus(late, path.control(craft, n + 2));
  }

  private static Point blossom(MotionVariables motion, int who, int n, double s, double t) {
    double early = (1 - s) * (1 - t) / 2;
    double late = s * t / 2;
    Point point =
        motion.control(who, n + 1).combine(1 - early - late, early, motion.control(who, n));
    return late == 0 ? point : point.combine(1, late, motion.control(who, n + 2));
  }
}
