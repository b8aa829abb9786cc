package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

/** Each kind of constraint and each objective, from text to a verified plan. */
class BindingTest {
  private static final String ZONES =
      """
      zone pond = circle((400 m, 10 m), 120 m)
      zone lane = rectangle((-100 m, 80 m), (500 m, 200 m))
      zone hook = polygon((-50 m, -150 m), (250 m, -150 m), (250 m, 60 m), (150 m, 60 m),
                          (150 m, -60 m), (50 m, -60 m), (50 m, 40 m), (-50 m, 40 m))
      """;
  private static final String ALONE = SmallMissions.PAIR.replace("a, b", "a") + ZONES;
  private static final String FAR_APART = SmallMissions.PAIR.replace("400 m", "3 km");
  private static final String FAIR = "maximize min(rate)";
  private static final Map<String, Double> UNHINDERED = new HashMap<>();

  private static Plan plan(String declarations, String rules, String objective) {
    return Solves.plan(
        SmallMissions.mission(20, declarations, "acceleration <= 20 m/s^2; " + rules, objective),
        "joint");
  }

  private static void assertBinds(String declarations, String rule) {
    double free =
        UNHINDERED.computeIfAbsent(declarations, it -> plan(it, "", FAIR).objective().value());
    Plan plan = plan(declarations, rule, FAIR);
    assertThat(plan.margins())
        .filteredOn(it -> it.source().lineText().equals(rule))
        .isNotEmpty()
        .allMatch(Margin::holds)
        .anyMatch(Margin::binds);
    assertThat(plan.objective().value()).isLessThan(0.998 * free).isGreaterThan(0.5 * free);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed <= 10 m/s",
        "speed <= 5 m/s during 5 s .. 15 s",
        "speed >= 45 m/s",
        "speed >= 45 m/s during 2 s .. 18 s",
        "acceleration <= 2 m/s^2",
        "acceleration <= 0.5 m/s^2 during 0 s .. 12 s",
        "power <= 0.01 W",
        "power <= 0 W during 0 s .. 4 s",
        "energy <= 3 kJ",
        "distance(a, west) <= 150 m",
        "distance(a, east) >= 150 m",
        "distance(a, (200 m, 300 m)) <= 50 m at 10 s",
        "distance(a, (200 m, 0 m)) >= 320 m during 4 s .. 16 s",
        "position == (200 m, 300 m) at 10 s",
        "velocity == (0 m/s, 40 m/s) at 10 s",
        "closed_loop",
        "position inside lane",
        "position inside lane at start",
        "position inside hook",
        "position outside pond",
        "position outside hook during 0 s .. 20 s"
      })
  void aLimitOnOneUavBinds(String rule) {
    assertBinds(ALONE, rule);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "separation >= 3.3 km",
        "separation >= 3.3 km during 5 s .. 10 s",
        "distance(a, b) <= 2.7 km",
        "distance(b, a) >= 3.5 km at 10 s"
      })
  void aLimitOnTwoUavsBinds(String rule) {
    assertBinds(FAR_APART, rule);
  }

  /** Left alone, the UAV would stay over the heavier station; each floor draws it away. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate(east) >= 3 bps/Hz",
        "rate(east) >= 3 Mbps",
        "data(east) >= 60 Mbit",
        "rate(east) >= 8 bps/Hz during 8 s .. 12 s"
      })
  void aFloorBinds(String rule) {
    Plan plan =
        plan(
            ALONE.replace("west at (0 m, 0 m)", "west at (0 m, 0 m) { weight = 5 }"),
            rule,
            "maximize sum(rate)");
    Margin floor = plan.margins().get(plan.margins().size() - 1);
    assertThat(floor.source().lineText()).isEqualTo(rule);
    assertThat(floor.worst()).isBetween(floor.limit() * (1 - 1e-6), floor.limit() * 1.02);
    assertThat(plan.objective().value()).isBetween(30.0, 45.0);
  }

  /** Columns: the airframe, the rules, the objective, and its optimum in closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quad | speed <= 50 m/s | maximize min(rate) | 4.98361
          quad | speed <= 50 m/s | maximize sum(rate) | 19.9345
          glider | speed >= 5 m/s | minimize sum(energy) | 2000.04
          quad | speed <= 50 m/s | minimize max(energy) | 2520.2
          quad | speed <= 0.1 m/s | maximize efficiency | 59161
          """)
  void anObjectiveReachesItsOptimum(
      String airframe, String rules, String objective, double optimum) {
    Plan plan =
        plan(
            "uav a: "
                + airframe
                + " { altitude = 100 m }\nstation g at (70 m, 30 m) { weight = 2 }",
            rules,
            objective);
    assertThat(plan.objective().value()).isCloseTo(optimum, withinPercentage(0.1));
    assertThat(plan.objective().bound()).isCloseTo(optimum, withinPercentage(0.1));
  }

  /** The sum has the near UAV do all the work; the greatest has both share it. */
  @Test
  void theTwoEnergyObjectivesDiffer() {
    String rules =
        "position(a) == west at start; position(b) == east at start; distance(a, b) >= 1.3 km at end";
    String fleet =
        SmallMissions.PAIR.replace("uav a, b", "uav b: glider { altitude = 100 m }\nuav a");
    Plan sum = plan(fleet, rules + "; speed(b) >= 5 m/s", "minimize sum(energy)");
    Plan max = plan(fleet, rules + "; speed(b) >= 5 m/s", "minimize max(energy)");
    assertThat(sum.objective().value())
        .isLessThan(max.uavs().stream().mapToDouble(Flight::energy).sum());
    assertThat(max.objective().value())
        .isLessThan(sum.uavs().stream().mapToDouble(Flight::energy).max().orElseThrow());
  }
}
