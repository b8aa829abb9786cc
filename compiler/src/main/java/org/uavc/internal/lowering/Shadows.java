package org.uavc.internal.lowering;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.town.Extent;
import org.uavc.internal.town.Lot;
import org.uavc.internal.town.Skyline;
import org.uavc.internal.town.Walls;

/**
 * The shadows that a town casts from one point, the eye.
 *
 * <p>A wall's shadow is convex. Its four faces are the wall itself, and the planes through the eye
 * and the wall's top and sides. A point outside any one of them is not hidden by that wall, so one
 * face of each wall gives a convex cell that is in sight. The shadow itself is one that is not.
 */
record Shadows(Skyline town, Vec3 eye) {
  /** Returns a cell around a point that is in sight, all of which is. */
  List<HalfSpace> lit(Vec3 point, double lookahead) {
    return TownCell.of(
        town,
        lookahead,
        box -> box,
        box -> gap(box, point),
        (building, sides) -> {
          double top = building.extent().top();
          building.walls().all().stream()
              .flatMap(wall -> widest(faces(wall, top), point).map(face -> Map.entry(wall, face)))
              .filter(cut -> cut.getValue().room(point) < lookahead)
              .sorted(Comparator.comparingDouble(cut -> cut.getValue().room(point)))
              .filter(cut -> sides.stream().noneMatch(side -> hides(side, cut.getKey(), top)))
              .forEachOrdered(cut -> sides.add(cut.getValue()));
        });
  }

  /** Returns a cell around a point that is out of sight, all of which is. */
  List<HalfSpace> dark(Vec3 point) {
    Lot.Solid building = town.blocker(eye, point);
    return Stream.ofNullable(building)
        .flatMap(it -> it.walls().all().stream().map(wall -> faces(wall, it.extent().top())))
        .filter(faces -> !faces.isEmpty() && most(faces, point) < 0)
        .min(Comparator.comparingDouble(faces -> most(faces, point)))
        .orElse(List.of())
        .stream()
        .map(HalfSpace::opposite)
        .toList();
  }

  /** Returns the outsides of a shadow's faces; none for a wall that the eye sees edge-on. */
  private List<HalfSpace> faces(Walls.Wall wall, double top) {
    Vec from = wall.from().minus(eye.horizontal());
    Vec to = wall.to().minus(eye.horizontal());
    Vec normal = to.minus(from).left().unitOr(Vec.ZERO);
    Vec away = normal.times(Math.signum(normal.dot(from)));
    double distance = away.dot(from);
    if (distance < TownCell.ON_SIDE) {
      return List.of();
    }
    double turn = Math.signum(from.cross(to));
    return List.of(
        throughEye(Vec3.of(away.times(-1), 0)).raised(-distance),
        throughEye(Vec3.of(away.times(eye.z() - top), distance)),
        throughEye(Vec3.of(from.left().times(-turn), 0)),
        throughEye(Vec3.of(to.left().times(turn), 0)));
  }

  private HalfSpace throughEye(Vec3 normal) {
    Vec3 unit = normal.times(1 / normal.norm());
    return new HalfSpace(unit, unit.dot(eye));
  }

  private static Stream<HalfSpace> widest(List<HalfSpace> faces, Vec3 point) {
    return faces.stream().max(Comparator.comparingDouble(face -> face.room(point))).stream();
  }

  private static double most(List<HalfSpace> faces, Vec3 point) {
    return Collections.max(faces.stream().map(face -> face.room(point)).toList());
  }

  private static boolean hides(HalfSpace side, Walls.Wall wall, double top) {
    return Math.max(side.room(Vec3.of(wall.from(), top)), side.room(Vec3.of(wall.to(), top)))
        <= TownCell.ON_SIDE;
  }

  /**
   * The line passes beside a box or over it. A gap at the box grows on the way to the point, as a
   * lever's swing does.
   */
  private double gap(Extent box, Vec3 point) {
    Vec3 line = point.minus(eye);
    double length = Math.max(TownCell.ON_SIDE, line.horizontal().norm());
    Vec centre = box.centre().minus(eye.horizontal());
    double radius = box.radius();
    double along = centre.dot(line.horizontal()) / length;
    double middle = Math.max(0, Math.min(1, along / length));
    double near = Math.max(0, Math.min(1, (along - radius) / length));
    double far = Math.min(1, (centre.norm() + radius) / length);
    double beside = centre.distance(line.horizontal().times(middle)) - radius;
    double over = eye.z() + line.z() * (line.z() > 0 ? near : far) - box.top();
    return Math.max(beside, over * length / Math.max(length, line.norm())) / far;
  }
}
