package org.uavc.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** A square of a raster with 2 to the level cells a side, made when a search comes to it. */
record RasterPart(RasterPyramid pyramid, int level, int column, int row) implements TownPart {
  static RasterPart of(HeightMap map) {
    return whole(new RasterPyramid(map));
  }

  static RasterPart whole(RasterPyramid pyramid) {
    return new RasterPart(pyramid, pyramid.summit(), 0, 0);
  }

  @Override
  public Cuboid box() {
    double side = Math.scalb(pyramid.map.cell(), level);
    return new Cuboid(column * side, row * side, (column + 1) * side, (row + 1) * side, highest());
  }

  @Override
  public double clearance() {
    return pyramid.map.clearance();
  }

  /** Leaves out bare ground. */
  @Override
  public List<RasterPart> parts() {
    List<RasterPart> parts = quarters();
    parts.removeIf(part -> part.highest() == 0);
    return parts;
  }

  List<RasterPart> quarters() {
    List<RasterPart> quarters = new ArrayList<>(4);
    for (int i = 0; i < 4 && level > 0; i++) {
      quarters.add(new RasterPart(pyramid, level - 1, 2 * column + i / 2, 2 * row + i % 2));
    }
    return quarters;
  }

  double highest() {
    return pyramid.highest(level, column, row);
  }

  double lowest() {
    return pyramid.lowest(level, column, row);
  }

  ZoneBorder walls() {
    Cuboid box = box();
    List<Vec> corners =
        List.of(
            new Vec(box.west(), box.south()),
            new Vec(box.east(), box.south()),
            new Vec(box.east(), box.north()),
            new Vec(box.west(), box.north()));
    return new PolygonBorder(PolygonSide.around(corners), false);
  }

  /** A cell's rim of 1 nm is solid only as high as the neighbours that it touches are. */
  @Override
  public boolean blocks(Vec3 a, Vec3 b) {
    if (level > 0) {
      return TownPart.super.blocks(a, b);
    }
    Cuboid box = box();
    double[] x = withRims(box.west(), box.east());
    double[] y = withRims(box.south(), box.north());
    HeightMap map = pyramid.map;
    for (int i = -1; i <= 1; i++) {
      for (int j = -1; j <= 1; j++) {
        double top =
            Math.min(
                Math.min(box.top(), map.height(column + i, row + j)),
                Math.min(map.height(column + i, row), map.height(column, row + j)));
        if (top > 0
            && new Cuboid(x[i + 1], y[j + 1], x[i + 2], y[j + 2], top - Tolerance.GRAZE)
                .meets(a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double[] withRims(double from, double to) {
    return new double[] {from, from + Tolerance.GRAZE, to - Tolerance.GRAZE, to};
  }
}
