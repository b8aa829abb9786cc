package org.uavc.internal.chart;

/**
 * The marker of a series: five shapes, filled for the first five series and hollow for the next.
 */
public record Marker(int index) {
  private static final int[] CORNERS = {0, 4, 3, 4, 3};
  private static final double[] TURNS = {0, 0.25, -0.5, 0, 0.5};

  /** Adds the marker's outline around a point. */
  public PathData at(PathData path, double x, double y) {
    int shape = index % CORNERS.length;
    return shape == 0
        ? path.circle(x, y, 2.8)
        : path.polygon(x, y, 3.6, CORNERS[shape], Math.PI * TURNS[shape]);
  }

  /** Paints the outlines that {@link #at} has gathered. */
  public void paint(Canvas canvas, PathData outlines, Colour colour) {
    if (index / CORNERS.length % 2 == 0) {
      canvas.shape(outlines, colour, Colour.PAPER, 0.6);
    } else {
      canvas.shape(outlines, Colour.PAPER, colour, 0.9);
    }
  }

  /** Returns a legend's sample: this marker on a short line. */
  public Legend.Swatch on(Pen pen) {
    return (canvas, x, y) -> {
      Legend.line(pen).draw(canvas, x, y);
      paint(canvas, at(new PathData(), x, y), pen.colour());
    };
  }
}
