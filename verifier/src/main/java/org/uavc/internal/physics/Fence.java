package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

/**
 * A zone's border, with one side allowed. Clearance is the distance from the border, negative on
 * the forbidden side.
 */
public sealed interface Fence permits RoundFence, PolygonFence, PrismFence {
  static Fence of(Zone zone, boolean keepsIn) {
    return zone.accept(
        new Zone.Visitor<Fence>() {
          @Override
          public Fence circle(Zone.Circle circle) {
            return new RoundFence(circle.centre(), circle.radius(), keepsIn);
          }

          @Override
          public Fence polygon(Zone.Polygon polygon) {
            return new PolygonFence(Edge.around(polygon.corners()), keepsIn);
          }

          @Override
          public Fence region(Zone.Region region) {
            return new PolygonFence(
                region.rings().stream().flatMap(ring -> Edge.around(ring).stream()).toList(),
                keepsIn);
          }

          @Override
          public Fence prism(Zone.Prism prism) {
            return new PrismFence(of(prism.base(), keepsIn), prism.top(), keepsIn);
          }
        });
  }

  double clearance(Vec3 point);

  /** Returns the least clearance at any instant of an arc. */
  Extreme clearance(Arc arc);
}
