package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

/**
 * A zone's border, with one side allowed. Clearance is the distance from the border, negative on
 * the forbidden side.
 */
public sealed interface ZoneBorder permits RoundBorder, PolygonBorder, PrismBorder {
  static ZoneBorder of(Zone zone, boolean keepsIn) {
    return zone.accept(
        new Zone.Visitor<ZoneBorder>() {
          @Override
          public ZoneBorder circle(Zone.Circle circle) {
            return new RoundBorder(circle.centre(), circle.radius(), keepsIn);
          }

          @Override
          public ZoneBorder polygon(Zone.Polygon polygon) {
            return new PolygonBorder(PolygonSide.around(polygon.corners()), keepsIn);
          }

          @Override
          public ZoneBorder region(Zone.Region region) {
            return new PolygonBorder(
                region.rings().stream().flatMap(ring -> PolygonSide.around(ring).stream()).toList(),
                keepsIn);
          }

          @Override
          public ZoneBorder prism(Zone.Prism prism) {
            return new PrismBorder(of(prism.base(), keepsIn), prism.top(), keepsIn);
          }
        });
  }

  double clearance(Vec3 point);

  /** Returns the least clearance at any instant of an arc. */
  Extreme clearance(FlightArc arc);
}
