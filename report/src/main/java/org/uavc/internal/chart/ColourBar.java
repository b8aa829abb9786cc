package org.uavc.internal.chart;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Equal bands of values, each with a colour, and the bar that explains them.
 *
 * @param low where the first band begins
 */
public record ColourBar(String name, double low, double step, List<Colour> colours) {
  static final double HEIGHT = 25;

  private static final double LONGEST = 190;
  private static final double THICKNESS = 7;

  /** Returns round bands from the least value to the most, no more than the ramp has colours. */
  public static ColourBar over(String name, double least, double most, List<Colour> ramp) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    // Differences in the last digits are noise, and get one band.
    double span = most - least > 1e-6 * size ? most - least : size > 0 ? size : 1;
    double step = Scale.roundedUp(span / ramp.size());
    while (Math.ceil(most / step) - Math.floor(least / step) > ramp.size()) {
      step = Scale.roundedUp(1.5 * step);
    }
    int count = (int) Math.max(1, Math.ceil(most / step) - Math.floor(least / step));
    int last = ramp.size() - 1;
    return new ColourBar(
        name,
        step * Math.floor(least / step),
        step,
        IntStream.range(0, count)
            .mapToObj(i -> ramp.get(count == 1 ? last / 2 : i * last / (count - 1)))
            .toList());
  }

  /** Returns the value at which a band begins. */
  public double edge(int band) {
    return low + band * step;
  }

  /** Returns the colour of a value. One on an edge belongs to the band below. */
  public Colour colour(double value) {
    int band = (int) Math.ceil((value - low) / step) - 1;
    return colours.get(Math.max(0, Math.min(colours.size() - 1, band)));
  }

  /** Draws the name and then the bar, between two values of x and under a value of y. */
  void draw(Canvas canvas, double left, double right, double top) {
    List<String> labels =
        IntStream.rangeClosed(0, colours.size())
            .mapToObj(i -> Scale.tick(step * Math.round(edge(i) / step)).label())
            .toList();
    double widest = Text.width(labels, Text.SMALL);
    double end = right - Math.max(PlotArea.RIGHT + 1, widest / 2);
    double length = Math.min(LONGEST, 0.5 * (right - left));
    double start = end - length;
    double band = length / colours.size();
    String fitted = Text.fit(name, Text.SMALL, start - 8);
    canvas.text(fitted, start - 6, top + THICKNESS / 2, Text.SMALL, Canvas.Align.END, Colour.INK);
    for (int i = 0; i < colours.size(); i++) {
      canvas.fill(
          new PathData().box(start + i * band, top, length - i * band, THICKNESS),
          colours.get(i),
          1);
    }
    var ticks = new PathData().box(start, top, length, THICKNESS);
    for (int i = 0; i < labels.size(); i += (int) Math.ceil((widest + 6) / band)) {
      double x = start + i * band;
      ticks.move(x, top + THICKNESS).line(x, top + THICKNESS + 2);
      canvas.text(
          labels.get(i), x, top + THICKNESS + 8, Text.SMALL, Canvas.Align.MIDDLE, Colour.INK);
    }
    canvas.stroke(ticks, Pen.solid(Colour.MUTED, 0.5));
  }
}
