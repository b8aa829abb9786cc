package org.uavc.internal.chart;

import java.util.Arrays;

/** The box in which data is drawn, with its two scales. */
public record PlotArea(double left, double top, double width, double height, Scale x, Scale y) {
  /** The room that the lower axis takes, with its name. */
  public static final double FOOT = 36;

  /** The room to the right, for half of the last tick's label. */
  public static final double RIGHT = 12;

  /** A frame narrower than this has labels on both sides, under which the axis's name may reach. */
  private static final double LEAST_NAME_ROOM = 140;

  public static final Pen AXIS = Pen.solid(Colour.MUTED, 0.7);
  public static final Pen GRID = Pen.solid(Colour.GRID, 0.6);

  /** Returns the room that an upward scale takes, with its name. */
  public static double leftFor(Scale y) {
    return Math.max(40, y.labelWidth() + 25);
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double px(double value) {
    return left + width * x.share(value);
  }

  public double py(double value) {
    return bottom() - height * y.share(value);
  }

  public PathData outline() {
    return new PathData().box(left, top, width, height);
  }

  /** Draws the lower axis with its name and its lines of the grid. */
  public void drawX(Canvas canvas, String label) {
    var grid = new PathData();
    var axis = new PathData().move(left, bottom()).line(right(), bottom());
    for (Scale.Tick tick : x.ticks()) {
      double at = px(tick.value());
      grid.move(at, top).line(at, bottom());
      axis.move(at, bottom()).line(at, bottom() + 3);
      double inside = Math.min(at, right() + RIGHT - Text.width(tick.label(), Text.SMALL) / 2);
      canvas.text(tick.label(), inside, bottom() + 11, Text.SMALL, Canvas.Align.MIDDLE, Colour.INK);
    }
    canvas.stroke(grid, GRID);
    canvas.stroke(axis, AXIS);
    String name = Text.fit(label, Text.SIZE, Math.max(LEAST_NAME_ROOM, width + 2 * RIGHT));
    canvas.text(name, left + width / 2, bottom() + 26, Text.SIZE, Canvas.Align.MIDDLE, Colour.INK);
  }

  /** Draws the left axis with its lines of the grid. */
  public void drawY(Canvas canvas) {
    var grid = new PathData();
    var axis = new PathData().move(left, top).line(left, bottom());
    for (Scale.Tick tick : y.ticks()) {
      double at = py(tick.value());
      if (at < bottom() - 1) {
        grid.move(left, at).line(right(), at);
      }
      axis.move(left - 3, at).line(left, at);
      canvas.text(tick.label(), left - 5, at, Text.SMALL, Canvas.Align.END, Colour.INK);
    }
    canvas.stroke(grid, GRID);
    canvas.stroke(axis, AXIS);
  }

  /** Names the left axis. */
  public void nameY(Canvas canvas, String label) {
    canvas.upright(Text.fit(label, Text.SIZE, height + 2 * Math.min(top, FOOT)), top + height / 2);
  }

  /** Returns the box, the ends of both scales, and whether x is logarithmic, as a JSON array. */
  String describe() {
    return Arrays.toString(
        new double[] {
          left, top, width, height, x.min(), x.max(), y.min(), y.max(), x.log() ? 1 : 0
        });
  }
}
