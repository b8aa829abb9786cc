package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Text;

/** Places names on a map where they cover the least, and never on each other or on a marker. */
final class Labels {
  private static final double CELL = 2;
  private static final int TAKEN = 10_000;
  private static final double HALF_HEIGHT = 5;
  private static final double WIDEST = 150;
  private static final int[][] SIDES = {
    {1, 0}, {0, -1}, {-1, 0}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private final PlotArea frame;
  private final boolean busy;
  private final int[][] cost;

  /** On a busy ground, such as buildings or a heat map, each name gets a patch of paper. */
  Labels(PlotArea frame, boolean busy) {
    this.busy = busy;
    this.frame = frame;
    cost = new int[(int) (frame.width() / CELL) + 1][(int) (frame.height() / CELL) + 1];
  }

  /** Returns the room that names have, in square pixels. */
  double room() {
    return frame.width() * frame.height();
  }

  /** Notes a line, which a name should avoid. */
  void line(double x1, double y1, double x2, double y2) {
    int steps = (int) Math.min(1000, (Math.abs(x2 - x1) + Math.abs(y2 - y1)) / CELL) + 1;
    for (int i = 0; i < steps; i++) {
      raise(x1 + (x2 - x1) * i / steps, y1 + (y2 - y1) * i / steps, 0, 0, 1);
    }
  }

  /** Notes a marker, which no name may cover. */
  void marker(double x, double y, double radius) {
    raise(x, y, radius, radius, TAKEN);
  }

  /** Writes a name beside the best of some points, or nowhere if all room is taken. */
  void beside(Canvas canvas, String name, List<double[]> anchors, Colour colour) {
    double halfWidth = Math.min(WIDEST, Text.width(name, Text.SMALL)) / 2;
    var places = new ArrayList<double[]>();
    for (double distance : new double[] {6.5, 9, 12}) {
      for (double[] anchor : anchors) {
        for (int[] side : SIDES) {
          double gap = side[0] * side[1] == 0 ? distance : distance - 3;
          double x = anchor[0] + side[0] * (halfWidth + gap);
          places.add(new double[] {x, anchor[1] + side[1] * (HALF_HEIGHT + gap)});
        }
      }
    }
    centred(canvas, name, places, colour);
  }

  /** Writes a name on the best of some points, the earlier the better. Tells if one was free. */
  boolean centred(Canvas canvas, String name, List<double[]> places, Colour colour) {
    String text = Text.fit(name, Text.SMALL, WIDEST);
    double halfWidth = Text.width(text, Text.SMALL) / 2;
    double[] best = null;
    double least = TAKEN;
    for (int i = 0; i < places.size(); i++) {
      double total =
          costAt(places.get(i)[0], places.get(i)[1], halfWidth) + 3.0 * i / places.size();
      if (total < least) {
        least = total;
        best = places.get(i);
      }
    }
    if (best != null) {
      raise(best[0], best[1], halfWidth + 1, HALF_HEIGHT, TAKEN);
      if (busy) {
        double left = best[0] - halfWidth - 1;
        PathData patch =
            new PathData().box(left, best[1] - HALF_HEIGHT, 2 * halfWidth + 2, 2 * HALF_HEIGHT + 1);
        canvas.fill(patch, Colour.PAPER, 0.7);
      }
      canvas.label(text, best[0], best[1], colour);
    }
    return best != null;
  }

  private double costAt(double x, double y, double halfWidth) {
    if (x - halfWidth < frame.left() + 1
        || x + halfWidth > frame.right() - 1
        || y - HALF_HEIGHT < frame.top() + 1
        || y + HALF_HEIGHT > frame.bottom() - 1) {
      return TAKEN;
    }
    double total = 0;
    for (int i = column(x - halfWidth); i <= column(x + halfWidth); i++) {
      for (int j = row(y - HALF_HEIGHT + 1); j <= row(y + HALF_HEIGHT - 1); j++) {
        total += cost[i][j];
      }
    }
    return total;
  }

  private void raise(double x, double y, double halfWidth, double halfHeight, int level) {
    for (int i = column(x - halfWidth); i <= column(x + halfWidth); i++) {
      for (int j = row(y - halfHeight); j <= row(y + halfHeight); j++) {
        cost[i][j] = Math.max(cost[i][j], level);
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(cost.length - 1, (int) ((x - frame.left()) / CELL)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(cost[0].length - 1, (int) ((y - frame.top()) / CELL)));
  }
}
