package org.uavc.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** The key to a figure. It stands above the frame, so it never covers data. */
public final class Legend {
  /** Draws a sample around a point. */
  public interface Swatch {
    void draw(Canvas canvas, double x, double y);
  }

  private record LegendItem(String name, int series, Swatch swatch, double swatchWidth) {}

  private static final double SWATCH = 24;
  private static final double MARKER = 10;
  private static final double ROW = 13.5;
  private static final double GAP = 9;
  private static final int MOST_SERIES = 24;
  private static final int MOST_UNALIGNED = 12;

  private final List<LegendItem> entries = new ArrayList<>();
  private final List<ColourBar> bars = new ArrayList<>();
  private final double left;
  private final double room;

  /** Starts a legend between two values of x. */
  public Legend(double left, double right) {
    this.left = left;
    this.room = right - left;
  }

  /** Returns a short line as the swatch. */
  public static Swatch line(Pen pen) {
    return (canvas, x, y) -> canvas.line(x - SWATCH / 2, y, x + SWATCH / 2, y, pen);
  }

  public void add(String name, Swatch swatch) {
    enter(name, -1, swatch, SWATCH);
  }

  /** Adds an entry whose sample is no wider than it is tall. */
  public void addMarker(String name, Swatch swatch) {
    enter(name, -1, swatch, MARKER);
  }

  /** Adds words without a sample. */
  public void addRemark(String words) {
    enter(words, -1, (canvas, x, y) -> {}, 0);
  }

  /** Adds the entry of a series. Past two dozen, the rest go unlisted. */
  public void addSeries(String name, int index, Swatch swatch) {
    if (index < MOST_SERIES) {
      enter(name, index, swatch, SWATCH);
    } else if (index == MOST_SERIES) {
      addRemark("and more");
    }
  }

  /** Adds a colour bar, which gets a row of its own under the entries. */
  public void addBar(ColourBar bar) {
    bars.add(bar);
  }

  /** Returns the room to leave above the frame. */
  public double height() {
    return entriesHeight() + bars.size() * ColourBar.HEIGHT;
  }

  private double entriesHeight() {
    List<double[]> places = places();
    return places.isEmpty() ? 9 : places.get(places.size() - 1)[1] + 14;
  }

  public void draw(Canvas canvas) {
    for (int i = 0; i < bars.size(); i++) {
      bars.get(i).draw(canvas, left, left + room, entriesHeight() - 3 + i * ColourBar.HEIGHT);
    }
    List<double[]> places = places();
    for (int i = 0; i < entries.size(); i++) {
      LegendItem entry = entries.get(i);
      double x = places.get(i)[0];
      double y = places.get(i)[1];
      if (entry.series() >= 0) {
        canvas.beginSeries(entry.series());
      }
      entry.swatch().draw(canvas, x + entry.swatchWidth() / 2, y);
      canvas.text(
          entry.name(), x + entry.swatchWidth() + 3, y, Text.SMALL, Canvas.Align.START, Colour.INK);
      if (entry.series() >= 0) {
        canvas.end();
      }
    }
  }

  private void enter(String name, int series, Swatch swatch, double width) {
    entries.add(
        new LegendItem(Text.fit(name, Text.SMALL, room - width - 3), series, swatch, width));
  }

  /** Lets the entries flow like words. Many series line up in columns. */
  private List<double[]> places() {
    double column = 0;
    for (LegendItem entry : entries) {
      if (entry.series() >= 0 && entries.size() > MOST_UNALIGNED) {
        column = Math.max(column, width(entry));
      }
    }
    var places = new ArrayList<double[]>();
    double x = 0;
    double y = 8;
    for (LegendItem entry : entries) {
      double width = entry.series() >= 0 ? Math.max(column, width(entry)) : width(entry);
      if (x > 0 && x + width - GAP > room) {
        x = 0;
        y += ROW;
      }
      places.add(new double[] {left + x, y});
      x += width;
    }
    return places;
  }

  private static double width(LegendItem entry) {
    return entry.swatchWidth() + 3 + Text.width(entry.name(), Text.SMALL) + GAP;
  }
}
