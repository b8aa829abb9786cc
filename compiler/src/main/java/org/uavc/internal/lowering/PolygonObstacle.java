package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * The inside or the outside of an area with straight edges. It may be concave, and have holes and
 * several parts.
 *
 * <p>Nearest edge first, a half-plane parts the hull from the edge, and edges that lie behind it
 * need none. The cell holds the hull and meets no edge, so all of it is on the hull's side. A hull
 * on the wrong side is drawn to the nearest point of the border.
 */
final class PolygonObstacle implements Obstacle {
  /** A corner no deeper than this on the wrong side, in metres, is on the border. */
  private static final double BORDER = 2 * Lowering.TOLERANCE_METRES;

  /** Two ways out that meet at more than this cosine would tear a path apart. */
  private static final double OPPOSED = -0.3;

  /** The free side of an edge is to its left. */
  private record Edge(Vec3 from, Vec3 to, List<Vec> ring) {
    double distance(Vec3 point) {
      return Hull.nearest(from, to, point).minus(point).norm();
    }
  }

  /** The half-plane that parts a hull from an edge by the gap. */
  private record Cut(Edge edge, HalfSpace side, double gap) {
    boolean hides(Edge other) {
      return Math.max(side.room(other.from()), side.room(other.to())) <= 1e-9;
    }
  }

  private final boolean freeInside;
  private final List<Edge> edges = new ArrayList<>();
  private final Envelope bounds = new Envelope();

  /** A coastline has thousands of edges, and few of them are near any one slot. */
  private final STRtree index = new STRtree();

