package org.uavc.internal.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.uavc.plan.Surroundings;

/** Turns footprints and rasters into prisms. */
public final class Solids {
  /** A raster that needs more boxes than this is drawn more coarsely. */
  private static final int MOST_BOXES = 5000;

  /** A raster's heights are drawn in so many steps, so that a rough roof is few boxes. */
  private static final int STEPS = 50;

  /** Cells of one column and one height, from a row up to another. */
  private record Strip(int from, int to, double height) {}

  private Solids() {}

  public static List<Solid> of(Surroundings.Building building) {
    return AreaShapes.polygons(AreaShapes.shape(building.asZone())).stream()
        .map(base -> new Solid(building.name(), base, building.height()))
        .toList();
  }

  /** Returns boxes that hold all of a raster's cells. */
  public static List<Solid> of(Surroundings.Raster raster) {
    Surroundings.Grid grid = raster.heights();
    List<Solid> boxes = boxes(grid, 1, 0);
    double step = Collections.max(grid.values()) / STEPS;
    for (int stride = 1; boxes.size() > MOST_BOXES; stride++) {
      boxes = boxes(grid, stride, step);
    }
    return boxes;
  }

  /** A box grows eastwards for as long as the next column has the same strip. */
  private static List<Solid> boxes(Surroundings.Grid grid, int stride, double step) {
    List<Solid> boxes = new ArrayList<>();
    Map<Strip, Integer> growing = new HashMap<>();
    double across = (grid.east() - grid.west()) / grid.columns();
    double upward = (grid.north() - grid.south()) / grid.rows();
    for (int column = 0; column < grid.columns(); column += stride) {
      Map<Strip, Integer> grown = new HashMap<>();
      for (Strip strip : strips(grid, column, stride, step)) {
        var box =
            new Envelope(
                grid.west() + across * column,
                grid.west() + across * Math.min(grid.columns(), column + stride),
                grid.south() + upward * strip.from,
                grid.south() + upward * strip.to);
        Integer earlier = growing.get(strip);
        if (earlier == null) {
          grown.put(strip, boxes.size());
          boxes.add(box(box, strip.height));
        } else {
          grown.put(strip, earlier);
          box.expandToInclude(boxes.get(earlier).base().getEnvelopeInternal());
          boxes.set(earlier, box(box, strip.height));
        }
      }
      growing = grown;
    }
    return boxes;
  }

  private static List<Strip> strips(Surroundings.Grid grid, int column, int stride, double step) {
    List<Strip> strips = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row += stride) {
      int end = Math.min(grid.rows(), row + stride);
      double height = 0;
      for (int i = column; i < Math.min(grid.columns(), column + stride); i++) {
        for (int j = row; j < end; j++) {
          height = Math.max(height, grid.value(i, j));
        }
      }
      height = step > 0 ? step * Math.ceil(height / step) : height;
      int last = strips.size() - 1;
      if (last >= 0 && strips.get(last).height == height) {
        strips.set(last, new Strip(strips.get(last).from, end, height));
      } else {
        strips.add(new Strip(row, end, height));
      }
    }
    return strips.stream().filter(it -> it.height > 0).toList();
  }

  private static Solid box(Envelope base, double height) {
    return new Solid("", (Polygon) AreaShapes.GEOMETRY.toGeometry(base), height);
  }
}
