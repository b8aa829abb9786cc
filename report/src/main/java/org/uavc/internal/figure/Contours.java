package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.uavc.internal.chart.PathData;

/**
 * Outlines the part of a lattice whose values are above a level, by marching squares. A ring of
 * points below every level lies on the lattice's rim, so each outline closes.
 */
final class Contours {
  /** A square's corners in turn, and the first once more. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

  /** Where an outline enters a square, and the side by which it leaves. */
  private record Piece(Coordinate start, int next) {}

  private final double[] xs;
  private final double[] ys;
  private final double[][] values;

  /** Takes the places of the columns and rows on the canvas, and the values by column and row. */
  Contours(double[] xs, double[] ys, double[][] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
  }

  /** Adds the outlines, and returns the number of their corners. */
  int add(PathData path, double level) {
    NavigableMap<Integer, Piece> pieces = new TreeMap<>();
    for (int i = -1; i < xs.length; i++) {
      for (int j = -1; j < ys.length; j++) {
        cross(pieces, i, j, level);
      }
    }
    int corners = 0;
    while (!pieces.isEmpty()) {
      List<Coordinate> ring = new ArrayList<>();
      for (Piece it = pieces.remove(pieces.firstKey()); it != null; it = pieces.remove(it.next)) {
        ring.add(it.start);
      }
      corners += Outlines.addSimplified(path, ring);
    }
    return corners;
  }

  /** Joins each side on which a square's rim falls below the level to the next where it rises. */
  private void cross(Map<Integer, Piece> pieces, int i, int j, double level) {
    for (int side = 0; side < 4; side++) {
      if (value(i, j, side) > level && value(i, j, side + 1) <= level) {
        int rising = (side + 1) % 4;
        while (value(i, j, rising + 1) <= level) {
          rising = (rising + 1) % 4;
        }
        double high = value(i, j, side);
        double share = (high - level) / (high - value(i, j, side + 1));
        Coordinate from = place(i, j, side);
        Coordinate to = place(i, j, side + 1);
        var start =
            new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
        pieces.put(key(i, j, side), new Piece(start, key(i, j, rising)));
      }
    }
  }

  /** A side is known by its middle, and so is the same for both of its squares. */
  private int key(int i, int j, int side) {
    int x = 2 * i + CORNERS[side][0] + CORNERS[side + 1][0];
    return x * (2 * ys.length + 4) + 2 * j + CORNERS[side][1] + CORNERS[side + 1][1];
  }

  private double value(int i, int j, int corner) {
    int column = i + CORNERS[corner][0];
    int row = j + CORNERS[corner][1];
    return column < 0 || row < 0 || column >= xs.length || row >= ys.length
        ? Double.NEGATIVE_INFINITY
        : values[column][row];
  }

  private Coordinate place(int i, int j, int corner) {
    return new Coordinate(
        xs[Math.max(0, Math.min(xs.length - 1, i + CORNERS[corner][0]))],
        ys[Math.max(0, Math.min(ys.length - 1, j + CORNERS[corner][1]))]);
  }
}
