package org.uavc.internal.figure;

import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.Text;

/**
 * The layout of a figure with a row per station, choice or event. Too many rows go without their
 * names.
 */
record StationRows(List<String> names, double each) {
  private static final double USUAL_HEIGHT = 200;
  private static final double MOST_HEIGHT = 520;
  private static final double UNNAMED_HEIGHT = 340;
  private static final double LEAST_NAMED = 11.5;
  private static final double WIDEST_NAME = 112;

  /** The height of a row whose bars are all equally thick. */
  static final double PLAIN = 18;

  /** The height of a row in which a bar's thickness is to be read. */
  static final double TALL = 36;

  /** Lays out the rows, none of them taller than the given pixels. */
  static StationRows of(List<String> names, double tallest) {
    int count = names.size();

    double each = Math.max(LEAST_NAMED, Math.min(tallest, USUAL_HEIGHT / count));
    return new StationRows(names, canName(count) ? each : UNNAMED_HEIGHT / count);
  }

  static boolean canName(int rows) {
    return rows * LEAST_NAMED <= MOST_HEIGHT;
  }

  boolean named() {
    return each >= LEAST_NAMED;
  }

  double height() {
    return each * names.size();
  }

  /** Returns the room that the axis takes. */
  double left() {
    return named() ? Math.min(WIDEST_NAME, Text.width(names, Text.SMALL)) + 25 : 24;
  }

  double top(PlotArea frame, int row) {
    return frame.top() + row * each;
  }

  /** Returns a row's band across the frame, thinned to a share of its height. */
  PathData band(PlotArea frame, int row, double from, double to, double share, PathData path) {
    return path.box(from, top(frame, row) + each * (1 - share) / 2, to - from, each * share);
  }

  /** Draws the axis; the order is told only where the names do not show it. */
  void drawAxis(Canvas canvas, PlotArea frame, String order) {
    drawNames(canvas, frame, named() ? "Station" : "Stations, " + order);
  }

  /** Returns a frame for the rows over a plan's time. */
  PlotArea overTime(double duration, double top, int figureWidth) {
    double width = figureWidth - left() - PlotArea.RIGHT;
    Scale x = Scale.across(TimeCharts.TIME, 0, duration, width);
    return new PlotArea(left(), top, width, height(), x, Scale.bare(0, 1));
  }

  /** Draws the axis under a name of its own, and a faint line above each named row. */
  void drawRuled(Canvas canvas, PlotArea frame, String axis) {
    for (int row = 0; named() && row < names.size(); row++) {
      canvas.line(frame.left(), top(frame, row), frame.right(), top(frame, row), PlotArea.GRID);
    }
    drawNames(canvas, frame, axis);
  }

  private void drawNames(Canvas canvas, PlotArea frame, String axis) {
    canvas.line(frame.left(), frame.top(), frame.left(), frame.bottom(), PlotArea.AXIS);
    frame.nameY(canvas, axis);
    for (int row = 0; named() && row < names.size(); row++) {
      String name = Text.fit(names.get(row), Text.SMALL, WIDEST_NAME);
      double y = top(frame, row) + each / 2;
      canvas.text(name, frame.left() - 5, y, Text.SMALL, Canvas.Align.END, Colour.INK);
    }
  }
}
