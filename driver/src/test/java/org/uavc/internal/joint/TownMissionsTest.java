package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.planner.Planner;

/** Missions among buildings and on tables, whose optima follow from plane geometry. */
class TownMissionsTest {
  private static final String CHANNEL =
      "channel free_space { gain_at_1m = -60 dB; blocked_loss = 40 dB; noise = -110 dBm }\n";

  /** From the origin it hides all that lies beyond it under the slope 1. */
  private static final String WALL =
      "building wall = prism(rectangle((40 m, -2 km), (41 m, 2 km)), 40 m)\n";

  @TempDir Path folder;

  private double solve(String text) {
    return solve(text, 1);
  }

  private double solve(String text, @Nullable Integer starts) {
    return Planner.plan(
            MissionLoader.parse(text, "town.uav", folder, Map.of()),
            Scenes.settings(Scenes.SPARSE, starts, 1))
        .objective()
        .value();
  }

  @Test
  void theQuickestWayLeadsOutOfADeadEndAndKeepsTheClearance() {
    double seconds =
        solve(
            """
            building yard = prism(polygon((-50 m, -60 m), (60 m, -60 m), (60 m, 60 m), (-50 m, 60 m),
              (-50 m, 50 m), (50 m, 50 m), (50 m, -50 m), (-50 m, -50 m)), 80 m) { clearance = 1 m }
            horizon { duration = 5 s .. 100 s; slots = 60 }
            uav u { altitude = 30 m }
            constraints all { speed <= 10 m/s; position == (0 m, 0 m) at start; position == (140 m, 0 m) at end }
            minimize duration
            """);

    // The way along the corners, and arcs of about half a turn around them.
    double corners = Math.hypot(50, 50) + 10 + 110 + 100;
    assertThat(seconds).isBetween((corners + Math.PI / 2) / 10, 1.03 * (corners + Math.PI) / 10);
  }

  @Test
  void aUavClimbsOutOfACourtyard() {
    double seconds =
        solve(
            """
            building a = prism(rectangle((-20 m, -20 m), (20 m, -10 m)), 62 m)
            building b = prism(rectangle((-20 m, 10 m), (20 m, 20 m)), 62 m)
            building c = prism(rectangle((-20 m, -10 m), (-10 m, 10 m)), 62 m)
            building d = prism(rectangle((10 m, -10 m), (20 m, 10 m)), 62 m)
            horizon { duration = 5 s .. 100 s; slots = 40 }
            uav u { altitude = 2 m .. 100 m }
            constraints all {
              speed <= 10 m/s; climb <= 3 m/s; climb >= -3 m/s
              position == (0 m, 0 m, 2 m) at start; position == (110 m, 0 m) at end
            }
            minimize duration
            """);

    // Twenty seconds up to the rim, and ten from there.
    assertThat(seconds).isBetween(30 - 1e-3, 31.0);
  }

  @Test
  void aHoveringUavRisesToTheEdgeOfAShadow() {
    double gain =
        solve(
            CHANNEL
                + WALL
                + """
                horizon { duration = 1 s; slots = 1 }
                uav u { altitude = 10 m .. 300 m }
                site k at (0 m, 0 m)
                constraints all { speed <= 0 m/s; climb == 0 m/s; east(u) >= 100 m }
                maximize mean(gain(u, k))
                """);

    assertThat(gain).isCloseTo(1e-6 / 2e4, withinPercentage(0.1));
  }

  @Test
  void anEavesdropperStaysBehindItsWall() {
    double gain =
        solve(
            CHANNEL
                + WALL
                + """
                horizon { duration = 1 s; slots = 1 }
                uav u { altitude = 100 m }
                site eve at (0 m, 0 m)
                site bob at (60 m, 0 m)
                constraints all { speed <= 0 m/s; gain(u, eve) <= -130 dB }
                maximize mean(gain(u, bob))
                """);

    assertThat(gain).isCloseTo(1e-6 / (40 * 40 + 100 * 100), withinPercentage(0.1));
  }

  @Test
  void aUavHidesAtTheEdgeOfARoundTowersShadow() {
    double north =
        solve(
            """
            building tower = prism(circle((100 m, 0 m), 60 m), 200 m)
            horizon { duration = 1 s; slots = 1 }
            uav u { altitude = 50 m }
            site eve at (0 m, 0 m)
            constraints all { speed <= 0 m/s; east(u) <= 200 m; line_of_sight(u, eve) <= 0 }
            maximize mean(north(u))
            """);

    // The tangent from the origin rises by 3 in 4.
    assertThat(north).isCloseTo(150, withinPercentage(0.5));
  }

