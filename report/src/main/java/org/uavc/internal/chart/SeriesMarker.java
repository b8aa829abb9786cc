package org.uavc.internal.chart;

/**
 * The marker of a series. The first is a filled dot and the next five are hollow, so that the dot
 * still shows where curves coincide.
 */
public record SeriesMarker(int index) {
  private static final int[] CORNERS = {0, 3, 4, 3, 4};
  private static final double[] TURNS = {0, 0.5, 0, -0.5, 0.25};

  /** Adds the marker's outline around a point. */
  public PathData at(PathData path, double x, double y) {
    int shape = index % CORNERS.length;
    return shape == 0
        ? path.circle(x, y, isHollow() ? 3.2 : 2.6)
        : path.polygon(x, y, isHollow() ? 4.2 : 3.6, CORNERS[shape], Math.PI * TURNS[shape]);
  }

  /** Paints the outlines that {@link #at} has gathered. */
  public void paint(Canvas canvas, PathData outlines, Colour colour) {
    if (isHollow()) {
      canvas.stroke(outlines, Pen.solid(colour, 1));
    } else {
      canvas.shape(outlines, colour, Colour.PAPER, 0.6);
    }
  }

  private boolean isHollow() {
    return Math.floorDiv(index - 1, CORNERS.length) % 2 == 0;
  }

  /** Returns a legend's sample: this marker on a short line. */
  public Legend.Swatch on(Pen pen) {
    return (canvas, x, y) -> {
      Legend.line(pen).draw(canvas, x, y);
      paint(canvas, at(new PathData(), x, y), pen.colour());
    };
  }
}
