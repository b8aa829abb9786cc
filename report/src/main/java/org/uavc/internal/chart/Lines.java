package org.uavc.internal.chart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;

/** Draws all series of a chart in one frame. */
public final class Lines {
  private static final double HEIGHT = 180;
  private static final double WIDE_HEIGHT = 270;
  private static final int MOST_BOLD_SERIES = 6;

  private final Chart chart;

  /** Numbers the series by name. Faint ones use up no colour. */
  private final Map<String, Integer> indices = new HashMap<>();

  private Lines(Chart chart) {
    this.chart = chart;
    for (Chart.Series series : chart.series()) {
      if (series.look() != Chart.Look.FAINT) {
        indices.putIfAbsent(series.name(), indices.size());
      }
    }
  }

  /** Lays out the chart at the given width. */
  public static Drawing draw(Chart chart, int figureWidth) {
    var lines = new Lines(chart);
    double height = Math.min(WIDE_HEIGHT, HEIGHT * figureWidth / Canvas.COLUMN);
    var levels = new Levels(chart);
    double[] ends = levels.range().padded(0.06);
    Scale y = Scale.upward(chart.y(), ends[0], ends[1], height);
    double left = PlotArea.leftFor(y);
    double width = figureWidth - left - PlotArea.RIGHT;
    var legend = new Legend(left, figureWidth - 2);
    lines.explain(legend);
    levels.explain(legend, true);
    var frame = new PlotArea(left, legend.height(), width, height, across(chart, width), y);
    return new Drawing(
        chart.title(),
        figureWidth,
        frame,
        canvas -> {
          frame.drawX(canvas, chart.x().label());
          frame.drawY(canvas);
          frame.nameY(canvas, chart.y().label());
          levels.draw(canvas, frame, null);
          for (Chart.Series series : chart.series()) {
            lines.paint(canvas, frame, series);
          }
          legend.draw(canvas);
        });
  }

  /** Returns the lower scale. Only markers at its ends need room beside the data. */
  static Scale across(Chart chart, double width) {
    var range = new Range(chart.x());
    boolean roomy = false;
    for (Chart.Series series : chart.series()) {
      roomy |= series.look() == Chart.Look.MARKERS || series.samples().size() == 1;
      for (Chart.DataPoint sample : series.samples()) {
        range.add(sample.x());
      }
    }
    double[] ends = range.padded(roomy && chart.x().categories().isEmpty() ? 0.04 : 0);
    return Scale.across(chart.x(), ends[0], ends[1], width);
  }

  private void paint(Canvas canvas, PlotArea frame, Chart.Series series) {
    int index = indexOf(series);
    int count = indices.size();
    canvas.beginSeries(index);
    if (joined()) {
      Pen pen = Marks.pen(series, index);
      Marks.spread(canvas, series, frame, pen.colour());
      canvas.stroke(Marks.line(series, frame), count > MOST_BOLD_SERIES ? pen.withWidth(1) : pen);
      if (hasMarkers(series)) {
        Marks.markers(canvas, Marks.marked(series, index, count), frame, index, 0);
      }
    } else {
      // Series that share a category stand a little apart.
      double room = 0.7 * frame.width() / chart.x().categories().size();
      double apart = series.samples().size() > 1 ? Math.min(9, room / count) : 0;
      Marks.markers(canvas, series.samples(), frame, index, apart * (index - (count - 1) / 2.0));
    }
    canvas.end();
  }

  private void explain(Legend legend) {
    var listed = new HashSet<String>();
    for (Chart.Series series : chart.series()) {
      if (listed.add(series.name())) {
        legend.addSeries(series.name(), indexOf(series), swatch(series));
      }
    }
  }

  private Legend.Swatch swatch(Chart.Series series) {
    var marker = new SeriesMarker(indexOf(series));
    Pen pen = Marks.pen(series, marker.index());
    if (!joined()) {
      return (canvas, x, y) -> marker.paint(canvas, marker.at(new PathData(), x, y), pen.colour());
    }
    return hasMarkers(series) ? marker.on(pen) : Legend.line(pen);
  }

  /** Nothing lies between categories, so no line joins them. */
  private boolean joined() {
    return chart.x().categories().isEmpty();
  }

  /** A line that is alone in its frame needs no marker to be told from others. */
  private boolean hasMarkers(Chart.Series series) {
    return switch (series.look()) {
      case MARKERS -> true;
      case FAINT -> false;
      case LINE, STEPS -> indices.size() > 1 || series.samples().size() == 1;
    };
  }

  private int indexOf(Chart.Series series) {
    return indices.getOrDefault(series.name(), indices.size());
  }
}
