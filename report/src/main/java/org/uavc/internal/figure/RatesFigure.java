package org.uavc.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Range;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.Text;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Service;

/** A bar for each station's rate with its floor, and its time connected beside it. */
final class RatesFigure {
  private static final Chart.AxisSpec AXIS = Chart.AxisSpec.fromZero("Average rate", "bps/Hz");

  /** The room for the two columns of numbers, and for the second alone. */
  private static final double NUMBERS = 84;

  private static final double LAST_NUMBER = 45;

  /** Of more windows than this, as {@code every} makes, a station shows only its tightest. */
  private static final int MOST_WINDOWS = 3;

  private static final Pen FLOOR = Pen.solid(Colour.INK, 1.6);

  /** A rate over the mission, or over the window of a floor. A floor of 0 is none. */
  private record RateBar(String name, double rate, double floor, Service station, boolean window) {}

  private final List<RateBar> bars;
  private final StationRows rows;

  RatesFigure(Plan plan) {
    bars = bars(plan);
    if (!StationRows.canName(bars.size())) {
      // Without its name, a window's bar would pass for a station's.
      bars.removeIf(RateBar::window);
    }
    rows = StationRows.of(bars.stream().map(RateBar::name).toList(), StationRows.PLAIN);
    if (!rows.named()) {
      bars.sort(Comparator.comparingDouble(RateBar::rate).reversed());
    }
  }

  Figure figure(int width) {
    var numbers = new ArrayList<List<Cell>>();
    for (RateBar bar : bars) {
      numbers.add(
          List.of(
              Cell.of(bar.name()),
              Cell.of(bar.rate()),
              bar.floor() > 0 ? Cell.of(bar.floor()) : Cell.EMPTY,
              bar.window() ? Cell.EMPTY : Cell.of(bar.station().connected())));
    }
    List<String> headers = List.of("bar", "rate_bpshz", "floor_bpshz", "connected_s");
    return new Figure("rates", draw(width), new DataTable(headers, numbers), null);
  }

  private Drawing draw(int figureWidth) {
    var range = new Range(AXIS);
    for (RateBar bar : bars) {
      range.add(bar.rate());
    }
    double width = figureWidth - rows.left() - (rows.named() ? NUMBERS : PlotArea.RIGHT);
    Legend legend = legend(rows.left() + width);
    Scale x = Scale.across(AXIS, 0, range.padded(0.04)[1], width);
    double top = Math.max(legend.height(), rows.named() ? 17 : 0);
    var frame = new PlotArea(rows.left(), top, width, rows.height(), x, Scale.bare(0, 1));
    return new Drawing(
        "Rate per station",
        figureWidth,
        frame,
        canvas -> {
          frame.drawX(canvas, AXIS.label());
          for (int row = 0; row < bars.size(); row++) {
            paint(canvas, frame, row, figureWidth);
          }
          rows.drawAxis(canvas, frame, "by rate");
          if (rows.named()) {
            columns(canvas, figureWidth, top - 7, "rate", "served", Colour.MUTED);
          }
          legend.draw(canvas);
        });
  }

  private Legend legend(double right) {
    var legend = new Legend(rows.left(), right);
    if (bars.stream().anyMatch(bar -> bar.floor() > 0)) {
      legend.addMarker("floor", (canvas, x, y) -> canvas.line(x, y - 5, x, y + 5, FLOOR));
    }
    if (bars.stream().anyMatch(RateBar::window)) {
      legend.add(
          "in a window",
          (canvas, x, y) -> canvas.fill(new PathData().box(x - 7, y - 4, 14, 8), Colour.BLUE, 0.3));
    }
    return legend;
  }

  private void paint(Canvas canvas, PlotArea frame, int row, int figureWidth) {
    RateBar bar = bars.get(row);
    Service station = bar.station();
    PathData shape = rows.band(frame, row, frame.left(), frame.px(bar.rate()), 0.7, new PathData());
    canvas.fill(shape, Colour.BLUE, bar.window() ? 0.3 : 0.75);
    double top = rows.top(frame, row);
    String tip =
        bar.window()
            ? bar.name() + "\n" + Quantities.of(bar.rate(), "bps/Hz")
            : Wording.tip(station);
    if (bar.floor() > 0) {
      canvas.line(frame.px(bar.floor()), top, frame.px(bar.floor()), top + rows.each(), FLOOR);
      tip += "\nfloor " + Quantities.of(bar.floor(), "bps/Hz");
    }
    if (rows.named()) {
      String served = bar.window() ? "" : Decimals.significant(station.connected(), 3) + " s";
      columns(canvas, figureWidth, top + rows.each() / 2, rate(bar.rate()), served, Colour.INK);
    }
    canvas.tip(rows.band(frame, row, 16, figureWidth, 1, new PathData()), tip, -1);
  }

  private static String rate(double rate) {
    if (rate > 0 && rate < 0.001) {
      return Decimals.significant(rate, 1);
    }
    return BigDecimal.valueOf(rate).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static void columns(
      Canvas canvas, int right, double y, String rate, String served, Colour colour) {
    canvas.text(rate, right - LAST_NUMBER, y, Text.SMALL, Canvas.Align.END, colour);
    canvas.text(served, right - 3, y, Text.SMALL, Canvas.Align.END, colour);
  }

  private static List<RateBar> bars(Plan plan) {
    var floors = new HashMap<String, List<Margin>>();
    for (Margin margin : plan.margins()) {
      boolean onService = margin.quantity().equals("rate") || margin.quantity().equals("data");
      if (onService && margin.relation().equals(">=") && !margin.subjects().isEmpty()) {
        floors.computeIfAbsent(margin.subjects().get(0), name -> new ArrayList<>()).add(margin);
      }
    }
    var bars = new ArrayList<RateBar>();
    for (Service station : plan.stations()) {

      double whole = 0;
      var windows = new ArrayList<RateBar>();
      for (Margin floor : floors.getOrDefault(station.name(), List.of())) {
        double size = sizeOfOne(plan, floor);
        String window = Wording.window(plan, floor);
        if (window.isEmpty()) {
          whole = Math.max(whole, floor.limit() / size);
        } else {
          String name = station.name() + ", " + window;
          windows.add(new RateBar(name, floor.worst() / size, floor.limit() / size, station, true));
        }
      }
      String weight =
          station.weight() == 1
              ? ""
              : " (weight " + Decimals.significant(station.weight(), 3) + ")";
      bars.add(new RateBar(station.name() + weight, station.rate(), whole, station, false));
      bars.addAll(
          windows.size() <= MOST_WINDOWS
              ? windows
              : List.of(
                  Collections.min(
                      windows, Comparator.comparingDouble(it -> it.rate() - it.floor()))));
    }
    return bars;
  }

  /** Returns what 1 bps/Hz comes to in the unit in which a floor was written. */
  private static double sizeOfOne(Plan plan, Margin floor) {
    Double bandwidth = plan.scene().bandwidth();
    if (bandwidth == null || floor.unit().equals("bps/Hz")) {
      return 1;
    }
    return floor.unit().equals("bit") ? bandwidth * (floor.to() - floor.from()) : bandwidth;
  }
}
