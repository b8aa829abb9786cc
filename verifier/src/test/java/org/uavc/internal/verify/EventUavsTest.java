package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.mission.Mission;

class EventUavsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a limit at its time | u, v, w | e | speed(v) <= 1 m/s at e | v
          a limit of the fleet | u, v | e | speed <= 1 m/s during e .. e + 1 s | u v
          a window that it ends | u, v | e | distance(v, s) <= 9 m during start .. e | v
          both UAVs of a distance | u, v, w | e | distance(u, w) <= 9 m at e | u w
          a comparison at its time | u, v, w | e | east(u) + north(v) <= 9 m at e | u v
          a value at its time | u, v | e | at(north(v), e + 1 s) + mean(east(u)) >= 9 m | v
          a UAV's variable at its time | u, v | e | at(load(v), e) >= 1 | v
          its owner comes first | u, v | e(uavs) | speed(v) <= 1 m/s at e(u) | u
          another member's time does not count | u, v | e(sites) | speed(v) <= 1 m/s at e(t) | ''
          no UAV of a fleet | u, v | e | e >= 1 s | ''
          a lone UAV | u | e | e >= 1 s | u
          """)
  void anEventConcerns(String name, String uavs, String event, String rule, String expected) {
    Mission mission =
        Samples.mission(
            4,
            """
            uav %s { altitude = 100 m }
            site s at (0 m, 0 m); site t at (9 m, 0 m)
            variable %s in times
            variable load(uavs) per slot in 0 .. 2"""
                .formatted(uavs, event),
            rule,
            "minimize mean(load(u))");

    assertThat(String.join(" ", new EventUavs(mission).of(mission.variables().get(0))))
        .isEqualTo(expected);
  }
}
