package org.uavc.internal.town;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** The outline of a footprint, seen from above. */
public final class Walls {
  /** A line that goes no deeper than this into a building, in metres, only grazes it. */
  static final double GRAZING = 1e-9;

  /** A crossing this near to a corner or an end, as a part of the length, needs a closer look. */
  private static final double DOUBTFUL = 1e-7;

  /** A polygon of so many sides stays within 0.2 % of the radius of a circle. */
  private static final int ROUND_SIDES = 64;

  /** One straight wall. */
  public record Wall(Vec from, Vec to) {
    double distance(Vec point) {
      return Walls.distance(from, to, point);
    }
  }

  private final Zone footprint;
  private final List<Wall> all;

  Walls(Zone footprint) {
    this.footprint = footprint;
    all = around(footprint.accept(new Rings(1 / Math.cos(Math.PI / ROUND_SIDES))));
  }

  private static List<Wall> around(List<List<Vec>> rings) {
    List<Wall> walls = new ArrayList<>();
    for (List<Vec> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        walls.add(new Wall(ring.get(i), ring.get((i + 1) % ring.size())));
      }
    }
    return walls;
  }

  /** Returns walls that enclose the footprint. They hide all that it hides. */
  public List<Wall> outer() {
    return all;
  }

  /** Returns walls within it. It hides all that they hide. */
  public List<Wall> inner() {
    return footprint instanceof Zone.Circle ? around(footprint.accept(new Rings(1))) : all;
  }

  Extent extent(double top, double clearance) {
    return all.stream()
        .map(Wall::from)
        .map(at -> new Extent(at.x(), at.y(), at.x(), at.y(), top, clearance))
        .reduce(Extent::with)
        .orElseThrow();
  }

  /** Returns whether a stretch of a chord goes inside, or nearer to a wall than a clearance. */
  boolean meet(Chord chord, double first, double last, double clearance) {
    Vec start = new Vec(chord.x(), chord.y());
    Vec run = new Vec(chord.dx(), chord.dy());
    Vec from = start.plus(first, run);
    Vec to = start.plus(last, run);
    if (footprint instanceof Zone.Circle round) {
      return distance(from, to, round.centre()) < round.radius() + clearance - GRAZING;
    }
    if (clearance > 0) {
      for (Wall wall : all) {
        double ends = Math.min(wall.distance(from), wall.distance(to));
        if (Math.min(ends, distance(from, to, wall.from())) < clearance - DOUBTFUL) {
          return true;
        }
      }
    }
    return enclosePart(from, to);
  }

  /** A line that crosses no wall lies on one side of all. One through a corner is cut there. */
  private boolean enclosePart(Vec from, Vec to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    for (Wall wall : all) {
      double ex = wall.to().x() - wall.from().x();
      double ey = wall.to().y() - wall.from().y();
      double fx = wall.from().x() - from.x();
      double fy = wall.from().y() - from.y();
      double cross = dx * ey - dy * ex;
      double t = (fx * ey - fy * ex) / cross;
      double along = Math.abs((fx * dy - fy * dx) / cross - 0.5);
      if (along < 0.5 + DOUBTFUL
          && Math.abs(t - 0.5) < 0.5 - DOUBTFUL
          && Math.min(t, 1 - t) * Math.abs(cross) > GRAZING * (Math.abs(ex) + Math.abs(ey))) {
        Vec cut = new Vec(from.x() + t * dx, from.y() + t * dy);
        return along < 0.5 - DOUBTFUL || enclosePart(from, cut) || enclosePart(cut, to);
      }
    }
    return enclose(new Vec(from.x() + dx / 2, from.y() + dy / 2));
  }

  /** Counts the walls to the east of a point. One on a wall is outside. */
  private boolean enclose(Vec point) {
    boolean inside = false;
    for (Wall wall : all) {
      double ex = wall.to().x() - wall.from().x();
      double ey = wall.to().y() - wall.from().y();
      double cross = ex * (point.y() - wall.from().y()) - ey * (point.x() - wall.from().x());
      if (Math.abs(cross) <= GRAZING * (Math.abs(ex) + Math.abs(ey))
          && wall.distance(point) <= GRAZING) {
        return false;
      }
      inside ^=
          (wall.from().y() > point.y()) != (wall.to().y() > point.y()) && (cross > 0) == (ey > 0);
    }
    return inside;
  }

  private static double distance(Vec from, Vec to, Vec point) {
    Vec run = to.minus(from);
    double part = run.squaredNorm() > 0 ? point.minus(from).dot(run) / run.squaredNorm() : 0;
    return point.distance(from.plus(Math.max(0, Math.min(1, part)), run));
  }

  /** The corners of a round footprint lie so many radii from its centre. */
  private record Rings(double radii) implements Zone.Visitor<List<List<Vec>>> {
    @Override
    public List<List<Vec>> circle(Zone.Circle circle) {
      double half = Math.PI / ROUND_SIDES;
      return List.of(
          IntStream.range(0, ROUND_SIDES)
              .mapToObj(i -> Vec.polar(radii * circle.radius(), (2 * i + 1) * half))
              .map(circle.centre()::plus)
              .toList());
    }

    @Override
    public List<List<Vec>> polygon(Zone.Polygon polygon) {
      return List.of(polygon.corners());
    }

    @Override
    public List<List<Vec>> region(Zone.Region region) {
      return region.rings();
    }

    @Override
    public List<List<Vec>> prism(Zone.Prism prism) {
      return prism.base().accept(this);
    }
  }
}
