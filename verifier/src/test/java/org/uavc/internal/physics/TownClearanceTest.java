package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

class TownClearanceTest {
  /** Returns a straight flight of 100 slots. */
  private static List<FlightArc> straight(Vec3 from, Vec3 to) {
    Vec3 velocity = to.minus(from).times(0.01);
    return IntStream.range(0, 100)
        .mapToObj(n -> new FlightArc(from.plus(n, velocity), velocity, Vec3.ZERO, n, 1))
        .toList();
  }

  private static void assertNearest(Town town, Vec3 from, Vec3 to, double room, String name) {
    TownClearance.Nearest nearest = TownClearance.of(town, straight(from, to)).orElseThrow();
    assertThat(nearest.room().value()).isCloseTo(room, within(1e-5));
    assertThat(nearest.name()).contains(name);
  }

  @Test
  void aFlightAlongASeamIsInsideTheRaster() {
    double[] heights = new double[400];
    Arrays.fill(heights, 30);
    Town block = SampleTowns.raster(1, 20, 2, heights);
    assertNearest(block, new Vec3(7, -9, 5), new Vec3(7, 30, 5), -9, "cell (7, ");
    assertNearest(block, new Vec3(7, -9, 27), new Vec3(7, 30, 27), -5, "cell (7, ");
    assertNearest(block, new Vec3(0, -9, 5), new Vec3(0, 30, 5), -2, "cell (0, ");
  }

  @Test
  void bareGroundAsksForNoClearance() {
    Town corner = SampleTowns.raster(10, 2, 3, 20, 0, 0, 0);
    assertNearest(corner, new Vec3(15, -9, 1), new Vec3(15, 30, 1), 2, "cell (0, 0)");
    assertThat(TownClearance.of(SampleTowns.raster(1, 1, 3, 0), straight(Vec3.ZERO, Vec3.ZERO)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 10 + 1e-12, 9.9995})
  void aFlightAlongASharedWallIsInsideBothBuildings(double east) {
    Town terrace =
        SampleTowns.town(SampleTowns.rectangle(0, 0, 10, 8), SampleTowns.rectangle(10, 0, 20, 8));
    assertNearest(terrace, new Vec3(east, -9, 5), new Vec3(east, 30, 5), -4, " and ");
  }

  @Test
  void aSlantedSharedWallCountsToo() {
    Town halves =
        SampleTowns.town(
            new Zone.Polygon("", SampleTowns.ring(0, 0, 30, 0, 30, 10)),
            new Zone.Polygon("", SampleTowns.ring(0, 0, 30, 10, 0, 10)));
    assertNearest(halves, new Vec3(-3, -1, 5), new Vec3(33, 11, 5), -5, " and ");
  }

  @Test
  void theFrontAndTheRoofOfATerraceMayBeTouched() {
    Town terrace = SampleTowns.town(SampleTowns.cloister(0, 0), SampleTowns.ell(-20, 0));
    assertNearest(terrace, new Vec3(-30, 0, 5), new Vec3(60, 0, 5), 0, "b");
    assertNearest(terrace, new Vec3(0, -9, 20), new Vec3(0, 40, 20), 0, "b");
  }

  @Test
  void anAbsurdSpeedStillMeetsTheWall() {
    Town hall = SampleTowns.town(SampleTowns.rectangle(0, 0, 10, 8));
    assertNearest(hall, new Vec3(-1e15, 4, 5), new Vec3(1.3e15, 4, 5), -4, "b0");
  }

  @Test
  void findsTheNearestOfManyBuildings() {
    Town grid =
        SampleTowns.town(
            IntStream.range(0, 200_000)
                .mapToObj(
                    i -> {
                      int x = i / 500 * 20;
                      int y = i % 500 * 20;
                      return SampleTowns.rectangle(x, y, x + (i == 100_250 ? 12 : 10), y + 10);
                    })
                .toArray(Zone[]::new));
    assertNearest(grid, new Vec3(4015, 0, 5), new Vec3(4015, 10_000, 5), 3, "b100250");
    assertNearest(grid, new Vec3(0, 0, 50), new Vec3(8000, 10_000, 50), 30, "b");
    assertThat(Sightlines.of(grid).sees(new Vec3(4013, 0, 5), new Vec3(4013, 10_000, 5))).isTrue();
    assertThat(Sightlines.of(grid).sees(new Vec3(4011, 0, 5), new Vec3(4011, 10_000, 5))).isFalse();
  }

  @Test
  void findsOneMastAmongMillionsOfCells() {
    double[] heights = new double[2000 * 2000];
    Arrays.fill(heights, 20);
    heights[1500 * 2000 + 1500] = 49;
    Town plateau = SampleTowns.raster(1, 2000, 0, heights);
    assertNearest(plateau, new Vec3(0, 0, 50), new Vec3(2000, 2000, 50), 1, "cell (1500, 1500)");
    assertNearest(plateau, new Vec3(0, 0, 20), new Vec3(2000, 900, 20), 0, "cell");
    assertNearest(plateau, new Vec3(0, 0, 5), new Vec3(2000, 900, 5), -15, "cell");
    assertThat(Sightlines.of(plateau).sees(new Vec3(0, 0, 21), new Vec3(2000, 2000, 50))).isFalse();
    assertThat(Sightlines.of(plateau).sees(new Vec3(0, 0, 20), new Vec3(2000, 1990, 20))).isTrue();
  }
}
