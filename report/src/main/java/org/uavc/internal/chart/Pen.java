package org.uavc.internal.chart;

import java.util.EnumSet;
import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dash the lengths of the dashes and the gaps in turn, or none for a solid line
 */
public record Pen(Colour colour, double width, List<Double> dash, double opacity) {
  public static final List<Double> SOLID = List.of();
  private static final List<Colour> HUES = List.copyOf(EnumSet.range(Colour.BLUE, Colour.WINE));
  // Five dashes against eight hues: forty series go by before a pair repeats.
  private static final List<List<Double>> DASHES =
      List.of(
          SOLID,
          List.of(5.5, 2.0),
          List.of(1.4, 1.6),
          List.of(7.0, 1.8, 1.4, 1.8),
          List.of(3.0, 2.6));

  /** Returns the pen of a series, which differs from its neighbours' in grey print too. */
  public static Pen series(int index) {
    return new Pen(HUES.get(index % HUES.size()), 1.4, DASHES.get(index % DASHES.size()), 1);
  }

  public static Pen solid(Colour colour, double width) {
    return new Pen(colour, width, SOLID, 1);
  }

  /** Returns a pale broad band, on which a line that sits at its limit still shows. */
  static Pen limit(Colour colour) {
    return new Pen(colour, 4, SOLID, 0.25);
  }

  public Pen withWidth(double other) {
    return new Pen(colour, other, dash, opacity);
  }
}
