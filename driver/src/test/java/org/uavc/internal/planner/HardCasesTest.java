package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.uavc.backend.Backend;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.Plan;

/** Missions at the edges of the model, which once got a poor plan or none. */
class HardCasesTest {
  private static Plan plan(String text) {
    return Planner.plan(Scenes.mission(text), Scenes.settings(Scenes.SPARSE, 3, 1));
  }

  @Test
  void oneSlotServesAsManyStationsAsThereAreUavs() {
    Plan plan =
        plan(
            """
        horizon { duration = 1 s; slot = 1 s }
        uav u[2]: quad { altitude = 100 m }
        station a at (0 m, 0 m); station b at (700 m, 0 m)
        constraints all { speed <= 20 m/s; power <= 0.1 W }
        maximize min(rate)
        """);
    // Each hovers over its own station, and hears the other at a fiftieth.
    assertThat(plan.objective().value())
        .isGreaterThan(Math.log(1 + 1000.0 / 21) / Math.log(2) - 1e-6);
  }

  @Test
  void asManyStationsAsSlotsAllGetOne() {
    Plan plan =
        plan(
            """
        horizon { duration = 30 s; slot = 1 s }
        uav u: quad { altitude = 100 m }
        zone field = rectangle((0 m, 0 m), (800 m, 800 m))
        stations random 30 in field { seed = 2 }
        constraints all { speed <= 20 m/s; power <= 0.1 W }
        maximize min(rate)
        """);
    // Hovering in the middle leaves no station farther than 566 m, which is 4.9 bps/Hz.
    assertThat(plan.objective().value()).isGreaterThan(4.9 / 30);
  }

  @Test
  void aHeavyStationGetsAllSlotsButOne() {
    Plan plan =
        plan(
            """
        horizon { duration = 20 s; slot = 1 s }
        uav u: quad { altitude = 100 m }
        station light at (0 m, 0 m)
        station heavy at (500 m, 0 m) { weight = 5000 }
        constraints all { speed <= 20 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
        maximize min(rate)
        """);
    assertThat(plan.objective().value())
        .isCloseTo(0.95 * Math.log(1001) / Math.log(2) / 5000, withinPercentage(0.01));
  }

  @Test
  void floorsJustUnderTheBestThatCanBeHadAreMet() {
    String flight =
        """
        horizon { duration = 40 s; slot = 1 s }
        uav u: quad { altitude = 100 m }
        station a at (-400 m, 400 m); station b at (0 m, -500 m); station c at (400 m, 450 m)
        constraints all {
          speed <= 45 m/s; power <= 0.1 W
          position == (-600 m, 0 m) at start; position == (600 m, 0 m) at end
        }
        """;
    double floor = 0.998 * plan(flight + "maximize min(rate)\n").objective().value();
    Plan plan =
        plan(flight + "constraints qos { rate >= " + floor + " bps/Hz }\nminimize sum(energy)\n");

    assertThat(plan.stations()).allMatch(station -> station.rate() >= floor * (1 - 1e-6));
  }

  @Test
  void equalSpeedLimitsGiveAStraightLinePastTheStations() {
    Plan plan =
        plan(
            """
        horizon { duration = 30 s; slot = 1 s }
        uav u: wing { altitude = 100 m }
        station a at (0 m, 0 m); station b at (200 m, 200 m)
        constraints all { 15 m/s <= speed <= 15 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
        maximize min(rate)
        """);
    assertThat(plan.uavs().get(0).position())
        .allMatch(place -> Math.abs(place.x() - place.y()) < 10);
    assertThat(plan.objective().value()).isGreaterThan(4.6);
  }

  @Test
  void aLongMissionTakesHardlyAnyStepsOnItsOwnSlots() {
    Mission mission =
        Scenes.mission(
            """
        horizon { duration = 8000 s; slot = 1 s }
        uav u: quad { altitude = 100 m }
        station a at (0 m, 0 m); station b at (400 m, 0 m)
        constraints all { speed <= 20 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
        maximize min(rate)
        """);
    AtomicInteger large = new AtomicInteger();
    Backend counting =
        Scenes.watched(program -> large.addAndGet(program.variables() > 2 * 8000 ? 1 : 0));
    Plan plan = Planner.plan(mission, Scenes.settings(counting, 1, 1));

    assertThat(plan.objective().value()).isGreaterThan(0.998 * Math.log(1001) / Math.log(2) / 2);
    assertThat(large).hasValueLessThanOrEqualTo(2);
  }

  @Test
  void aRouteFollowsTheCoverageAroundAGap() {
    Plan plan =
        plan(
            """
        horizon { duration = 20 s .. 200 s; slots = 40 }
        uav u { altitude = 100 m }
        site a at (0 m, 0 m); site b at (300 m, 450 m); site c at (800 m, 450 m); site d at (1100 m, 0 m)
        constraints all {
          speed <= 25 m/s
          position == a at start; position == d at end
          min(k in sites: distance(u, k)) <= 300 m
        }
        minimize duration
        """);
    assertThat(plan.uavs().get(0).position()).anyMatch(place -> place.y() > 250);
    assertThat(plan.objective().value()).isBetween(44.0, 54.0);
  }

  @Test
  void aFormulaThatIsNeverDefinedIsNamed() {
    assertThatThrownBy(
            () ->
                plan(
                    """
        horizon { duration = 5 s; slot = 1 s }
        uav u { altitude = 100 m }
        site s at (0 m, 0 m)
        constraints all { speed <= 10 m/s }
        maximize mean(ln(1 - range(u, s) / 50 m))
        """))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure -> {
              assertThat(failure.diagnostics().get(0).span().text()).startsWith("ln(");
              assertThat(failure.diagnostics().get(0).message()).contains("slot");
            });
  }
}
