package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

/** Compares with dense samples, each measured against every building and every cell. */
class RandomTownsTest {
  private static final int TOWNS = 200;
  private static final int SAMPLES = 1000;

  private final SplittableRandom random = new SplittableRandom(1);

  /** On this grid buildings touch and overlap, and lines graze walls, corners and roofs. */
  private double onGrid(int steps) {
    return 5 * random.nextInt(steps);
  }

  private Zone footprint() {
    double x = 2 * onGrid(10);
    double y = 2 * onGrid(10);
    int corners = 3 + random.nextInt(9);
    return switch (random.nextInt(5)) {
      case 0 -> SampleTowns.rectangle(x, y, x + 5 + onGrid(4), y + 5 + onGrid(4));
      case 1 -> SampleTowns.ell(x, y);
      case 2 -> SampleTowns.cloister(x, y);
      case 3 -> new Zone.Circle("", new Vec(x, y), 5 + onGrid(3));
      default ->
          new Zone.Polygon(
              "",
              IntStream.range(0, corners)
                  .mapToObj(i -> Vec.polar(random.nextDouble(2, 20), 2 * Math.PI * i / corners))
                  .map(new Vec(x, y)::plus)
                  .toList());
    };
  }

  private Town town() {
    List<Building> buildings = new ArrayList<>();
    boolean raster = random.nextBoolean();
    for (int i = raster ? random.nextInt(3) : 1 + random.nextInt(14); i > 0; i--) {
      buildings.add(
          new Building("b" + i, footprint(), 5 + onGrid(6), onGrid(2) / 2, SampleTowns.SPAN));
    }
    int columns = 1 + random.nextInt(7);
    double[] heights = new double[columns * (1 + random.nextInt(7))];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = i > 0 && random.nextInt(3) == 0 ? 0 : 5 + onGrid(6);
    }
    return new Town(
        buildings,
        raster ? SampleTowns.raster(10, columns, onGrid(2), heights).rasters() : List.of());
  }

  private Vec3 point(boolean grid) {
    return grid
        ? new Vec3(onGrid(22) - 5, onGrid(22) - 5, onGrid(10))
        : new Vec3(random.nextDouble(-9, 99), random.nextDouble(-9, 99), random.nextDouble(50));
  }

  private Vec3 noise(double size) {
    DoubleSupplier draw = () -> random.nextDouble(-size, size);
    return new Vec3(draw.getAsDouble(), draw.getAsDouble(), draw.getAsDouble() / 3);
  }

  /** Returns the distance to the nearest cell, less the distance to the nearest open air. */
  private static double distance(HeightMap map, Vec3 point) {
    double solid = Double.POSITIVE_INFINITY;
    double east = Math.min(point.x(), map.columns() * map.cell() - point.x());
    double north = Math.min(point.y(), map.rows() * map.cell() - point.y());
    double air = Math.max(0, Math.min(east, north));
    for (int i = 0; i < map.columns(); i++) {
      for (int j = 0; j < map.rows(); j++) {
        double x = Math.max(0, Math.abs(point.x() - (i + 0.5) * map.cell()) - map.cell() / 2);
        double y = Math.max(0, Math.abs(point.y() - (j + 0.5) * map.cell()) - map.cell() / 2);
        double across = Math.sqrt(x * x + y * y);
        double over = map.height(i, j) > 0 ? point.z() - map.height(i, j) : Double.MAX_VALUE;
        solid = Math.min(solid, Math.max(across, over));
        air = Math.min(air, Math.max(across, -over));
      }
    }
    return solid - air;
  }

  /** Returns the least room at evenly spaced instants, with a share of the clearances. */
  private static double sampled(Town town, FlightArc arc, int samples, double clearances) {
    double least = Double.POSITIVE_INFINITY;
    for (Building building : town.buildings()) {
      ZoneBorder border =
          ZoneBorder.of(new Zone.Prism("", building.footprint(), building.height()), false);
      for (int i = 0; i <= samples; i++) {
        Vec3 point = arc.at(arc.duration() * i / samples);
        least = Math.min(least, border.clearance(point) - clearances * building.clearance());
      }
    }
    for (HeightMap map : town.rasters()) {
      for (int i = 0; i <= samples; i++) {
        Vec3 point = arc.at(arc.duration() * i / samples);
        least = Math.min(least, distance(map, point) - clearances * map.clearance());
      }
    }
    return least;
  }

  @Test
  void aLineIsBlockedJustWhereASampleLiesInside() {
    int blocked = 0;
    for (int t = 0; t < TOWNS; t++) {
      Town town = town();
      for (int k = 0; k < 40; k++) {
        Vec3 a = point(k % 2 == 0);
        Vec3 far = point(k % 2 == 0);
        Vec3 b = new Vec3(k % 3 == 0 ? a.x() : far.x(), k % 5 == 0 ? a.y() : far.y(), far.z());
        FlightArc line = new FlightArc(a, b.minus(a), Vec3.ZERO, 0, 1);
        boolean sees = Sightlines.of(town).sees(a, b);
        // A line that only clips a corner needs denser samples to show it.
        boolean inside =
            sampled(town, line, SAMPLES, 0) < -1e-9
                || (!sees && sampled(town, line, 500 * SAMPLES, 0) < -1e-9);
        assertThat(sees).as("town %d, from %s to %s", t, a, b).isNotEqualTo(inside);
        blocked += sees ? 0 : 1;
      }
    }
    assertThat(blocked).isBetween(TOWNS * 10, TOWNS * 30);
  }

  @Test
  void theLeastRoomIsReachedAndNoSampleHasLess() {
    int broken = 0;
    for (int t = 0; t < TOWNS; t++) {
      Town town = town();
      for (int k = 0; k < 10; k++) {
        FlightArc first = new FlightArc(point(k % 2 == 0), noise(20), noise(20), 0, 1);
        List<FlightArc> arcs =
            List.of(first, new FlightArc(first.at(1), first.velocityAt(1), noise(20), 1, 1));
        Extreme room = TownClearance.of(town, arcs).orElseThrow().room();
        FlightArc worst = arcs.get(room.time() < 1 ? 0 : 1);
        FlightArc instant = FlightArc.instant(worst.at(room.time() - worst.begins()), 0);
        assertThat(room.value()).as("town %d", t).isCloseTo(sampled(town, instant, 1, 1), within(1e-6));
        for (FlightArc arc : arcs) {
          assertThat(sampled(town, arc, SAMPLES, 1)).as("town %d", t).isGreaterThan(room.value() - 1e-6);
        }
        broken += room.value() < 0 ? 1 : 0;
      }
    }
    assertThat(broken).isBetween(TOWNS * 2, TOWNS * 8);
  }
}
