package org.uavc.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

class PinsTest {
  private static final double EXACT = 1e-9;

  private static Mission mission(String horizon, String lines) {
    return MissionLoader.parse(
        """
        horizon { %s }
        wind (3 m/s, 0.7 m/s)
        uav u { altitude = 20 m .. 200 m }
        site boat at (10 m, 0 m) { velocity = (2 m/s, 1 m/s) }
        constraints all { speed <= 50 m/s; %s }
        maximize mean(altitude(u))
        """
            .formatted(horizon, lines),
        "pins.uav",
        Path.of("."),
        Map.of());
  }

  /** Returns the flight that ten slots of 2 s make of a random path. */
  private static Trajectory flight(String lines) {
    return flight(mission("duration = 20 s; slots = 10", lines), 2);
  }

  private static Trajectory flight(Mission mission, double slot) {
    Random random = new Random(1);
    Vec3[] points = new Vec3[mission.slots() + 2];
    Arrays.setAll(
        points,
        i -> new Vec3(random.nextDouble(300), random.nextDouble(300), random.nextDouble(20, 200)));
    Pins pins = new Pins(mission, 0);
    return pins.flight(pins.impose(Spline.of(mission.uavs().get(0), points, slot)));
  }

  private static void assertAt(Vec3 actual, double x, double y, double z) {
    assertThat(actual.minus(new Vec3(x, y, z)).norm()).as(actual.toString()).isLessThan(EXACT);
  }

  @Test
  void aLoopCarriesPinsFromOneEndToTheOther() {
    Trajectory flight =
        flight(
            "closed_loop; position == (10 m, 20 m, 30 m) at start; velocity == (3 m/s, -4 m/s, 1 m/s) at end");
    assertAt(flight.position()[10], 10, 20, 30);
    assertAt(flight.velocity()[0], 3, -4, 1);
  }

  @Test
  void twoCoordinatesLeaveTheHeightFree() {
    Trajectory flight = flight("position == (90 m, 0 m) at 8 s; position == (120 m, 5 m) at 10 s");
    Trajectory free = flight("");
    assertAt(flight.position()[4], 90, 0, free.position()[4].z());
    assertAt(flight.position()[5], 120, 5, free.position()[5].z());
    assertThat(flight.position()[1]).isEqualTo(free.position()[1]);
  }

  @Test
  void aHoldFollowsAMovingNodeBetweenTheStatesToo() {
    Trajectory flight = flight("position == boat during 4 s .. 10 s");
    for (int n = 2; n <= 5; n++) {
      assertAt(Vec3.of(flight.position()[n].horizontal(), 0), 10 + 4 * n, 2 * n, 0);
      assertAt(Vec3.of(flight.velocity()[n].horizontal(), 0), 2, 1, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void pinsFollowAFreeDuration(double slot) {
    Mission mission =
        mission(
            "duration = 10 s .. 40 s; slots = 10",
            "position == boat at end; velocity == (5 m/s, 0 m/s) at start");
    Trajectory flight = flight(mission, slot);
    assertAt(Vec3.of(flight.position()[10].horizontal(), 0), 10 + 20 * slot, 10 * slot, 0);
    assertAt(Vec3.of(flight.velocity()[0].horizontal(), 0), 5, 0, 0);
  }

  /** A limit of 0 has no tolerance, so not even rounding may be left. */
  @Test
  void aTopSpeedOfZeroHoldsExactly() {
    Trajectory drifting =
        flight(
            mission(
                "duration = 2000 s; slots = 20000",
                "speed <= 0 m/s; position == (7 m, 1 m) at end"),
            0.1);
    assertThat(drifting.velocity()).extracting(Vec3::horizontal).containsOnly(new Vec(3, 0.7));
    assertThat(drifting.position()[0].x()).isCloseTo(7 - 6000, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "speed == 20 m/s | 0 | 10",
        "speed == 20 m/s; position == (0 m, 0 m) at start | 0 | 10",
        "20 m/s <= speed <= 20 m/s during 4 s .. 12 s | 2 | 6"
      })
  void oneSpeedMeansAStraightLineThroughTheAir(String lines, int first, int last) {
    Trajectory flight = flight(lines);
    Vec velocity = flight.velocity()[first].horizontal();
    assertThat(velocity.distance(new Vec(3, 0.7))).isCloseTo(20, within(EXACT));
    for (int n = first; n <= last; n++) {
      assertThat(flight.velocity()[n].horizontal().distance(velocity)).isLessThan(EXACT);
    }
  }

  @Test
  void limitsAtAnInstantArePinsToo() {
    Trajectory flight =
        flight(
            "speed <= 0 m/s at start; speed == 7 m/s at 8 s; altitude == 90 m at 12 s; climb == 0 m/s at end");
    assertThat(flight.velocity()[0].horizontal()).isEqualTo(new Vec(3, 0.7));
    assertThat(flight.velocity()[4].horizontal().distance(new Vec(3, 0.7)))
        .isCloseTo(7, within(EXACT));
    assertThat(flight.position()[6].z()).isCloseTo(90, within(EXACT));
    assertThat(flight.velocity()[10].z()).isCloseTo(0, within(EXACT));
  }

  @Test
  void aFloorThatMeetsItsCeilingFixesTheAltitudeOrTheClimb() {
    Trajectory flight =
        flight(
            "50 m <= altitude <= 50 m during 0 s .. 4 s; 2 m/s <= climb <= 2 m/s during 10 s .. 14 s");
    assertThat(flight.position()[1].z()).isCloseTo(50, within(EXACT));
    assertThat(flight.velocity()[2].z()).isCloseTo(0, within(EXACT));
    assertThat(flight.position()[7].z() - flight.position()[5].z()).isCloseTo(8, within(EXACT));
  }
}
