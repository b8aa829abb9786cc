package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.ColourBar;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.internal.solid.Solid;
import org.uavc.internal.solid.Solids;
import org.uavc.internal.table.Cell;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The buildings within a part of the ground, with their roofs shaded by height. */
final class MapBuildings {
  /** More tips than this would be most of the file, and too small to point at. */
  private static final int MOST_TIPS = 300;

  private static final Pen EDGE = new Pen(Colour.WALL_IN_SHADE, 0.35, Pen.SOLID, 0.8);

  private final List<Solid> solids = new ArrayList<>();
  private final ColourBar bar;

  /**
   * Joins the plans' footprints, since each plan keeps its own part of a town.
   *
   * @param core a building that is mostly off the ground is left out unless it reaches in here
   */
  MapBuildings(List<Plan> plans, Envelope ground, Envelope core) {
    List<Solid> whole =
        Stream.concat(
                plans.stream()
                    .flatMap(it -> it.surroundings().buildings().stream())
                    .distinct()
                    .map(Solids::of),
                MapView.widest(plans).surroundings().rasters().stream().map(Solids::of))
            .flatMap(List::stream)
            .toList();
    for (Solid solid : whole) {
      for (Polygon part : AreaShapes.within(solid.base(), ground)) {
        boolean sliver = !solid.name().isEmpty() && 2 * part.getArea() < solid.base().getArea();
        if (!sliver || core.intersects(part.getEnvelopeInternal())) {
          solids.add(new Solid(solid.name(), part, solid.height()));
        }
      }
    }
    solids.sort(Comparator.comparingDouble(Solid::height));
    bar = ColourBar.over("building height (m)", 0, highest(), Colour.roofs());
  }

  List<Solid> solids() {
    return solids;
  }

  double highest() {
    return solids.isEmpty() ? 0 : solids.get(solids.size() - 1).height();
  }

  void explain(Legend legend) {
    if (!solids.isEmpty()) {
      legend.addBar(bar);
    }
  }

  /**
   * Draws the roofs from the lowest up, since from above a roof hides only what is lower.
   *
   * @param rise the pixels for each metre of height, which is 0 on a map
   */
  void paintRoofs(Canvas canvas, Projection view, double rise) {
    Map<Colour, PathData> roofs = new EnumMap<>(Colour.class);
    Map<Colour, PathData> edges = new EnumMap<>(Colour.class);
    for (Solid solid : solids) {
      Polygon base = Outlines.projected(solid.base(), view);
      Colour colour = bar.colour(solid.height());
      Outlines.add(
          roofs.computeIfAbsent(colour, it -> new PathData()), base, rise * solid.height());
      if (rise == 0 && !solid.name().isEmpty()) {
        Outlines.add(edges.computeIfAbsent(colour, it -> new PathData()), base, 0);
      }
    }
    roofs.forEach(
        (colour, path) -> {
          canvas.fill(path, colour, 1);
          canvas.stroke(edges.getOrDefault(colour, new PathData()), EDGE);
        });
    List<Solid> named = named();
    for (Solid solid : named.size() > MOST_TIPS ? List.<Solid>of() : named) {
      canvas.tip(
          Outlines.add(
              new PathData(), Outlines.projected(solid.base(), view), rise * solid.height()),
          solid.name() + "\n" + Decimals.significant(solid.height(), 4) + " m high",
          -1);
    }
  }

  /** Adds a row for each corner of each roof. A ring ends with its first corner once more. */
  void list(List<List<Cell>> rows) {
    for (Solid solid : named()) {
      String series = "building";
      for (Coordinate[] ring : AreaShapes.rings(solid.base())) {
        for (Coordinate at : ring) {
          var corner = new Vector3(at.x, at.y, solid.height());
          rows.add(MapFigure.row(series, solid.name(), Double.NaN, corner));
        }
        series = "courtyard";
      }
    }
  }

  private List<Solid> named() {
    return solids.stream().filter(it -> !it.name().isEmpty()).toList();
  }
}
