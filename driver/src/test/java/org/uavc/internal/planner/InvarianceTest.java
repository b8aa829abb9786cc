package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** The answer depends on the mission, not on where it lies or how it is spelled. */
class InvarianceTest {
  private static final String METRIC =
      """
      let east = 0 m
      let north = 0 m
      horizon { duration = 30 s; slot = 1 s }
      uav wing: glider { altitude = 152.4 m }
      uav rotor: quad { altitude = 91.44 m }
      station a at (east + 30 m, north + 700 m)
      station b at (east + 420 m, north + 910 m)
      station c at (east + 1100 m, north + 80 m)
      station d at (east + 1300 m, north + 420 m)
      zone block = polygon((east + 1050 m, north + 200 m), (east + 1250 m, north + 150 m), (east + 1200 m, north + 330 m))
      constraints all {
        10 m/s <= speed(wing) <= 40 m/s
        speed(rotor) <= 20 m/s
        acceleration <= 5 m/s^2
        power <= 0.1 W
        energy <= 5400 J
        separation >= 100 m
        position outside block
        position(rotor) == c at start
        rate(a) >= 1 bps/Hz during 0 s .. 15 s
      }
      maximize min(rate)
      """;

  private static final double EXPECTED = objective(METRIC);

  private static double objective(String text) {
    return Planner.plan(SmallMissions.parse(text), Solves.settings("joint", 1e-4))
        .objective()
        .value();
  }

  @Test
  void movingByThousandsOfKilometresChangesLittle() {
    String projected =
        METRIC.replace("east = 0 m", "east = 683 km").replace("north = 0 m", "north = 9247 km");
    assertThat(objective(projected)).isCloseTo(EXPECTED, withinPercentage(1));
  }

  @Test
  void otherUnitsChangeLittle() {
    String restated =
        METRIC
            .replace("duration = 30 s; slot = 1 s", "duration = 0.5 min; slot = 1000 ms")
            .replace("152.4 m", "500 ft")
            .replace("91.44 m", "300 ft")
            .replace("1100 m", "1.1 km")
            .replace("40 m/s", "144 km/h")
            .replace("20 m/s", "72 km/h")
            .replace("0.1 W", "20 dBm")
            .replace("5400 J", "1.5 Wh")
            .replace("1 bps/Hz", "1000 kbps");
    assertThat(objective(restated)).isCloseTo(EXPECTED, withinPercentage(1));
  }
}
