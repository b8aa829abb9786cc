package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.PathLoss;

/**
 * Gives heights to a path that was planned from above: those wished for, as far as the limits on
 * altitude and climb, the pins, and the prisms under the path allow.
 */
final class HeightProfile {
  /** The part of a limit on the climb that a start uses. */
  private static final double CLIMB = 0.9;

  /** The clearance over a prism, as a part of the air that is left above it. */
  private static final double CLEARANCE = 0.05;

  /** The heights that are tried for the best gain. */
  private static final int RUNGS = 12;

  private final Mission mission;
  private final int uav;
  private final Uav craft;
  private final List<Airspaces.ZoneLimit> prisms;
  private final StartParameters.Height wish;
  private final double ascent;
  private final double descent;

  /** The prisms are those that the UAV flies over or stays within. The duration is fixed. */
  HeightProfile(
      Mission mission, int uav, List<Airspaces.ZoneLimit> prisms, StartParameters.Height wish) {
    this.mission = mission;
    this.uav = uav;
    this.prisms = prisms;
    this.wish = wish;
    craft = mission.uavs().get(uav);
    ascent = climbLimit(true);
    descent = climbLimit(false);
  }

  /** Returns the seconds that it takes to climb or descend from pin to pin. */
  double climbTime() {
    double[] pinned =
        mission.on(uav, Constraint.PositionPin.class).stream()
            .sorted(Comparator.comparingInt(Constraint.PositionPin::state))
            .map(Constraint.PositionPin::height)
            .filter(Objects::nonNull)
            .mapToDouble(height -> height)
            .toArray();
    double rise = pinned.length < 2 ? 0 : pinned[pinned.length - 1] - pinned[0];
    return rise == 0 ? 0 : Math.abs(rise) / Math.max(1e-9, rise > 0 ? ascent : descent);
  }

  Spline lift(Spline path) {
    if (craft.isLevel()) {
      return path;
    }
    int points = mission.slots() + 2;
    double[] floor = new double[points];
    double[] ceiling = new double[points];
    Arrays.fill(floor, craft.lowest());
    Arrays.fill(ceiling, craft.highest());
    applyLimits(path, floor, ceiling);
    double[] heights = new double[points];
    Arrays.setAll(heights, i -> wished(path, i));
    if (!mission.on(uav, Constraint.ClosedLoop.class).isEmpty()) {
      double base =
          Math.min(
              Math.min(ceiling[0], ceiling[points - 1]),
              Math.max(heights[0], Math.max(floor[0], floor[points - 1])));
      fix(floor, ceiling, new Window(0, 0), base);
      fix(floor, ceiling, new Window(mission.slots(), mission.slots()), base);
    }
    double up = ascent * mission.slot();
    double down = descent * mission.slot();
    for (int i = 1; i < points; i++) {
      int j = points - 1 - i;
      floor[j] = Math.max(floor[j], floor[j + 1] - up);
      ceiling[j] = Math.min(ceiling[j], ceiling[j + 1] + down);
    }
    for (int i = 0; i < points; i++) {
      double reached =
          i == 0
              ? heights[0]
              : Doubles.constrainToRange(heights[i], heights[i - 1] - down, heights[i - 1] + up);
      heights[i] = Math.min(ceiling[i], Math.max(floor[i], reached));
    }
    return path.withHeights(heights);
  }

  private void applyLimits(Spline path, double[] floor, double[] ceiling) {
    for (Constraint.AltitudeLimit limit : mission.on(uav, Constraint.AltitudeLimit.class)) {
      bound(limit.ceiling() ? ceiling : floor, limit.window(), limit.limit(), limit.ceiling());
    }
    for (Airspaces.ZoneLimit rule : prisms) {
      if (rule.inside()) {
        bound(ceiling, rule.window(), rule.top(), true);
        continue;
      }
      double safe = rule.top() + CLEARANCE * (craft.highest() - rule.top());
      Geometry base = ZoneOutlines.of(rule.zone());
      for (int n = rule.window().first(); n <= rule.window().last(); n++) {
        if (base.isWithinDistance(ZoneOutlines.line(path.control(n), path.control(n + 1)), 0)) {
          bound(
              floor, new Window(Math.max(0, n - 1), Math.min(mission.slots(), n + 1)), safe, false);
        }
      }
    }
    for (Constraint.PositionPin pin : mission.on(uav, Constraint.PositionPin.class)) {
      fix(floor, ceiling, new Window(pin.state(), pin.state()), pin.height());
    }
    for (Constraint.PositionHold hold : mission.on(uav, Constraint.PositionHold.class)) {
      fix(floor, ceiling, hold.window(), hold.height());
    }
  }

  private static void bound(double[] bounds, Window window, double height, boolean above) {
    for (int i = window.first(); i <= window.last() + 1; i++) {
      bounds[i] = above ? Math.min(bounds[i], height) : Math.max(bounds[i], height);
    }
  }

  private static void fix(
      double[] floor, double[] ceiling, Window window, @Nullable Double height) {
    if (height != null) {
      Arrays.fill(floor, window.first(), window.last() + 2, height);
      Arrays.fill(ceiling, window.first(), window.last() + 2, height);
    }
  }

  private double wished(Spline path, int point) {
    return switch (wish) {
      case LOW -> craft.lowest();
      case MIDDLE -> (craft.lowest() + craft.highest()) / 2;
      case HIGH -> craft.highest();
      case BEST_GAIN -> bestGain(path.control(point), point * mission.slot());
    };
  }

  /** Where a steep link is a clear one, the best height grows with the distance to the node. */
  private double bestGain(Vec place, double time) {
    List<Station> nodes = mission.stations().isEmpty() ? mission.sites() : mission.stations();
    if (mission.radio() == null || nodes.isEmpty()) {
      return craft.lowest();
    }
    Vec3 nearest =
        nodes.stream()
            .map(node -> node.track().at(time))
            .min(Comparator.comparingDouble(ground -> ground.horizontal().distance(place)))
            .orElseThrow();
    PathLoss loss = new PathLoss(mission.channel(), true);
    double squared = nearest.horizontal().minus(place).squaredNorm();
    double best = craft.lowest();
    double most = 0;
    for (int rung = 0; rung <= RUNGS; rung++) {
      double part = (double) rung / RUNGS;
      double height = craft.lowest() + part * part * (craft.highest() - craft.lowest());
      double gain = loss.gain(squared, height - nearest.z(), false);
      if (gain > most) {
        most = gain;
        best = height;
      }
    }
    return best;
  }

  private double climbLimit(boolean upward) {
    double limit =
        mission.on(uav, Constraint.ClimbLimit.class).stream()
            .filter(it -> it.ceiling() == upward && 2 * it.window().slots() > mission.slots())
            .mapToDouble(it -> upward ? it.limit() : -it.limit())
            .min()
            .orElse(
                Math.max(
                    craft.topSpeed() / 2,
                    4 * (craft.highest() - craft.lowest()) / mission.duration()));
    return CLIMB * Math.max(0, limit);
  }
}
