package org.uavc.internal.proof;

import java.util.List;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Edge;
import org.uavc.internal.physics.Fence;

/** Distances between whole areas. */
final class Shapes {
  private Shapes() {}

  static Zone.Circle disc(Vec centre, double radius) {
    return new Zone.Circle("", centre, radius);
  }

  /** Returns a disc that holds an area, though not always the smallest. */
  static Zone.Circle around(Zone area) {
    if (area instanceof Zone.Circle circle) {
      return circle;
    }
    List<Vec> corners = ((Zone.Polygon) area).corners();
    var east = corners.stream().mapToDouble(Vec::x).summaryStatistics();
    var north = corners.stream().mapToDouble(Vec::y).summaryStatistics();
    Vec centre = new Vec(east.getMin() + east.getMax(), north.getMin() + north.getMax()).times(0.5);
    return disc(centre, corners.stream().mapToDouble(centre::distance).max().orElseThrow());
  }

  /** Returns the least distance between two areas; 0 if they meet. */
  static double gap(Zone one, Zone other) {
    if (one instanceof Zone.Circle circle) {
      return Math.max(0, Fence.of(other, false).clearance(circle.centre()) - circle.radius());
    }
    if (other instanceof Zone.Circle) {
      return gap(other, one);
    }
    var first = (Zone.Polygon) one;
    var second = (Zone.Polygon) other;
    return startsIn(first, second) || startsIn(second, first) ? 0 : betweenBorders(first, second);
  }

  /** Returns how far inside an outer area all of an inner one lies; 0 if some of it does not. */
  static double depth(Zone inner, Zone outer) {
    Fence fence = Fence.of(outer, true);
    if (inner instanceof Zone.Circle circle) {
      return Math.max(0, fence.clearance(circle.centre()) - circle.radius());
    }
    var polygon = (Zone.Polygon) inner;
    if (outer instanceof Zone.Polygon border) {
      return startsIn(polygon, border) ? betweenBorders(polygon, border) : 0;
    }
    return Math.max(
        0, polygon.corners().stream().mapToDouble(fence::clearance).min().orElseThrow());
  }

  private static boolean startsIn(Zone.Polygon polygon, Zone area) {
    return Fence.of(area, true).clearance(polygon.corners().get(0)) >= 0;
  }

  private static double betweenBorders(Zone.Polygon one, Zone.Polygon other) {
    List<Edge> others = Edge.around(other.corners());
    return Edge.around(one.corners()).stream()
        .flatMapToDouble(edge -> others.stream().mapToDouble(edge::distance))
        .min()
        .orElseThrow();
  }
}