  /** The area lies to the left of each ring's edges. */
  PolygonObstacle(List<List<Vec>> rings, boolean freeInside) {
    this.freeInside = freeInside;
    for (List<Vec> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Vec3 from = Vec3.of(ring.get(i), 0);
        Vec3 to = Vec3.of(ring.get((i + 1) % ring.size()), 0);
        Envelope box = new Envelope(from.x(), to.x(), from.y(), to.y());
        bounds.expandToInclude(box);
        index.insert(box, edges.size());
        edges.add(freeInside ? new Edge(from, to, ring) : new Edge(to, from, ring));
      }
    }
    index.build();
  }

  @Override
  public List<HalfSpace> cell(Hull hull, double lookahead) {
    HalfSpace escape = escape(hull);
    if (escape != null) {
      return List.of(escape);
    }
    Vec3 anchor = hull.anchor();
    double reach = hull.reach() + Math.max(0, lookahead);
    List<Cut> near = new ArrayList<>();
    for (Edge edge :
        within(anchor.x() - reach, anchor.x() + reach, anchor.y() - reach, anchor.y() + reach)) {
      if (edge.distance(anchor) <= reach) {
        near.add(part(hull, edge));
      }
    }
    near.sort(Comparator.comparingDouble(Cut::gap));
    List<Cut> cell = new ArrayList<>();
    for (Cut cut : near) {
      if (cell.stream().noneMatch(chosen -> chosen.hides(cut.edge()))) {
        cell.add(cut);
      }
    }
    return cell.stream().map(Cut::side).toList();
  }

  @Override
  public boolean engulfs(Hull hull) {
    return true;
  }

  /**
   * Where a path goes right through a closed area, its arcs would leave by opposite borders, and
   * the crossing would stay. They are all pushed past the area's left or right end instead.
   */
  @Override
  public @Nullable HalfSpace commonExit(List<Hull> run) {
    List<Vec3> ways = new ArrayList<>();
    for (Hull hull : run) {
      cell(hull, 0).stream()
          .filter(side -> side.room(hull) < -BORDER)
          .forEach(side -> ways.add(side.normal()));
    }
    if (ways.stream().noneMatch(way -> way.dot(ways.get(0)) < OPPOSED)) {
      return null;
    }
    List<Vec> ring = nearestEdge(run.get(run.size() / 2).anchor()).ring();
    if (Orientation.isCCWArea(closed(ring)) == freeInside) {
      // This ring encloses free space, so it has no end to go around.
      return null;
    }
    Vec course =
        run.get(run.size() - 1).corner(Arc.LAST).minus(run.get(0).corner(Arc.FIRST)).horizontal();
    Vec left = course.unitOr(ways.get(0).horizontal()).left();
    return Stream.of(left, left.times(-1))
        .map(
            side ->
                new HalfSpace(
                    Vec3.of(side, 0), ring.stream().mapToDouble(side::dot).max().orElseThrow()))
        .max(Comparator.comparingDouble(side -> run.stream().mapToDouble(side::room).sum()))
        .orElseThrow();
  }

  private Edge nearestEdge(Vec3 point) {
    return Collections.min(edges, Comparator.comparingDouble(edge -> edge.distance(point)));
  }

  private static Coordinate[] closed(List<Vec> ring) {
    return Stream.concat(ring.stream(), Stream.of(ring.get(0)))
        .map(corner -> new Coordinate(corner.x(), corner.y()))
        .toArray(Coordinate[]::new);
  }

  /** Returns the way back for the corner that is deepest on the wrong side, if there is one. */
  private @Nullable HalfSpace escape(Hull hull) {
    HalfSpace way = null;
    double deepest = BORDER;
    for (Vec3 corner : hull.corners()) {
      if (locate(corner) == (freeInside ? Location.EXTERIOR : Location.INTERIOR)) {
        Edge edge = nearestEdge(corner);
        Vec3 border = Hull.nearest(edge.from(), edge.to(), corner);
        double depth = border.minus(corner).norm();
        if (depth > deepest) {
          deepest = depth;
          Vec3 normal = border.minus(corner).times(1 / depth);
          way = new HalfSpace(normal, normal.dot(border));
        }
      }
    }
    return way;
  }

  private int locate(Vec3 point) {
    if (!bounds.contains(point.x(), point.y())) {
      return Location.EXTERIOR;
    }
    RayCrossingCounter ray = new RayCrossingCounter(coordinate(point));
    for (Edge edge : within(point.x(), bounds.getMaxX(), point.y(), point.y())) {
      ray.countSegment(coordinate(edge.from()), coordinate(edge.to()));
    }
    return ray.getLocation();
  }

  /** Returns the edges whose boxes meet a box. */
  private List<Edge> within(double west, double east, double south, double north) {
    List<Edge> found = new ArrayList<>();
    index.query(
        new Envelope(west, east, south, north), number -> found.add(edges.get((Integer) number)));
    return found;
  }

  private static Coordinate coordinate(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Returns the half-plane with the widest gap, or the least overlap, between hull and edge. */
  private static Cut part(Hull hull, Edge edge) {
    Vec free = edge.to().minus(edge.from()).horizontal().left().unitOr(Vec.ZERO);
    Cut best = cut(hull, edge, free);
    List<Vec> directions = new ArrayList<>();
    directions.add(hull.nearestTo(edge.from()).minus(edge.from()).horizontal());
    directions.add(hull.nearestTo(edge.to()).minus(edge.to()).horizontal());
    directions.addAll(hull.sideNormals());
    for (Vec direction : directions) {
      Vec normal = direction.unitOr(free);
      Cut cut = cut(hull, edge, normal);
      // An overlap is never resolved toward the forbidden side.
      boolean sound = cut.gap() > 2 * BORDER || normal.dot(free) > -0.9;
      best = sound && cut.gap() > best.gap() ? cut : best;
    }
    Cut behind = cut(hull, edge, free.times(-1));
    return behind.gap() > Math.max(best.gap(), 2 * BORDER) ? behind : best;
  }

  private static Cut cut(Hull hull, Edge edge, Vec direction) {
    Vec3 normal = Vec3.of(direction, 0);
    HalfSpace side =
        new HalfSpace(normal, Math.max(normal.dot(edge.from()), normal.dot(edge.to())));
    return new Cut(edge, side, side.room(hull));
  }
}
