package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Draws points uniformly in a zone. The order of the draws is part of the language. */
record Scatter(Envelope box, Predicate<Vec> inside) {
  /** The draws allowed per point, on average. */
  private static final int DRAWS = 2000;

  static List<Vec> draw(Zone zone, int count, DoubleSupplier random, Span span) {
    return zone.accept(new Footprints()).points(count, random, span);
  }

  private List<Vec> points(int count, DoubleSupplier random, Span span) {
    List<Vec> points = new ArrayList<>();
    for (int draws = 0; points.size() < count; draws++) {
      if (draws > DRAWS * (points.size() + 50)) {
        throw Faults.error(
            "bad-shape",
            span,
            "the zone fills too little of its bounding box to draw stations in it",
            "widen the zone, or place the stations yourself");
      }
      double x = box.getMinX() + random.getAsDouble() * box.getWidth();
      double y = box.getMinY() + random.getAsDouble() * box.getHeight();
      if (inside.test(new Vec(x, y))) {
        points.add(new Vec(x, y));
      }
    }
    return points;
  }

  /** Finds the ground that each kind of zone covers. */
  private static final class Footprints implements Zone.Visitor<Scatter> {
    @Override
    public Scatter circle(Zone.Circle circle) {
      Envelope box = new Envelope(new Coordinate(circle.centre().x(), circle.centre().y()));
      box.expandBy(circle.radius());
      return new Scatter(box, point -> point.distance(circle.centre()) <= circle.radius());
    }

    @Override
    public Scatter polygon(Zone.Polygon polygon) {
      return within(ZoneShapes.geometry(polygon.corners(), List.of()));
    }

    @Override
    public Scatter region(Zone.Region region) {
      return within(
          region.patches().stream()
              .map(patch -> ZoneShapes.geometry(patch.outline(), patch.holes()))
              .toArray(Polygon[]::new));
    }

    @Override
    public Scatter prism(Zone.Prism prism) {
      return prism.base().accept(this);
    }

    private static Scatter within(Polygon... polygons) {
      var all = new GeometryFactory().createMultiPolygon(polygons);
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(all);
      return new Scatter(
          all.getEnvelopeInternal(),
          point -> locator.locate(new Coordinate(point.x(), point.y())) != Location.EXTERIOR);
    }
  }
}
