package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.ColourBar;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.markup.Decimals;
import org.uavc.plan.Surroundings;

/** A table of two places, as bands of colour under a map. */
final class HeatMap {
  /** The table is read at points so many pixels apart, or farther if it is too rough. */
  private static final double SPACING = 1.5;

  private static final int MOST_CORNERS = 20_000;

  private final Surroundings.Grid grid;
  private final ScaledUnit unit;
  private final ColourBar bar;

  HeatMap(Surroundings.Table table) {
    grid = table.grid();
    double least = Collections.min(grid.values());
    double most = Collections.max(grid.values());
    unit = ScaledUnit.suiting(Math.max(-least, most), table.unit());
    String name =
        table.name()
            + (table.altitude() == null
                ? ""
                : " at " + Decimals.significant(table.altitude(), 3) + " m up")
            + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    bar = ColourBar.over(name, least / unit.size(), most / unit.size(), Colour.heat());
  }

  ColourBar bar() {
    return bar;
  }

  /** Each band is painted over all those below it, so no seams show between them. */
  void paint(Canvas canvas, PlotArea frame) {
    List<PathData> bands = new ArrayList<>();
    int corners = Integer.MAX_VALUE;
    for (double spacing = SPACING; corners > MOST_CORNERS; spacing *= 1.3) {
      Contours contours = sampled(frame, spacing);
      bands.clear();
      corners = 0;
      for (int band = 0; band < bar.colours().size(); band++) {
        bands.add(new PathData());
        corners += contours.add(bands.get(band), band == 0 ? -Double.MAX_VALUE : bar.edge(band));
      }
    }
    for (int band = 0; band < bands.size(); band++) {
      canvas.fill(bands.get(band), bar.colours().get(band), 1);
    }
  }

  private Contours sampled(PlotArea frame, double spacing) {
    double step = spacing * (frame.x().max() - frame.x().min()) / frame.width();
    double[] east =
        points(
            Math.max(grid.west(), frame.x().min()), Math.min(grid.east(), frame.x().max()), step);
    double[] north =
        points(
            Math.max(grid.south(), frame.y().min()), Math.min(grid.north(), frame.y().max()), step);
    return new Contours(
        Arrays.stream(east).map(frame::px).toArray(),
        Arrays.stream(north).map(frame::py).toArray(),
        Arrays.stream(east)
            .mapToObj(x -> Arrays.stream(north).map(y -> value(x, y) / unit.size()).toArray())
            .toArray(double[][]::new));
  }

  private static double[] points(double from, double to, double step) {
    int gaps = to > from ? (int) Math.ceil((to - from) / step) : -1;
    return IntStream.rangeClosed(0, gaps).mapToDouble(i -> from + (to - from) * i / gaps).toArray();
  }

  /** Returns the value between the centres of the cells, which is bilinear as the table is. */
  private double value(double east, double north) {
    double i = index((east - grid.west()) / (grid.east() - grid.west()), grid.columns());
    double j = index((north - grid.south()) / (grid.north() - grid.south()), grid.rows());
    double left = inColumn((int) i, j);
    return left + i % 1 * (inColumn((int) Math.ceil(i), j) - left);
  }

  private double inColumn(int column, double row) {
    double below = grid.value(column, (int) row);
    return below + row % 1 * (grid.value(column, (int) Math.ceil(row)) - below);
  }

  private static double index(double share, int cells) {
    return Math.max(0, Math.min(cells - 1, share * cells - 0.5));
  }
}
