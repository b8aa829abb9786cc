package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.plan.Scene;

/** The zones of an oblique view: prisms that can be seen through, and the others on the ground. */
final class ObliqueZones {
  /** A corner that turns by less than this belongs to a curve, and has no upright edge. */
  private static final double SHARP = Math.toRadians(25);

  private record Part(Scene.Area zone, String name, Polygon base) {}

  private final List<Part> parts = new ArrayList<>();

  ObliqueZones(Map<Scene.Area, String> names, Envelope ground) {
    names.forEach(
        (zone, name) ->
            AreaShapes.within(AreaShapes.shape(zone), ground)
                .forEach(base -> parts.add(new Part(zone, name, base))));
  }

  double highest() {
    return parts.stream().mapToDouble(ObliqueZones::top).max().orElse(0);
  }

  void paintBases(Canvas canvas, ObliqueView view) {
    for (Part part : parts) {
      PathData base = Outlines.add(new PathData(), Outlines.projected(part.base, view), 0);
      MapZones.paint(canvas, base, part.zone.role());
    }
  }

  /** Draws the walls and the tops. A prism that passes the ceiling is cut off there. */
  void paintPrisms(Canvas canvas, ObliqueView view, double ceiling, Labels labels) {
    for (Part part : parts) {
      Polygon base = Outlines.projected(part.base, view);
      double rise = view.rise() * Math.min(ceiling, top(part));
      PathData top = Outlines.add(new PathData(), base, rise);
      if (rise > 0) {
        paintWalls(canvas, base, rise, part.zone.role());
        MapZones.paint(canvas, top, part.zone.role());
      }
      Coordinate[] rim = base.getExteriorRing().getCoordinates();
      for (int i = 1; i < rim.length; i++) {
        labels.line(rim[i - 1].x, rim[i - 1].y - rise, rim[i].x, rim[i].y - rise);
      }
      canvas.tip(top, part.name, -1);
    }
  }

  void paintNames(Canvas canvas, ObliqueView view, double ceiling, Labels labels) {
    Map<String, Part> named = new LinkedHashMap<>();
    parts.forEach(part -> named.putIfAbsent(part.name, part));
    for (Part part : named.values().stream().limit(MapGround.MOST_NAMES).toList()) {
      double rise = view.rise() * Math.min(ceiling, top(part));
      List<double[]> corners =
          Arrays.stream(Outlines.projected(part.base, view).getCoordinates())
              .map(it -> new double[] {it.x, it.y - rise})
              .sorted(Comparator.comparingDouble(it -> it[1]))
              .toList();
      labels.beside(canvas, part.name, corners, MapZones.colour(part.zone.role()));
    }
  }

  private static void paintWalls(Canvas canvas, Polygon base, double rise, String role) {
    var walls = new PathData();
    var edges = new PathData();
    for (Coordinate[] ring : AreaShapes.rings(base)) {
      for (int i = 1; i < ring.length; i++) {
        Coordinate from = ring[i - 1];
        Coordinate at = ring[i];
        Coordinate next = ring[i % (ring.length - 1) + 1];
        boolean faces = at.x > from.x;
        if (faces) {
          walls.move(from.x, from.y).line(at.x, at.y).line(at.x, at.y - rise);
          walls.line(from.x, from.y - rise).close();
        }
        boolean sharp = Angle.angleBetween(from, at, next) < Math.PI - SHARP;
        if (faces != (next.x > at.x) || (faces && sharp)) {
          edges.move(at.x, at.y).line(at.x, at.y - rise);
        }
      }
    }
    if (role.equals("outside")) {
      canvas.fill(walls, Colour.DANGER, 0.14);
    }
    MapZones.paint(canvas, edges, role);
  }

  private static double top(Part part) {
    Double top = part.zone.top();
    return top == null ? 0 : top;
  }
}
