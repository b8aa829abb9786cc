package org.uavc.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.markup.Decimals;

/** The rules and limits of a chart: which of them fit its scale, their pens and their key. */
final class Levels {
  private static final List<List<Double>> DASHES =
      List.of(Pen.SOLID, List.of(4.0, 2.5), List.of(1.0, 2.0), List.of(7.0, 2.0, 1.0, 2.0));
  private static final int MOST_NAMED_GROUPS = 3;

  private final Chart chart;
  private final List<Chart.LimitBand> shown = new ArrayList<>();
  private final List<Chart.LimitBand> far = new ArrayList<>();
  private final Range range;

  Levels(Chart chart) {
    this.chart = chart;
    range = new Range(chart.y());
    for (Chart.Series series : chart.series()) {
      for (Chart.DataPoint sample : series.samples()) {
        range.add(sample.y());
        range.add(sample.low());
        range.add(sample.high());
      }
    }
    for (Chart.LimitBand limit : chart.limits()) {
      (range.reaches(limit.y()) ? shown : far).add(limit);
    }
    for (Chart.LimitBand limit : shown) {
      range.add(limit.y());
    }
    for (Chart.ReferenceLine rule : chart.rules()) {
      range.add(rule.y());
    }
  }

  /** Returns the range of the data and of the levels that are shown. */
  Range range() {
    return range;
  }

  /** Adds the key. Limits are told apart only where several series share a frame. */
  void explain(Legend legend, boolean sharedFrame) {
    for (int i = 0; i < chart.rules().size(); i++) {
      legend.add(chart.rules().get(i).name(), Legend.line(rulePen(i)));
    }
    var groups = new LinkedHashMap<List<String>, Pen>();
    for (Chart.LimitBand limit : shown) {
      groups.put(sharedFrame ? limit.series() : List.of(), pen(limit, sharedFrame));
    }
    if (groups.size() > MOST_NAMED_GROUPS) {
      legend.add("limits", Legend.line(Pen.limit(Colour.MUTED)));
    } else {
      for (Map.Entry<List<String>, Pen> group : groups.entrySet()) {
        String whose = group.getKey().isEmpty() ? "" : " of " + String.join(", ", group.getKey());
        legend.add("limit" + Text.fit(whose, Text.SMALL, 130), Legend.line(group.getValue()));
      }
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (Chart.LimitBand limit : far) {
      nearest = Math.min(nearest, limit.y());
    }
    if (!far.isEmpty()) {
      legend.add(
          "limit of " + Decimals.significant(nearest, 4) + unit() + ", off the scale",
          (canvas, x, y) ->
              canvas.fill(new PathData().polygon(x, y + 1, 4, 3, -Math.PI / 2), Colour.FAINT, 1));
    }
  }

  /** Draws the rules, and the limits of one series or, given none, of all. */
  void draw(Canvas canvas, PlotArea frame, @Nullable String series) {
    for (Chart.LimitBand limit : shown) {
      if (series == null || limit.series().isEmpty() || limit.series().contains(series)) {
        double y = frame.py(limit.y());
        Pen band = pen(limit, series == null);
        Pen pen = band.withWidth(Math.min(band.width(), frame.height() / 8));
        canvas.line(frame.px(limit.from()), y, frame.px(limit.to()), y, pen);
      }
    }
    for (int i = 0; i < chart.rules().size(); i++) {
      double y = frame.py(chart.rules().get(i).y());
      if (Double.isFinite(y)) {
        canvas.line(frame.left(), y, frame.right(), y, rulePen(i));
      }
    }
  }

  private String unit() {
    return chart.y().unit().isEmpty() ? "" : " " + chart.y().unit();
  }

  private Pen pen(Chart.LimitBand limit, boolean sharedFrame) {
    for (int i = 0; sharedFrame && i < chart.series().size(); i++) {
      if (limit.series().contains(chart.series().get(i).name())) {
        return Pen.limit(Pen.series(i).colour());
      }
    }
    return Pen.limit(Colour.MUTED);
  }

  private static Pen rulePen(int index) {
    return new Pen(Colour.INK, 0.7, DASHES.get(index % DASHES.size()), 1);
  }
}
