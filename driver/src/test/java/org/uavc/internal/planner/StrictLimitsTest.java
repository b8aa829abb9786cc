package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.uavc.api.NoPlanException;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;

/**
 * The search finds plans that pass each of the verifier's finer rules, and loses little to them.
 */
class StrictLimitsTest {
  private static final String ALOFT =
      """
      horizon { duration = 20 s; slot = 2 s }
      uav u { altitude = 100 m }
      constraints flight { speed <= 50 m/s; position == (0 m, 0 m) at start }
      """;

  @Test
  void aFaintLimitOnAWideVariableIsKept() {
    Plan plan =
        Scenes.plan(ALOFT + "variable p in 0 W .. 10 W\nconstraints c { p <= 1 uW }\nmaximize p\n");

    assertThat(plan.objective().value()).isBetween(0.999e-6, 1.000001e-6);
  }

  @Test
  void aFormulaLimitsTheLastStateToo() {
    Plan plan =
        Scenes.plan(
            ALOFT
                + "constraints c { speed(u) <= 10 m/s + east(u) / 1000 s }\nmaximize mean(east(u))\n");

    Flight flight = plan.uavs().get(0);
    assertThat(plan.freeLastState()).isFalse();
    assertThat(Math.abs(flight.velocity().get(10).x())).isLessThan(10.21);
    assertThat(plan.objective().value()).isGreaterThan(90);
  }

  @Test
  void aMissionThatHasAPlanOnlyInItsSlotsGetsThatPlanWithAWarning() {
    Plan plan =
        Scenes.plan(
            ALOFT
                + "constraints c { east(u) <= 90 m; position == (100 m, 0 m) at end }\nmaximize mean(east(u))\n");

    assertThat(plan.freeLastState()).isTrue();
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .contains("`east(u) <= 90 m` (line 4)", "10 m over");
  }

  /** The bound is infinite where the two bearings are parallel, and has any sign near there. */
  @Test
  void aBoundOnAVarianceIsNotDrivenIntoRoundingNoise() {
    Plan plan =
        Scenes.plan(
            ALOFT
                + """
                site target at (900 m, 400 m)
                let x = (east(u) - east(target)) / range(u, target)
                let y = (north(u) - north(target)) / range(u, target)
                minimize (mean(x^2) + mean(y^2)) / (mean(x^2) * mean(y^2) - mean(x * y)^2)
                """);

    assertThat(plan.objective().value()).isBetween(4.0, 100.0);
  }

  @Test
  void aBudgetThatIsTooSmallIsBlamedAndNotTheSpeed() {
    Mission mission =
        Scenes.mission(
            """
            horizon { duration = 40 s; slot = 2 s }
            uav u: quad { altitude = 100 m }
            constraints all {
              speed <= 30 m/s
              total(propulsion(u)) <= 5.5 kJ
              position == (0 m, 0 m) at start; position == (900 m, 0 m) at end
            }
            maximize mean(north(u))
            """);

    assertThatThrownBy(() -> Planner.plan(mission, Scenes.settings(Scenes.SPARSE, 2, 1)))
        .hasMessageContaining("These limits clash")
        .isInstanceOfSatisfying(
            NoPlanException.class,
            failure -> {
              assertThat(failure.diagnostics().get(0).span().line()).isEqualTo(5);
              assertThat(failure.diagnostics()).noneMatch(it -> it.code().equals("broken-speed"));
            });
  }
}
