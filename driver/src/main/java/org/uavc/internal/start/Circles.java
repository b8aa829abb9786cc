package org.uavc.internal.start;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/**
 * The paper's start: each UAV circles the centre of a cluster at its stations' mean distance, at 3
 * and 4 m/s in turn, anticlockwise from the east. Speeds and radii give way to a UAV's own limits.
 */
public record Circles(Mission mission, Clusters clusters) {
  /** Room for the difference between a circle and the parabolas that follow it. */
  private static final double ROOM = 1.05;

  /** No circle turns by more than this in a slot, in radians. */
  private static final double SHARPEST = 0.5;

  public static Circles of(Mission mission, long seed) {
    List<Vec> stations = mission.stations().stream().map(Station::position).toList();
    return new Circles(mission, Clusters.of(stations, mission.uavs().size(), new Random(seed)));
  }

  public List<Spline> paths() {
    return IntStream.range(0, mission.uavs().size()).mapToObj(this::path).toList();
  }

  private Spline path(int uav) {
    double least =
        mission.on(uav, Constraint.MinSpeed.class).stream()
            .mapToDouble(Constraint.MinSpeed::limit)
            .max()
            .orElse(0);
    double speed =
        Math.min(mission.uavs().get(uav).topSpeed(), Math.max(3 + uav % 2, ROOM * least));
    double radius = Math.max(clusters.radius(uav), speed * mission.slot() / SHARPEST);
    for (Constraint.MaxAcceleration limit : mission.on(uav, Constraint.MaxAcceleration.class)) {
      radius = Math.max(radius, ROOM * speed * speed / limit.limit());
    }
    radius = Math.max(radius, 1e-9);
    Vec centre = clusters.centres().get(uav);
    if (clusters.members().get(uav).isEmpty()) {
      // A UAV too many circles outside the others.
      double apart =
          mission.all(Constraint.Separation.class).stream()
              .mapToDouble(Constraint.Separation::limit)
              .max()
              .orElse(0);
      radius += ROOM * uav * apart;
    }
    double size = radius;
    return Spline.along(
        time -> centre.plus(Vec.polar(size, speed * time / size)), mission.slots(), mission.slot());
  }
}
