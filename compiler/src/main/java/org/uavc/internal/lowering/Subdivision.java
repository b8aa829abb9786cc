package org.uavc.internal.lowering;

import java.util.function.ToDoubleFunction;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.FlightLimits;

/**
 * When an arc is halved before it is held to a limit. The triangle around a sharp turn in a long
 * slot is much wider than the path, and would close a passage that the path fits through.
 *
 * <p>Halves lie within the whole, and an arc that may yet keep a limit is halved as far as any ever
 * is. So a step that keeps its rows is found to keep the limit, however it is halved next.
 *
 * @param precision in metres, the bulge that is not worth more rows
 * @param depth the most halvings; 0 where the UAV's limits allow no greater bulge than that
 */
record Subdivision(double precision, int depth) {
  private static final int MOST_DEPTH = 5;

  /** Returns the rule for the paths that an offset can take in a window. */
  static Subdivision of(Model model, Offset offset, Window window, double precision) {
    double slot = model.mission().horizon().longestSlot();
    double bulge = 0;
    for (int uav : offset.uavs()) {
      FlightLimits limits = model.pins(uav).limits();
      double change = 0;
      for (int n = window.first(); n < window.last(); n++) {
        change =
            Math.max(
                change,
                Math.min(
                    limits.acceleration().in(n).most() * slot,
                    2 * limits.speed().in(n).most() + climbRange(model, uav, n)));
      }
      bulge += change * slot / 8;
    }
    int depth = 0;
    for (; bulge > precision && depth < MOST_DEPTH; bulge /= 4) {
      depth++;
    }
    return new Subdivision(precision, depth);
  }

  private static double climbRange(Model model, int uav, int slot) {
    return model.mission().uavs().get(uav).isLevel()
        ? 0
        : Math.abs(model.pins(uav).limits().climb().in(slot).width());
  }

  /**
   * Returns whether to halve an arc.
   *
   * @param room the metres of room that its triangle has
   * @param roomAt the room of one point. Halves cannot help a path that is itself far out of bounds
   */
  boolean halves(Arc arc, double room, ToDoubleFunction<Vec3> roomAt) {
    if (arc.depth() >= depth || arc.isInstant()) {
      return false;
    }
    double bulge = arc.bulge();
    return room < 0
        ? roomAt.applyAsDouble(arc.halfway()) > -2 * bulge - Lowering.TOLERANCE_METRES
        : room < bulge && bulge > precision;
  }
}
