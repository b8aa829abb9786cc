package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.verify.GroundBox;
import org.uavc.plan.Plan;
import org.uavc.plan.Surroundings;

/** The part of the ground that a map shows: its centre and its size, in metres. */
record MapView(double east, double north, double width, double height) {
  private static final double KILOMETRES_FROM = 5000;

  /** Follows the flights, the nodes and the zones, however far a town or a table reaches. */
  static MapView of(List<Plan> plans) {
    GroundBox box = GroundBox.of(plans);
    if (box.size() < GroundBox.LEAST_SURROUNDINGS
        && !widest(plans).surroundings().equals(Surroundings.NONE)) {
      box = box.atLeast(GroundBox.LEAST_SURROUNDINGS, GroundBox.LEAST_SURROUNDINGS);
    }
    double rim = 0.12 * box.size();
    return new MapView(
        (box.west() + box.east()) / 2,
        (box.south() + box.north()) / 2,
        box.width() + rim,
        box.height() + rim);
  }

  /** Returns the plan that spans the most ground, and so keeps most of a raster or a table. */
  static Plan widest(List<Plan> plans) {
    return Collections.max(
        plans, Comparator.comparingDouble(it -> GroundBox.of(List.of(it)).size()));
  }

  GroundBox box() {
    return new GroundBox(
        east - width / 2, north - height / 2, east + width / 2, north + height / 2);
  }

  /** Returns the metres in the unit of axes that are so long. */
  static double unit(double size) {
    return size >= KILOMETRES_FROM ? 1000 : 1;
  }

  private double unit() {
    return unit(Math.max(width, height));
  }

  Chart.AxisSpec axis(String direction) {
    return Chart.AxisSpec.linear(direction, unit() == 1 ? "m" : "km");
  }

  /** Returns a frame in metres, with one scale for both axes. */
  PlotArea frame(int figureWidth, double top) {
    // The room for the northings' labels depends on the ticks, and the ticks on the room.
    return frameFrom(PlotArea.leftFor(frameFrom(40, figureWidth, top).y()), figureWidth, top);
  }

  private PlotArea frameFrom(double left, int figureWidth, double top) {
    double across = figureWidth - left - PlotArea.RIGHT;
    double tallest = figureWidth > 1.5 * Canvas.COLUMN ? 0.74 : 1.1;
    double upward = across * Math.max(0.45, Math.min(tallest, height / width));
    double half = Math.max(width / across, height / upward) / 2;
    double unit = unit();
    double west = east - half * across;
    double south = north - half * upward;
    Scale x = Scale.across(axis(""), west / unit, (2 * east - west) / unit, across);
    Scale y = x.alike(south / unit, (2 * north - south) / unit);
    return new PlotArea(left, top, across, upward, inMetres(x), inMetres(y));
  }

  private Scale inMetres(Scale scale) {
    var ticks = new ArrayList<Scale.Tick>();
    for (Scale.Tick tick : scale.ticks()) {
      ticks.add(new Scale.Tick(tick.value() * unit(), tick.label()));
    }
    return new Scale(scale.min() * unit(), scale.max() * unit(), false, ticks);
  }
}
