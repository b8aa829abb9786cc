package org.uavc.internal.physics;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Footprints, buildings and rasters for tests. */
final class SampleTowns {
  static final Span SPAN = Span.wholeFile("town");

  private SampleTowns() {}

  /** Returns corners from their coordinates, east and north in turn. */
  static List<Vec> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Vec(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  static Zone rectangle(double west, double south, double east, double north) {
    return new Zone.Polygon("", ring(west, south, east, south, east, north, west, north));
  }

  /** Returns a square of 30 m with a courtyard of 10 m, and an annex of 10 m from 40 m east on. */
  static Zone cloister(double x, double y) {
    List<Vec> outline = ring(x, y, x + 30, y, x + 30, y + 30, x, y + 30);
    List<Vec> yard = ring(x + 10, y + 10, x + 10, y + 20, x + 20, y + 20, x + 20, y + 10);
    List<Vec> annex = ring(x + 40, y, x + 50, y, x + 50, y + 10, x + 40, y + 10);
    return new Zone.Region(
        "",
        List.of(
            new Zone.Region.Patch(outline, List.of(yard)),
            new Zone.Region.Patch(annex, List.of())));
  }

  /** Returns a square of 20 m without its north-eastern quarter. */
  static Zone ell(double x, double y) {
    return new Zone.Polygon(
        "",
        ring(x, y, x + 20, y, x + 20, y + 10, x + 10, y + 10, x + 10, y + 20, x, y + 20));
  }

  /** Returns buildings 20 m high and without a clearance, named b0, b1 and so on. */
  static Town town(Zone... footprints) {
    return new Town(
        IntStream.range(0, footprints.length)
            .mapToObj(i -> new Building("b" + i, footprints[i], 20, 0, SPAN))
            .toList(),
        List.of());
  }

  static Town raster(double cell, int columns, double clearance, double... heights) {
    return new Town(
        List.of(),
        List.of(
            new HeightMap(
                cell,
                columns,
                heights.length / columns,
                ImmutableDoubleArray.copyOf(heights),
                clearance,
                SPAN)));
  }
}
