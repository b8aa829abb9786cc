package org.uavc.internal.mission;

import com.google.common.primitives.ImmutableDoubleArray;
import org.uavc.diagnostic.Span;

/**
 * Buildings as a raster of heights. The cell (i, j) is the square from (i, j) to (i + 1, j + 1)
 * times the cell's side, so i counts eastwards and j northwards. Neighbouring cells are one solid.
 *
 * @param cell the side of a cell in metres
 * @param heights none negative, with j varying fastest
 * @param clearance how much farther a UAV keeps from the walls and from the roofs
 */
public record HeightMap(
    double cell, int columns, int rows, ImmutableDoubleArray heights, double clearance, Span span) {
  /** Returns a cell's height, which is 0 beyond the raster. */
  public double height(int column, int row) {
    return column < 0 || row < 0 || column >= columns || row >= rows
        ? 0
        : heights.get(column * rows + row);
  }
}
