package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Sightlines;
import org.uavc.internal.physics.ZoneBorder;
import org.uavc.internal.town.Skyline;

/** The search's geometry against the verifier's, in random towns. */
class TownCellsTest {
  private static final Span LINE = Span.wholeFile("town.uav");
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Random random = new Random(1);

  /** Star-shaped and round footprints, which may overlap, and a raster among them. */
  private Town town(boolean withRaster) {
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Vec centre = place().horizontal();
      int corners = 4 + i;
      List<Vec> outline =
          IntStream.range(0, corners)
              .mapToObj(
                  k -> centre.plus(Vec.polar(random.nextDouble(8, 25), 2 * Math.PI * k / corners)))
              .toList();
      buildings.add(
          new Building(
              "b" + i,
              i % 4 == 3 ? new Zone.Circle("", centre, 15) : new Zone.Polygon("", outline),
              random.nextDouble(10, 50),
              i % 2 * 3,
              LINE));
    }
    ImmutableDoubleArray heights =
        ImmutableDoubleArray.copyOf(
            random.ints(35, -2, 3).mapToDouble(storeys -> 15 * Math.max(0, storeys)));
    return new Town(
        buildings, withRaster ? List.of(new HeightMap(9, 7, 5, heights, 0, LINE)) : List.of());
  }

  private Vec3 place() {
    return new Vec3(random.nextDouble(200), random.nextDouble(200), random.nextDouble(70));
  }

  private static boolean contains(List<HalfSpace> cell, Vec3 point) {
    return cell.stream().allMatch(side -> side.room(point) >= 0);
  }

  @Test
  void theSearchSeesWhatTheVerifierSees() {
    int blocked = 0;
    for (int trial = 0; trial < 50; trial++) {
      Town town = town(true);
      for (int line = 0; line < 200; line++) {
        Vec3 from = place();
        Vec3 to = line % 10 == 0 ? Vec3.of(from.horizontal(), 80) : place();
        boolean sees = Sightlines.of(town).sees(from, to);

        assertThat(Skyline.of(town).sees(from, to)).as("%s to %s", from, to).isEqualTo(sees);
        blocked += sees ? 0 : 1;
      }
    }
    assertThat(blocked).isBetween(2000, 8000);
  }

  @Test
  void aCellHoldsItsPointAndLiesOnThatSideOfEveryShadow() {
    int strays = 0;
    int tried = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Town town = town(trial % 2 == 0);
      Sightlines truth = Sightlines.of(town);
      Vec3 eye = place();
      Vec3 point = place();
      if (!truth.sees(eye, eye) || !truth.sees(point, point)) {
        continue;
      }
      boolean lit = truth.sees(eye, point);
      Shadows shadows = new Shadows(Skyline.of(town), eye);
      List<HalfSpace> cell =
          (lit ? shadows.lit(point, ANY) : shadows.dark(point))
              .stream().map(Shadows.Face::side).toList();
      // Between a round wall and the polygons that stand for it, no cell holds the point.
      if (!contains(cell, point) || (!lit && cell.isEmpty())) {
        strays++;
        continue;
      }
      // A cell with all the sides that it may have is open beyond them.
      for (int sample = 0; sample < 50 && cell.size() < TownCell.MOST_SIDES; sample++) {
        Vec3 other = point.plus(Flights.noise(random, 30));
        if (other.z() > 0 && contains(cell, other) && truth.sees(other, other)) {
          assertThat(truth.sees(eye, other)).as("%s from %s", other, eye).isEqualTo(lit);
          tried++;
        }
      }
    }
    assertThat(strays).isLessThan(3);
    assertThat(tried).isGreaterThan(10_000);
  }

  @Test
  void aCellForFlightKeepsEveryClearance() {
    int tried = 0;
    for (int trial = 0; trial < 500; trial++) {
      Town town = town(false);
      Vec3 point = place();
      if (room(town, point) < 0) {
        continue;
      }
      List<HalfSpace> cell =
          new TownObstacle(Skyline.of(town), false)
              .cell(new Hull(List.of(point, point, point)), ANY);

      assertThat(contains(cell, point)).isTrue();
      for (int sample = 0; sample < 50; sample++) {
        Vec3 other = point.plus(Flights.noise(random, 30));
        if (contains(cell, other)) {
          assertThat(room(town, other)).isGreaterThan(-1e-6);
          tried++;
        }
      }
    }
    assertThat(tried).isGreaterThan(10_000);
  }

  private static double room(Town town, Vec3 point) {
    return town.buildings().stream()
        .mapToDouble(
            it ->
                ZoneBorder.of(new Zone.Prism("", it.footprint(), it.height()), false)
                        .clearance(point)
                    - it.clearance())
        .min()
        .orElseThrow();
  }
}
