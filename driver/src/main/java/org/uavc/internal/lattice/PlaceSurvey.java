package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.motion.FlightLimits;
import org.uavc.internal.physics.ZoneBorder;
import org.uavc.internal.town.Skyline;

/**
 * The tolls that the limits on a UAV's place ask at a state, as worths that are never positive. A
 * place in a building or at a forbidden height is worth −∞.
 */
record PlaceSurvey(Outlook outlook) {
  /** A place may miss a limit by so many metres, since steps end on their limits. */
  private static final double ROUNDING = 1e-3;

  List<double[]> tolls(int state, Mesh mesh) {
    Iterate at = outlook.at();
    Mission mission = at.mission();
    int uav = outlook.uav();
    List<double[]> tolls = new ArrayList<>(List.of(air(state, mesh)));
    for (Constraint constraint : mission.constraints()) {
      if (!(constraint instanceof Constraint.OnUav limit) || !limit.uavs().contains(uav)) {
        continue;
      }
      if (limit instanceof Constraint.Inside it && covers(it.window(), state)) {
        tolls.add(zone(mesh, it.zone(), true));
      } else if (limit instanceof Constraint.Outside it && covers(it.window(), state)) {
        tolls.add(zone(mesh, it.zone(), false));
      } else if (limit instanceof Constraint.MaxDistance it && covers(it.window(), state)) {
        tolls.add(
            zone(mesh, new Zone.Circle("", partner(it, it.target(), state), it.limit()), true));
      } else if (limit instanceof Constraint.MinDistance it && covers(it.window(), state)) {
        tolls.add(
            zone(mesh, new Zone.Circle("", partner(it, it.target(), state), it.limit()), false));
      } else if (limit instanceof Constraint.Separation it && covers(it.window(), state)) {
        Vec3 other = at.place(it.uav() == uav ? it.other() : it.uav(), state);
        tolls.add(
            toll(
                List.of(mesh, other, it.limit()),
                mesh,
                place -> place.minus(other).norm() - it.limit()));
      }
    }
    return tolls;
  }

  private static boolean covers(Window window, int state) {
    return window.first() <= state && state <= window.last();
  }

  private Vec partner(Constraint.OnUav limit, Target target, int state) {
    Iterate at = outlook.at();
    return target.accept(
        new Target.Visitor<Vec>() {
          @Override
          public Vec point(Target.Fixed point) {
            return point.position();
          }

          @Override
          public Vec moving(Target.Moving node) {
            return node.track().at(state * at.slot()).horizontal();
          }

          @Override
          public Vec other(Target.Other peer) {
            return at.path(peer.uav() == outlook.uav() ? limit.uav() : peer.uav()).position(state);
          }
        });
  }

  private double[] zone(Mesh mesh, Zone zone, boolean inside) {
    return toll(List.of(mesh, zone, inside), mesh, ZoneBorder.of(zone, inside)::clearance);
  }

  private double[] toll(List<?> sources, Mesh mesh, ToDoubleFunction<Vec3> room) {
    double unit = outlook.at().model().length();
    return each(
        sources,
        mesh,
        LatticeTuning.FUNCTION,
        place -> {
          double left = room.applyAsDouble(place);
          return left < -ROUNDING ? LatticeTuning.TOLL * (left / unit - 1) : 0;
        });
  }

  private double[] air(int state, Mesh mesh) {
    FlightLimits.Interval heights =
        outlook.at().model().pins(outlook.uav()).limits().altitude().at(state);
    Skyline town = outlook.town();
    return each(
        List.of(mesh, heights),
        mesh,
        outlook.sightCost(),
        place ->
            Math.abs(place.z() - heights.middle()) <= heights.width() / 2 + ROUNDING
                    && town.isFlyable(place, place)
                ? 0
                : Double.NEGATIVE_INFINITY);
  }

  private double[] each(List<?> sources, Mesh mesh, double cost, ToDoubleFunction<Vec3> worth) {
    return outlook
        .memo()
        .of(
            sources,
            cost,
            () ->
                IntStream.range(0, mesh.size()).mapToObj(mesh::place).mapToDouble(worth).toArray());
  }
}
