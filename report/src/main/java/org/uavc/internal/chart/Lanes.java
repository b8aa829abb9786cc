package org.uavc.internal.chart;

import java.util.List;

/** Draws each series of a chart in a lane of its own, for lines that would hide each other. */
public final class Lanes {
  private static final double LEAST_FOR_ZERO_TICK = 26;

  private Lanes() {}

  /** Lays out the chart at the given width. All lanes share one scale, which starts at 0. */
  public static Drawing draw(Chart chart, int figureWidth) {
    int count = chart.series().size();
    double gap = count > 6 ? 4 : 9;
    double height = Math.max(15, (170 + gap) / count - gap);
    var levels = new Levels(chart);
    Scale y = upward(chart, levels.range().padded(0.06)[1], height);
    List<String> names = chart.series().stream().map(Chart.Series::name).toList();
    double nameRoom = Math.min(64, Text.width(names, Text.SMALL));
    double left = PlotArea.leftFor(y);
    double width = figureWidth - left - Math.max(PlotArea.RIGHT, nameRoom + 8);
    var legend = new Legend(left, figureWidth - 2);
    levels.explain(legend, false);
    Scale x = Lines.across(chart, width);
    var whole = new PlotArea(left, legend.height(), width, count * (height + gap) - gap, x, y);

    return new Drawing(
        chart.title(),
        figureWidth,
        whole,
        canvas -> {
          whole.drawX(canvas, chart.x().label());
          whole.nameY(canvas, chart.y().label());
          for (int i = 0; i < count; i++) {
            var lane = new PlotArea(left, whole.top() + i * (height + gap), width, height, x, y);
            lane.drawY(canvas);
            canvas.line(left, lane.bottom(), lane.right(), lane.bottom(), PlotArea.AXIS);
            levels.draw(canvas, lane, names.get(i));
            paint(canvas, lane, chart, i, Text.fit(names.get(i), Text.SMALL, nameRoom));
          }
          legend.draw(canvas);
        });
  }

  private static void paint(Canvas canvas, PlotArea lane, Chart chart, int index, String name) {
    Colour colour = Pen.series(index).colour();
    PathData line = Marks.line(chart.series().get(index), lane);
    canvas.beginSeries(index);
    canvas.stroke(line, Pen.solid(colour, chart.series().size() > 6 ? 0.6 : 0.9));
    line.line(lane.right(), lane.bottom()).line(lane.left(), lane.bottom()).close();
    canvas.fill(line, colour, 0.28);
    double middle = lane.top() + lane.height() / 2;
    canvas.text(name, lane.right() + 5, middle, Text.SMALL, Canvas.Align.START, Colour.INK);
    canvas.end();
  }

  /** A low lane has room for one round value near its top, and a lower one not even for 0. */
  private static Scale upward(Chart chart, double max, double height) {
    if (height > 60) {
      return Scale.upward(chart.y(), 0, max, height);
    }
    double unit = Math.pow(10, Math.floor(Math.log10(max)));
    Scale.Tick top = Scale.tick(unit * Math.floor(max / unit));
    return new Scale(
        0, max, false, height < LEAST_FOR_ZERO_TICK ? List.of(top) : List.of(Scale.tick(0), top));
  }
}
