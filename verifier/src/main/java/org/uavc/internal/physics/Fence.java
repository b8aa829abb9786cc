package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/**
 * A zone's border, with one side allowed. Clearance is the distance from the border, negative on
 * the forbidden side.
 */
public sealed interface Fence permits RoundFence, PolygonFence {
  static Fence of(Zone zone, boolean keepsIn) {
    return zone instanceof Zone.Circle circle
        ? new RoundFence(circle.centre(), circle.radius(), keepsIn)
        : new PolygonFence(Edge.around((Zone.Polygon) zone), keepsIn);
  }

  double clearance(Vec point);

  /** Returns the least clearance at any instant of an arc. */
  Extreme clearance(Arc arc);
}
