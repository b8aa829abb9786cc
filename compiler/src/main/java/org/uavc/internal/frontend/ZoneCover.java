package org.uavc.internal.frontend;

import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/**
 * The ground that a zone covers: the box around it, and a test of whether it covers another box.
 */
record ZoneCover(Envelope box, Predicate<Envelope> test) {
  static ZoneCover of(Zone zone) {
    return zone.accept(new Covers());
  }

  /** Returns the square that reaches so far from its centre along each axis. */
  static Envelope square(Vec centre, double reach) {
    return new Envelope(
        centre.x() - reach, centre.x() + reach, centre.y() - reach, centre.y() + reach);
  }

  /** Tells whether the zone, with its border, holds all of a {@link #square}. */
  boolean covers(Vec centre, double reach) {
    return test.test(square(centre, reach));
  }

  private static final class Covers implements Zone.Visitor<ZoneCover> {
    @Override
    public ZoneCover circle(Zone.Circle circle) {
      Vec centre = circle.centre();
      return new ZoneCover(
          square(centre, circle.radius()),
          box -> {
            Vec farthest =
                new Vec(
                    box.centre().x < centre.x() ? box.getMinX() : box.getMaxX(),
                    box.centre().y < centre.y() ? box.getMinY() : box.getMaxY());
            return farthest.distance(centre) <= circle.radius();
          });
    }

    @Override
    public ZoneCover polygon(Zone.Polygon polygon) {
      return within(ZoneShapes.geometry(polygon.corners(), List.of()));
    }

    @Override
    public ZoneCover region(Zone.Region region) {
      return within(
          region.patches().stream()
              .map(patch -> ZoneShapes.geometry(patch.outline(), patch.holes()))
              .toArray(Polygon[]::new));
    }

    @Override
    public ZoneCover prism(Zone.Prism prism) {
      return prism.base().accept(this);
    }

    private static ZoneCover within(Polygon... polygons) {
      GeometryFactory shapes = new GeometryFactory();
      PreparedGeometry all = PreparedGeometryFactory.prepare(shapes.createMultiPolygon(polygons));
      return new ZoneCover(
          all.getGeometry().getEnvelopeInternal(), box -> all.covers(shapes.toGeometry(box)));
    }
  }
}
