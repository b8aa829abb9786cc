package org.uavc.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Draws one series inside a frame: its line, its spread and its markers. */
final class Marks {
  /** A series of more points than this marks only a few, so that its line stays in sight. */
  private static final int MOST_MARKERS = 30;

  private static final int FEW_MARKERS = 6;

  /** Samples nearer than this to each other, in pixels, cannot be told apart even in print. */
  private static final double FINEST = 0.25;

  private Marks() {}

  static Pen pen(Chart.Series series, int index) {
    return series.look() == Chart.Look.FAINT ? Pen.solid(Colour.FAINT, 0.8) : Pen.series(index);
  }

  /** Returns the line through the samples, broken where one cannot be shown. */
  static PathData line(Chart.Series series, PlotArea frame) {
    var path = new PathData();
    List<Chart.DataPoint> samples = thinned(series.samples(), frame);
    boolean steps = series.look() == Chart.Look.STEPS;
    double last = Double.NaN;
    for (int i = 0; i < samples.size(); i++) {
      double x = frame.px(samples.get(i).x());
      double y = frame.py(samples.get(i).y());
      if (!Double.isFinite(x + y)) {
        last = Double.NaN;
        continue;
      }
      if (Double.isNaN(last)) {
        path.move(x, y);
      } else if (!steps) {
        path.line(x, y);
      } else if (Math.abs(y - last) > 0.01 || i + 1 == samples.size()) {
        path.line(x, last).line(x, y);
      } else {
        continue;
      }
      last = y;
    }
    return path;
  }

  /**
   * Keeps the first, the least, the most and the last of the samples that fall on one hair's
   * breadth. The line looks the same, and a long mission's figure stays small.
   */
  private static List<Chart.DataPoint> thinned(List<Chart.DataPoint> samples, PlotArea frame) {
    if (samples.size() < 4 * frame.width() / FINEST) {
      return samples;
    }
    var kept = new ArrayList<Chart.DataPoint>();
    for (int first = 0, end = 1; first < samples.size(); first = end++) {
      double edge = frame.px(samples.get(first).x()) + FINEST;
      int least = first;
      int most = first;
      for (; end < samples.size() && frame.px(samples.get(end).x()) < edge; end++) {
        least = samples.get(end).y() < samples.get(least).y() ? end : least;
        most = samples.get(end).y() > samples.get(most).y() ? end : most;
      }
      for (int index : new TreeSet<>(List.of(first, least, most, end - 1))) {
        kept.add(samples.get(index));
      }
    }
    return kept;
  }

  /** Shades between the lows and the highs of neighbouring samples. */
  static void spread(Canvas canvas, Chart.Series series, PlotArea frame, Colour colour) {
    var band = new PathData();
    for (int i = 1; i < series.samples().size(); i++) {
      Chart.DataPoint a = series.samples().get(i - 1);
      Chart.DataPoint b = series.samples().get(i);
      if ((a.high() > a.low() || b.high() > b.low()) && spreads(a, frame) && spreads(b, frame)) {
        band.move(frame.px(a.x()), frame.py(a.low())).line(frame.px(b.x()), frame.py(b.low()));
        band.line(frame.px(b.x()), frame.py(b.high())).line(frame.px(a.x()), frame.py(a.high()));
        band.close();
      }
    }
    canvas.fill(band, colour, 0.14);
  }

  /**
   * Returns the samples that get a marker. Where only a few do, the series take turns, so that
   * lines that coincide still show each marker. A sample between two gaps has no line, and always
   * gets one.
   */
  static List<Chart.DataPoint> marked(Chart.Series series, int index, int count) {
    List<Chart.DataPoint> samples = series.samples();
    if (series.look() == Chart.Look.MARKERS && samples.size() <= MOST_MARKERS) {
      return samples;
    }
    int stride = Math.max(1, samples.size() / FEW_MARKERS);
    int turn = (int) (stride * (index + 0.5) / count);
    var marked = new ArrayList<Chart.DataPoint>();
    for (int i = 0; i < samples.size(); i++) {
      if (i % stride == turn || (isGap(samples, i - 1) && isGap(samples, i + 1))) {
        marked.add(samples.get(i));
      }
    }
    return marked;
  }

  /** Marks samples, with a whisker over their spread. The shift is in pixels, to the right. */
  static void markers(
      Canvas canvas, List<Chart.DataPoint> samples, PlotArea frame, int index, double shift) {
    Colour colour = Pen.series(index).colour();
    var marker = new SeriesMarker(index);
    var whiskers = new PathData();
    var outlines = new PathData();
    for (Chart.DataPoint sample : samples) {
      double x = frame.px(sample.x()) + shift;
      if (sample.high() > sample.low() && spreads(sample, frame)) {
        double low = frame.py(sample.low());
        double high = frame.py(sample.high());
        whiskers.move(x, low).line(x, high).move(x - 2, low).line(x + 2, low);
        whiskers.move(x - 2, high).line(x + 2, high);
      }
      if (Double.isFinite(x + frame.py(sample.y()))) {
        marker.at(outlines, x, frame.py(sample.y()));
      }
    }
    canvas.stroke(whiskers, Pen.solid(colour, 0.7));
    marker.paint(canvas, outlines, colour);
  }

  private static boolean isGap(List<Chart.DataPoint> samples, int index) {
    return index < 0 || index >= samples.size() || Double.isNaN(samples.get(index).y());
  }

  private static boolean spreads(Chart.DataPoint sample, PlotArea frame) {
    return Double.isFinite(frame.px(sample.x()) + frame.py(sample.low()) + frame.py(sample.high()));
  }
}
