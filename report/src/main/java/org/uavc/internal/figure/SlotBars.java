package org.uavc.internal.figure;

import java.util.Arrays;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;

/**
 * The bars of a figure with rows over time, such as the schedule.
 *
 * @param bars those of each row, in the order of time
 * @param slot the length of a slot in seconds
 */
record SlotBars(StationRows rows, List<List<Bar>> bars, double slot) {
  /** A stretch of time, counted in slots, in which a series fills a share of its row's height. */
  record Bar(int series, double from, double to, double share) {}

  void explain(Legend legend, List<String> names) {
    double height = rows.named() ? 8 : 5;
    for (int i = 0; i < names.size(); i++) {
      int series = i;
      legend.addSeries(
          names.get(i),
          i,
          (canvas, x, y) -> {
            var sample = new PathData();
            stripes(sample, series, x - 7, x + 7, y + height / 2, height, 1);
            canvas.fill(sample, Pen.series(series).colour(), 1);
          });
    }
  }

  void paint(Canvas canvas, PlotArea frame, int seriesCount) {
    double height = rows.each() * (rows.named() ? 0.7 : 0.9);
    var paths = new PathData[seriesCount];
    Arrays.setAll(paths, series -> new PathData());
    for (int row = 0; row < bars.size(); row++) {
      double foot = rows.top(frame, row) + (rows.each() + height) / 2;
      double stacked = 0;
      double lastFrom = -1;
      for (Bar bar : bars.get(row)) {
        // Series that take turns within one slot stand on each other.
        stacked = bar.from() == lastFrom ? stacked : 0;
        double from = frame.px(bar.from() * slot);
        double to = frame.px(bar.to() * slot);
        stripes(
            paths[bar.series()],
            bar.series(),
            from,
            to,
            foot - stacked * height,
            height,
            bar.share());
        stacked += bar.share();
        lastFrom = bar.from();
      }
    }
    for (int series = 0; series < paths.length; series++) {
      canvas.beginSeries(series);
      canvas.fill(paths[series], Pen.series(series).colour(), 1);
      canvas.end();
    }
  }

  /** Adds a bar of one, two or three stripes, which tell the series apart in grey print. */
  private static void stripes(
      PathData path, int series, double from, double to, double foot, double height, double share) {
    int count = height < 6 ? 1 : 1 + series % 3;
    double gap = 0.9;
    double pitch = (height + gap) / count;
    for (int i = 0; i < count; i++) {
      double thickness = Math.min(pitch - gap, share * height - i * pitch);
      if (thickness > 0) {
        path.box(from, foot - i * pitch - thickness, to - from, thickness);
      }
    }
  }
}
