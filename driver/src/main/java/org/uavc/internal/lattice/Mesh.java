package org.uavc.internal.lattice;

import java.util.Arrays;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.mission.Vec3;

/**
 * A box of evenly spaced places. They are numbered eastwards first, then northwards, then upwards.
 *
 * @param pitch the distance between neighbours on one level
 * @param rise the distance between levels
 */
record Mesh(Vec3 corner, double pitch, double rise, int columns, int rows, int levels) {
  /** Returns the mesh with so many places to each side of a centre, and so many above and below. */
  static Mesh around(Vec3 centre, double pitch, double rise, int sideways, int upwards) {
    return new Mesh(
        centre.minus(new Vec3(sideways * pitch, sideways * pitch, upwards * rise)),
        pitch,
        rise,
        2 * sideways + 1,
        2 * sideways + 1,
        2 * upwards + 1);
  }

  static Mesh at(Vec3 place) {
    return around(place, 0, 0, 0, 0);
  }

  int size() {
    return columns * rows * levels;
  }

  int number(int column, int row, int level) {
    return (level * rows + row) * columns + column;
  }

  int column(int number) {
    return number % columns;
  }

  int row(int number) {
    return number / columns % rows;
  }

  int level(int number) {
    return number / columns / rows;
  }

  Vec3 place(int number) {
    return new Vec3(
        corner.x() + pitch * column(number),
        corner.y() + pitch * row(number),
        corner.z() + rise * level(number));
  }

  /** Returns one coordinate of every place. */
  double[] along(Axis axis) {
    double[] coordinates = new double[size()];
    Arrays.setAll(coordinates, number -> place(number).along(axis));
    return coordinates;
  }

  /**
   * Returns the places halfway between one of this mesh and one of another that is spaced alike.
   * Such a place's column, row and level are the sums of the two ends'.
   */
  Mesh halfwayTo(Mesh other) {
    return new Mesh(
        corner.plus(other.corner).times(0.5),
        pitch / 2,
        rise / 2,
        columns + other.columns - 1,
        rows + other.rows - 1,
        levels + other.levels - 1);
  }
}
