package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.locationtech.jts.geom.Envelope;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Draws points uniformly in a zone. The order of the draws is part of the language. */
final class Scatter {
  /** The draws allowed per point, on average. */
  private static final int DRAWS = 2000;

  private Scatter() {}

  static List<Vec> draw(Zone zone, int count, DoubleSupplier random, Span span) {
    ZoneCover cover = ZoneCover.of(zone);
    Envelope box = cover.box();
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
      if (cover.covers(new Vec(x, y), 0)) {
        points.add(new Vec(x, y));
      }
    }
    return points;
  }
}
