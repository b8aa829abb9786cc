package org.uavc.internal.paper;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Backends;
import org.uavc.backend.Request;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.lowering.paper.SurrogateProgram;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.planner.Solves;
import org.uavc.internal.search.Settings;
import org.uavc.internal.start.Circles;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

class PaperMethodTest {
  private static final String GROUND =
      """
      uav a, b: wing { altitude = 100 m }
      station g1 at (0 m, 0 m)
      station g2 at (90 m, 160 m)
      station g3 at (420 m, 300 m)
      """;
  private static final String LIMITS =
      "speed >= 1.5 m/s; acceleration <= 5 m/s^2; separation >= 10 m; ";
  private static final String FAIR = "maximize min(rate)";

  private static Mission mission(String rules) {
    return PaperScenes.mission(20, GROUND, LIMITS + rules, FAIR);
  }

  private static double baseline(Plan plan, String name) {
    return plan.run().baselines().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void theClaimNeverFallsAndPassesWhatAnyPlanCanDeliver() {
    Plan plan = Solves.plan(mission("energy <= 30 kJ"), "paper");
    List<Double> claims = plan.run().history().stream().map(Run.Iteration::claimed).toList();
    assertThat(claims).hasSizeGreaterThan(3).isSorted().endsWith(plan.objective().claimed());
    assertThat(plan.objective().claimed()).isGreaterThan(plan.objective().bound());
    assertThat(plan.objective().value())
        .isPositive()
        .isLessThan(requireNonNull(plan.objective().bound()));
  }

  /** With one UAV there is no interference to drop, and (P4) is a true lower bound. */
  @Test
  void oneUavDeliversWhatIsClaimed() {
    String alone = "uav a: wing { altitude = 100 m }\nstation g at (50 m, 0 m)";
    Plan plan =
        Solves.plan(
            PaperScenes.mission(20, alone, "speed >= 1.5 m/s; energy <= 4 kJ", FAIR), "paper");
    assertThat(plan.objective().claimed())
        .isCloseTo(plan.objective().value(), withinPercentage(0.01));
    assertThat(plan.margins()).anyMatch(it -> it.quantity().equals("energy") && it.binds());
  }

  @ParameterizedTest
  @EnumSource(EnergyRule.class)
  void aBudgetBindsUnderEitherRule(EnergyRule rule) {
    Settings settings =
        SettingsMerger.merge(mission(""), SolveOptions.defaults().withMethod("paper"));
    assertThat(settings.energyRule()).isEqualTo(EnergyRule.SAMPLED);
    Plan plan = Planner.plan(mission("energy <= 4 kJ"), settings.withEnergyRule(rule));
    assertThat(plan.run().notes()).noneMatch(note -> note.contains("inexact"));
    assertThat(plan.margins()).anyMatch(it -> it.quantity().equals("energy") && it.binds());
  }

  @Test
  void theProgramIsTightAtItsStart() {
    Mission mission = mission("");
    Model model = new Model(mission);
    Circles circles = Circles.of(mission, 1);
    Relaxation start = PaperSteps.serving(circles, model.flying(circles.paths()));
    Arrays.stream(start.shares())
        .forEach(slot -> Arrays.stream(slot).forEach(row -> Arrays.fill(row, 0.3)));
    SurrogateProgram program = new SurrogateProgram(start, new Lowerings(model), new ActiveSet());
    assertThat(program.value(program.start())).isCloseTo(start.objective(), within(1e-9));
    double[] x =
        Backends.named("sparse").newSolver().solve(program.program(), Request.of(1e-8)).x();
    assertThat(program.value(x)).isBetween(start.objective(), program.read(x).objective() + 1e-6);
  }

  @Test
  void circlesFlyAtThreeAndFourMetresASecondAtFullPower() {
    Plan plan = Solves.plan(mission(""), "circle");
    assertThat(plan.status()).isEqualTo(Plan.Status.CONVERGED);
    assertThat(plan.objective().claimed()).isNull();
    for (int m = 0; m < 2; m++) {
      double speed = 3 + m;
      assertThat(plan.uavs().get(m).velocity())
          .allSatisfy(
              it -> assertThat(Math.hypot(it.x(), it.y())).isCloseTo(speed, withinPercentage(2)));
      assertThat(plan.uavs().get(m).power()).isSubsetOf(0.0, 0.1);
    }
    assertThat(plan.objective().value()).isCloseTo(baseline(plan, "circle"), withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy <= 3 kJ", "separation >= 600 m"})
  void circlesThatBreakALimitAreBent(String rule) {
    assertThat(Solves.plan(mission(rule), "circle").run().notes())
        .singleElement()
        .asString()
        .contains("bent");
  }

  /** Near stations need only a sliver of a slot each to match the far one. */
  @Test
  void roundingLeavesNoStationOut() {
    Mission mission =
        PaperScenes.mission(
            20, GROUND.replace("a, b", "a") + "station g4 at (30 km, 0 m)", LIMITS, FAIR);
    assertThat(Solves.plan(mission, "circle").stations())
        .allMatch(station -> station.connected() > 0);
  }

  @Test
  void spareUavsCircleToo() {
    Mission mission = PaperScenes.mission(20, GROUND.replace("a, b", "u[5]"), LIMITS, FAIR);
    assertThat(Solves.plan(mission, "circle").objective().value()).isPositive();
  }

  /** Each station is 200 m from the centre, so its link has 200 times the noise. */
  @Test
  void theAccessPointSharesItsTimeByWeight() {
    String weighted = PaperScenes.PAIR.replace("(400 m, 0 m)", "(400 m, 0 m) { weight = 3 }");
    List<Run.Baseline> baselines =
        baselines(PaperScenes.mission(10, weighted, "closed_loop", FAIR));
    assertThat(baselines).extracting(Run.Baseline::name).containsExactly("static");
    assertThat(baselines.get(0).value()).isCloseTo(Math.log(201) / Math.log(2) / 4, within(1e-9));
    assertThat(baselines(PaperScenes.mission(10, weighted, "", "maximize sum(rate)"))).isEmpty();
  }

  @Test
  void aCostlyCircleBaselineIsLeftOutOnceNobodyWaitsForIt() {
    String crowd =
        """
        uav a: wing { altitude = 100 m }
        zone field = rectangle((0 m, 0 m), (500 m, 500 m))
        stations random 150 in field { seed = 1 }
        """;
    Mission mission = PaperScenes.mission(20, crowd, "speed >= 1.5 m/s", FAIR);

    assertThat(baselines(mission)).extracting(Run.Baseline::name).contains("circle");
    assertThat(Baselines.of(mission, 1, () -> true))
        .extracting(Run.Baseline::name)
        .containsExactly("static");
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio_energy <= 1 J", "rate >= 1 bps/Hz", "mean(east(a)) >= 5 m"})
  void baselinesAbstainFromLinesThatTheyWouldBreak(String rule) {
    assertThat(baselines(mission(rule))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wing { | quad { | | maximize min(rate) | rotary wings
          160 m) | 160 m) { weight = 2 } | | maximize min(rate) | no weights
          g1 | g1 | | maximize sum(rate) | no objective but
          g1 | g1 | closed_loop | maximize min(rate) | closed_loop
          g1 | g1 | rate >= 1 bps/Hz | maximize min(rate) | rate >= 1 bps/Hz
          g1 | g1 | speed <= 9 m/s during 0 s .. 5 s | maximize min(rate) | whole mission
          100 m } | 50 m .. 100 m } | | maximize min(rate) | no planned altitude
          160 m) | 160 m, 20 m) | | maximize min(rate) | no stations above the ground
          160 m) | 160 m) { velocity = (1 m/s, 0 m/s) } | | maximize min(rate) | no moving stations
          160 m) | 160 m); wind (1 m/s, 0 m/s) | | maximize min(rate) | no wind
          160 m) | 160 m); access { bands = separate } | | maximize min(rate) | no separate bands
          160 m) | 160 m); access { schedule = shared } | | maximize min(rate) | no shared schedule
          g1 | g1 | power >= 1 mW | maximize min(rate) | no floors on power
          g1 | g1 | radio_energy <= 1 J | maximize min(rate) | radio_energy
          """)
  void whatThePaperCannotStateIsADiagnostic(
      String from, String to, @Nullable String rule, String objective, String message) {
    Mission mission =
        PaperScenes.mission(
            20, GROUND.replace(from, to), LIMITS + Objects.toString(rule, ""), objective);
    assertThatThrownBy(() -> Solves.plan(mission, "paper"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
  }

  private static List<Run.Baseline> baselines(Mission mission) {
    return Baselines.of(mission, 1, () -> false);
  }
}
