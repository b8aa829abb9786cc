package org.uavc.internal.proof;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.PolygonSide;
import org.uavc.internal.physics.ZoneBorder;

/** Ground that a zone covers: a disc, or polygons with holes. It measures between whole areas. */
final class GroundArea {
  /** A disc that holds all of it, though not always the smallest. */
  final Vec centre;

  final double radius;

  /** The outlines and holes; none for a disc. */
  private final List<List<Vec>> rings;

  private final ZoneBorder border;

  private GroundArea(Vec centre, double radius, List<List<Vec>> rings, Zone zone) {
    this.centre = centre;
    this.radius = radius;
    this.rings = rings;
    this.border = ZoneBorder.of(zone, true);
  }

  static GroundArea disc(Vec centre, double radius) {
    return new GroundArea(centre, radius, List.of(), new Zone.Circle("", centre, radius));
  }

  static GroundArea of(Zone zone) {
    return zone.accept(
        new Zone.Visitor<GroundArea>() {
          @Override
          public GroundArea circle(Zone.Circle circle) {
            return disc(circle.centre(), circle.radius());
          }

          @Override
          public GroundArea polygon(Zone.Polygon polygon) {
            return within(List.of(polygon.corners()), polygon);
          }

          @Override
          public GroundArea region(Zone.Region region) {
            return within(region.rings(), region);
          }

          @Override
          public GroundArea prism(Zone.Prism prism) {
            return of(prism.base());
          }
        });
  }

  /** Returns the height that a zone reaches, which may be infinite. */
  static double top(Zone zone) {
    return zone.accept(
        new Zone.Visitor<Double>() {
          @Override
          public Double circle(Zone.Circle circle) {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public Double polygon(Zone.Polygon polygon) {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public Double region(Zone.Region region) {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public Double prism(Zone.Prism prism) {
            return prism.top();
          }
        });
  }

  private static GroundArea within(List<List<Vec>> rings, Zone zone) {
    List<Vec> corners = rings.stream().flatMap(List::stream).toList();
    var east = corners.stream().mapToDouble(Vec::x).summaryStatistics();
    var north = corners.stream().mapToDouble(Vec::y).summaryStatistics();
    Vec centre = new Vec(east.getMin() + east.getMax(), north.getMin() + north.getMax()).times(0.5);
    return new GroundArea(
        centre, corners.stream().mapToDouble(centre::distance).max().orElseThrow(), rings, zone);
  }

  /** Returns the least distance to another area; 0 if they meet. */
  double gap(GroundArea other) {
    if (rings.isEmpty()) {
      return Math.max(0, -other.depthOf(centre) - radius);
    }
    if (other.rings.isEmpty()) {
      return other.gap(this);
    }
    return corners().anyMatch(other::holds) || other.corners().anyMatch(this::holds)
        ? 0
        : betweenBorders(other);
  }

  /** Returns how far inside an outer area all of this one lies; 0 if some of it does not. */
  double depth(GroundArea outer) {
    if (rings.isEmpty()) {
      return Math.max(0, outer.depthOf(centre) - radius);
    }
    if (outer.rings.isEmpty()) {
      return Math.max(
          0, rings.stream().flatMap(List::stream).mapToDouble(outer::depthOf).min().orElseThrow());
    }
    // A ring of the outer area that lies within this one is a hole under it.
    return corners().allMatch(outer::holds) && outer.corners().noneMatch(this::holds)
        ? betweenBorders(outer)
        : 0;
  }

  private double depthOf(Vec point) {
    return border.clearance(Vec3.of(point, 0));
  }

  private boolean holds(Vec point) {
    return depthOf(point) >= 0;
  }

  /** Returns one corner of each ring. If no borders cross, it tells on which side its ring lies. */
  private Stream<Vec> corners() {
    return rings.stream().map(ring -> ring.get(0));
  }

  private double betweenBorders(GroundArea other) {
    List<PolygonSide> theirs = other.edges().toList();
    return edges()
        .flatMapToDouble(edge -> theirs.stream().mapToDouble(edge::distance))
        .min()
        .orElseThrow();
  }

  private Stream<PolygonSide> edges() {
    return rings.stream().flatMap(ring -> PolygonSide.around(ring).stream());
  }
}
