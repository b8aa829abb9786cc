package org.uavc.internal.chart;

/**
 * What a figure is drawn on, in pixels of 1/96 inch from the top left corner. The same drawing code
 * thus gives SVG and PDF.
 */
public interface Canvas {
  /** A column of an IEEE journal, 88 mm: it fits LaTeX's 252 pt without being scaled down. */
  int COLUMN = 334;

  /** How far a text's baseline lies under its middle, as a share of its size. */
  double BASELINE = 0.35;

  /** The distance from the left edge to the middle of an axis's name. */
  double UPRIGHT_MIDDLE = 8;

  /** The rim of paper around a label. */
  Pen RIM = new Pen(Colour.PAPER, 2.2, Pen.SOLID, 0.8);

  /** Which part of a text stands at its position. */
  enum Align {
    START,
    MIDDLE,
    END
  }

  void stroke(PathData path, Pen pen);

  /** Fills a shape. An outline that runs the other way round cuts a hole. */
  void fill(PathData path, Colour colour, double opacity);

  /** Writes text whose middle, from top to bottom, lies at y. */
  void text(String text, double x, double y, double size, Align align, Colour colour);

  /** Writes small centred text with a rim of paper, to be read over lines. */
  void label(String text, double x, double y, Colour colour);

  /** Writes an axis's name around a point, turned clockwise by some degrees. */
  void slanted(String text, double x, double y, double degrees);

  /** Starts a group for what belongs to one series, so that the page can bring it forward. */
  void beginSeries(int index);

  /** Starts a group that shows nothing outside the frame. The id must be unique on the page. */
  void beginClip(String id, PlotArea frame);

  /** Ends the group that was begun last. */
  void end();

  /** Adds an unseen area that shows a tip on hover; the station is an index, or -1 for none. */
  void tip(PathData area, String tip, int station);

  /** Writes an axis's name upward along the left edge, centred on y. */
  default void upright(String text, double y) {
    slanted(text, UPRIGHT_MIDDLE, y, -90);
  }

  default void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(new PathData().move(x1, y1).line(x2, y2), pen);
  }

  /** Draws a filled shape with an outline. */
  default void shape(PathData path, Colour inside, Colour edge, double width) {
    fill(path, inside, 1);
    stroke(path, Pen.solid(edge, width));
  }
}