  @Test
  void aScheduleServesTwoStreetsThatNoOnePlaceSees() {
    double rate =
        solve(
            CHANNEL
                + """
                building block = prism(rectangle((-20 m, -30 m), (20 m, 30 m)), 200 m)
                horizon { duration = 40 s; slot = 1 s }
                access { schedule = shared }
                uav u { altitude = 50 m }
                station west at (-21 m, 0 m)
                station east at (21 m, 0 m)
                constraints all { speed <= 20 m/s; power <= 0.1 mW }
                maximize min(rate)
                """);

    // Overhead a link carries log2(5), and the way around the block takes about five slots.
    double overhead = Math.log(5) / Math.log(2);
    assertThat(rate).isBetween(overhead / 2 * 35 / 40, overhead / 2);
  }

  @Test
  void twoUavsKeepEachOtherInSightOverAWall() {
    double height =
        solve(
            WALL
                + """
                horizon { duration = 1 s; slots = 1 }
                uav u, v { altitude = 10 m .. 100 m }
                constraints all {
                  speed <= 0 m/s; climb == 0 m/s
                  position(u) == (0 m, 0 m) at start; position(v) == (81 m, 0 m) at start
                  line_of_sight(u, v) >= 1
                }
                minimize mean(altitude(u)^2 + altitude(v)^2)
                """);

    assertThat(height).isCloseTo(2 * 40 * 40, withinPercentage(1));
  }

  @Test
  void aCrossingFindsTheOneGapInARidge() throws IOException {
    Files.writeString(
        folder.resolve("map.csv"), "0,0,0,0,0\n0,0,0,0,0\n1,1,1,1,0\n0,0,0,0,0\n0,0,0,0,0\n");

    double outage =
        solve(
            """
            horizon { duration = 60 s; slot = 1 s }
            uav u { altitude = 100 m }
            table outage(0 m .. 400 m, 0 m .. 400 m) from "map.csv"
            constraints all { speed <= 20 m/s; position == (0 m, 0 m) at start; position == (400 m, 0 m) at end }
            minimize duration + total(outage(east(u), north(u)))
            """);

    assertThat(outage).isCloseTo(60, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"let p = 1 W", "variable p per slot in 0 W .. 1 W"})
  void aFlightTakesTheLongWayRoundRatherThanStepOverAGap(String power) {
    double found =
        solve(
            power
                + """

                horizon { duration = 20 s .. 400 s; slots = 100 }
                channel free_space { gain_at_1m = -60 dB; noise = -90 dBm }
                uav u { altitude = 90 m }
                site a at (0 m, 0 m); site b at (-550 m, 200 m); site c at (-700 m, 780 m)
                site d at (-300 m, 1230 m); site e at (290 m, 1300 m); site f at (880 m, 1300 m)
                site g at (1450 m, 1150 m); site h at (1800 m, 680 m); site i at (1700 m, 100 m)
                site j at (1150 m, 0 m); site decoy at (575 m, -500 m)
                constraints all {
                  speed <= 30 m/s; position == (0 m, 0 m) at start; position == (1150 m, 0 m) at end
                  max(k in sites: p * gain(u, k) / noise) >= 9.5 dB
                }
                minimize duration
                """,
            null);

    // The gaps at the decoy are 116 m wide, which a slot spans only if the flight takes 387 s.
    assertThat(found).isLessThan(140);
  }

  @Test
  void aFlightGoesAroundAGapInTheCoverage() {
    double seconds =
        solve(
            """
            horizon { duration = 10 s .. 200 s; slots = 60 }
            uav u { altitude = 100 m }
            site a at (0 m, 0 m); site b at (100 m, 300 m); site c at (400 m, 300 m); site d at (500 m, 0 m)
            constraints all {
              speed <= 20 m/s; position == (0 m, 0 m) at start; position == (500 m, 0 m) at end
              min(k in sites: distance(u, k)) <= 170 m
            }
            minimize duration
            """);

    // It turns where the discs of b and c meet, 80 m south of their centres, and at two more
    // corners.
    assertThat(seconds)
        .isBetween(2 * Math.hypot(250, 200) / 20, 2 * Math.hypot(250, 220) / 20 * 1.02);
  }
}
