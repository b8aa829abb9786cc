package org.uavc.internal.physics;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.uavc.internal.mission.HeightMap;

/** A raster's highest and lowest cell in each square of 1, 2, 4, … cells a side. */
final class RasterPyramid {
  final HeightMap map;

  /** By level: at level k a cell stands for 2ᵏ cells a side of the raster. */
  private final List<HeightMap> highest;

  private final List<HeightMap> lowest;

  RasterPyramid(HeightMap map) {
    this.map = map;
    highest = levels(map, Math::max);
    lowest = levels(map, Math::min);
  }

  /** Returns the level at which one square holds the whole raster. */
  int summit() {
    return highest.size() - 1;
  }

  double highest(int level, int column, int row) {
    return highest.get(level).height(column, row);
  }

  double lowest(int level, int column, int row) {
    return lowest.get(level).height(column, row);
  }

  private static List<HeightMap> levels(HeightMap map, DoubleBinaryOperator best) {
    List<HeightMap> levels = new ArrayList<>(List.of(map));
    for (HeightMap fine = map; fine.columns() > 1 || fine.rows() > 1; ) {
      fine = halved(fine, best);
      levels.add(fine);
    }
    return levels;
  }

  private static HeightMap halved(HeightMap fine, DoubleBinaryOperator best) {
    int columns = (fine.columns() + 1) / 2;
    int rows = (fine.rows() + 1) / 2;
    var heights = ImmutableDoubleArray.builder(columns * rows);
    for (int i = 0; i < fine.columns(); i += 2) {
      for (int j = 0; j < fine.rows(); j += 2) {
        heights.add(
            best.applyAsDouble(
                best.applyAsDouble(fine.height(i, j), fine.height(i, j + 1)),
                best.applyAsDouble(fine.height(i + 1, j), fine.height(i + 1, j + 1))));
      }
    }
    return new HeightMap(
        2 * fine.cell(), columns, rows, heights.build(), fine.clearance(), fine.span());
  }
}
