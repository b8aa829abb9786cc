package org.uavc.internal.figure;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.internal.solid.Solid;

/**
 * What buildings hide in an oblique view. No order of whole buildings is right for a tower in a
 * courtyard, or for footprints that overlap. So each wall is cut down to the part that shows, and
 * can then be painted over all the roofs. Everything here is in pixels, where nearer is lower.
 */
final class Occlusion {
  /** The width of the upright strips in which the view is worked out. */
  private static final double STRIP = 0.25;

  private static final double TOUCH = 1e-3;

  /** The ground that a building covers within a strip, and its height. */
  private record Span(double far, double near, double rise) {}

  /** A wall that faces the viewer, from left to right. */
  private record Wall(LineSegment foot, double rise) {}

  private final ListMultimap<Integer, Span> strips = ArrayListMultimap.create();
  private final List<Wall> walls = new ArrayList<>();

  Occlusion(List<Solid> solids, Projection view, double risePerMetre) {
    solids.forEach(it -> add(Outlines.projected(it.base(), view), risePerMetre * it.height()));
  }

  /** Returns up to which height buildings hide what stands over a point of the ground. */
  double hidden(double x, double y) {
    double hidden = 0;
    for (Span span : strips.get((int) Math.round(x / STRIP))) {
      if (span.near > y + TOUCH) {
        hidden = Math.max(hidden, span.rise - Math.max(0, span.far - y));
      }
    }
    return hidden;
  }

  /** The light comes from the right. */
  void paintWalls(Canvas canvas) {
    var lit = new PathData();
    var shaded = new PathData();
    for (Wall wall : walls) {
      LineSegment foot = wall.foot;
      PathData path = foot.p1.y < foot.p0.y ? lit : shaded;
      List<Coordinate> hem = new ArrayList<>();
      for (int strip = strip(foot.p0.x); strip < strip(foot.p1.x); strip++) {
        double x = strip * STRIP;
        double hidden = hidden(x, y(foot, x));
        if (hidden < wall.rise - TOUCH) {
          hem.add(new Coordinate(x, y(foot, x) - hidden));
        } else {
          close(path, wall, hem);
        }
      }
      close(path, wall, hem);
    }
    canvas.fill(lit, Colour.WALL_IN_LIGHT, 1);
    canvas.fill(shaded, Colour.WALL_IN_SHADE, 1);
  }

  /** Adds the piece of a wall from its lower edge up to the roof, and clears that edge. */
  private static void close(PathData path, Wall wall, List<Coordinate> hem) {
    if (!hem.isEmpty()) {
      Coordinate first = hem.get(0);
      Coordinate last = hem.get(hem.size() - 1);
      double left = Math.max(wall.foot.p0.x, first.x - STRIP);
      double right = Math.min(wall.foot.p1.x, last.x + STRIP);
      hem.add(0, new Coordinate(left, first.y));
      hem.add(0, new Coordinate(left, y(wall.foot, left) - wall.rise));
      hem.add(new Coordinate(right, last.y));
      hem.add(new Coordinate(right, y(wall.foot, right) - wall.rise));
      Outlines.addSimplified(path, hem);
      hem.clear();
    }
  }

  private void add(Polygon base, double rise) {
    ListMultimap<Integer, Double> crossings = ArrayListMultimap.create();
    for (Coordinate[] ring : AreaShapes.rings(base)) {
      for (int i = 1; i < ring.length; i++) {
        var side = new LineSegment(ring[i - 1], ring[i]);
        for (int strip = strip(side.minX()); strip < strip(side.maxX()); strip++) {
          crossings.put(strip, y(side, strip * STRIP));
        }
        if (side.p1.x > side.p0.x) {
          walls.add(new Wall(side, rise));
        }
      }
    }
    for (int strip : crossings.keySet()) {
      List<Double> ys = new ArrayList<>(crossings.get(strip));
      Collections.sort(ys);
      for (int i = 1; i < ys.size(); i += 2) {
        strips.put(strip, new Span(ys.get(i - 1), ys.get(i), rise));
      }
    }
  }

  /** Returns the first strip whose middle is not to the left of x. */
  private static int strip(double x) {
    return (int) Math.ceil(x / STRIP);
  }

  private static double y(LineSegment side, double x) {
    return side.p0.y + (x - side.p0.x) * (side.p1.y - side.p0.y) / (side.p1.x - side.p0.x);
  }
}
