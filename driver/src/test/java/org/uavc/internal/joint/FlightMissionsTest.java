package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.plan.Plan;

/** Whole missions with awkward limits on flight. Each plan has passed the verifier. */
class FlightMissionsTest {
  private static final String CROSSING =
      """
      horizon { duration = 10 s .. 200 s; slots = %d }
      wind (0 m/s, -12 m/s)
      uav u: wing { altitude = 100 m }
      constraints all { %s; position == (0 m, 0 m) at start; position == (800 m, 0 m) at end }
      minimize duration
      """;

  /** At 20 m/s through a crosswind of 12 m/s, a UAV makes 16 m/s over the ground. */
  @Test
  void aCrosswindIsFlownAtTheClosedFormsPace() {
    for (String speed : List.of("speed == 20 m/s", "10 m/s <= speed <= 20 m/s")) {
      for (int slots : new int[] {1, 12}) {
        assertThat(Scenes.plan(CROSSING.formatted(slots, speed)).objective().value())
            .isCloseTo(50, withinPercentage(0.05));
      }
    }
  }

  /** The band allows a turn of 0.2 rad in a slot, and the loop needs 0.16. */
  @Test
  void aLoopClosesInANarrowBandOfSpeeds() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 80 s; slots = 40 }
        uav u: wing { altitude = 100 m }
        station g at (0 m, 0 m)
        constraints all { 19.9 m/s <= speed <= 20 m/s; closed_loop; power <= 0.1 W }
        maximize min(rate)
        """);
    // A circle of 1,600 m around the station gives log₂(1 + 10⁷/(255² + 100²)) = 7.07.
    assertThat(plan.objective().value()).isGreaterThan(7.07);
  }

  @Test
  void aUavThatCannotMoveIsPlacedOverItsStation() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 5 s; slots = 5 }
        uav u { altitude = 100 m .. 300 m }
        station g at (70 m, -20 m)
        constraints all { speed <= 0 m/s; power <= 0.1 W }
        maximize min(rate)
        """);
    assertThat(plan.objective().value())
        .isCloseTo(Math.log(1001) / Math.log(2), withinPercentage(0.01));
  }
}
