package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.town.Extent;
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
  /**
   * A face pivots at least this part of the way from the eye, or a small move would swing it
   * wildly.
   */
  private static final double NEAREST_PIVOT = 0.02;

  /**
   * One side of a cell.
   *
   * @param lever how many times as much room the same move gives if the eye makes it. The face then
   *     pivots on the wall's edge, so this is right to first order
   */
  record Face(HalfSpace side, double lever) {}

  /** Returns a cell around a point that is in sight, all of which is. */
  List<Face> lit(Vec3 point, double lookahead) {
    List<Face> cell = new ArrayList<>();
    TownCell.of(
        town,
        lookahead,
        box -> box,
        box -> gap(box, point),
        (building, sides) -> {
          double top = building.extent().top();
          List<Map.Entry<Walls.Wall, Face>> cuts = new ArrayList<>();
          for (Walls.Wall wall : building.walls().outer()) {
            widest(faces(wall, top, point), point)
                .ifPresent(face -> cuts.add(Map.entry(wall, face)));
          }
          cuts.sort(Comparator.comparingDouble(cut -> cut.getValue().side().room(point)));
          for (Map.Entry<Walls.Wall, Face> cut : cuts) {
            if (cut.getValue().side().room(point) < lookahead
                && sides.stream().noneMatch(side -> hides(side, cut.getKey(), top))) {
              sides.add(cut.getValue().side());
              cell.add(cut.getValue());
            }
          }
        });
    return cell;
  }

  /** Returns a cell around a point that is out of sight, all of which is. */
  List<Face> dark(Vec3 point) {
    return Stream.ofNullable(town.blocker(eye, point))
        .flatMap(
            it -> it.walls().inner().stream().map(wall -> faces(wall, it.extent().top(), point)))
        .filter(faces -> room(faces, point) < 0)
        .min(Comparator.comparingDouble(faces -> room(faces, point)))
        .orElse(List.of())
        .stream()
        .map(face -> new Face(face.side().opposite(), face.lever()))
        .toList();
  }

  /** Returns the outsides of a shadow's faces; none for a wall that the eye sees edge-on. */
  private List<Face> faces(Walls.Wall wall, double top, Vec3 point) {
    Vec from = wall.from().minus(eye.horizontal());
    Vec to = wall.to().minus(eye.horizontal());
    Vec line = point.minus(eye).horizontal();
    Vec normal = to.minus(from).left().unitOr(Vec.ZERO);
    Vec away = normal.times(Math.signum(normal.dot(from)));
    double distance = away.dot(from);
    if (distance < TownCell.ON_SIDE) {
      return List.of();
    }
    double turn = Math.signum(from.cross(to));
    return List.of(
        new Face(throughEye(Vec3.of(away.times(-1), 0)).raised(-distance), 0),
        pivoted(Vec3.of(away.times(eye.z() - top), distance), away.dot(line) / distance),
        pivoted(Vec3.of(from.left().times(-turn), 0), from.dot(line) / from.squaredNorm()),
        pivoted(Vec3.of(to.left().times(turn), 0), to.dot(line) / to.squaredNorm()));
  }

  /** The point lies so many times as far from the eye as the pivot. */
  private Face pivoted(Vec3 normal, double ratio) {
    return new Face(throughEye(normal), Math.min(ratio, 1 / NEAREST_PIVOT) - 1);
  }

  private HalfSpace throughEye(Vec3 normal) {
    Vec3 unit = normal.times(1 / normal.norm());
    return new HalfSpace(unit, unit.dot(eye));
  }

  private static Optional<Face> widest(List<Face> faces, Vec3 point) {
    return faces.stream().max(Comparator.comparingDouble(face -> face.side().room(point)));
  }

  /** Returns how far outside a shadow a point is, at least. */
  private static double room(List<Face> faces, Vec3 point) {
    return widest(faces, point)
        .map(face -> face.side().room(point))
        .orElse(Double.POSITIVE_INFINITY);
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
