package org.uavc.internal.figure;

import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.ChartNumbers;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Lanes;
import org.uavc.internal.chart.Lines;
import org.uavc.internal.table.DataTable;

/**
 * A drawing with the numbers that it shows.
 *
 * @param name the stem of its files
 * @param chart the lines in it, if it is made of lines
 */
public record Figure(String name, Drawing drawing, DataTable numbers, @Nullable Chart chart) {
  /** Returns a chart drawn in one frame. */
  public static Figure of(Chart chart, int width) {
    return new Figure(chart.name(), Lines.draw(chart, width), ChartNumbers.of(chart), chart);
  }

  /** Returns a chart with a lane for each series. */
  static Figure inLanes(Chart chart, int width) {
    return new Figure(chart.name(), Lanes.draw(chart, width), ChartNumbers.of(chart), chart);
  }

  /** Returns the path of one of the figure's files within the output folder. */
  public String file(String extension) {
    return "figures/" + name + "." + extension;
  }
}
