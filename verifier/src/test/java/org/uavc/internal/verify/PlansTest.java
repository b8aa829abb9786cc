package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;

class PlansTest {
  private static final Decisions HOVERING =
      new Decisions(
          1,
          List.of(Samples.hover(0), Samples.hover(400)),
          List.of(new Transmission(0, 0, 1, 0, 0, 0.1)),
          List.of());

  private static final String SCHEMES =
      """
      scheme "Hover" { path = hover }
      scheme "Same" subject to rules
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | wind (0 m/s, 0 m/s) | rate(west) >= 0 bps/Hz every 5 s | min(rate)
          1 | access { direction = downlink } | position(a) == (0 m, 0 m, 100 m) at start | sum(rate)
          2 | wind (1 m/s, 0 m/s) | speed <= 9 m/s | min(rate)
          2 | access { schedule = shared } | speed <= 9 m/s | min(rate)
          2 | site eve at (0 m, 9 m) | speed <= 9 m/s | min(rate)
          2 | station roof at (0 m, 9 m, 3 m) | speed <= 9 m/s | min(rate)
          2 | station boat at (0 m, 9 m) { velocity = (1 m/s, 0 m/s) } | speed <= 9 m/s | min(rate)
          2 | zone z = prism(circle((0 m, 0 m), 9 m), 9 m) | position outside z | min(rate)
          2 | zone z = circle((0 m, 0 m), 9 m) | power == 0.1 W | min(rate)
          2 | zone z = circle((0 m, 0 m), 9 m) | radio_energy <= 1 J | min(rate)
          2 | zone z = circle((0 m, 0 m), 9 m) | speed <= 9 m/s | 2 * rate(west)
          """)
  void theVersionFollowsTheModelAndNotItsSpelling(
      int version, String declaration, String rule, String objective) {
    Mission mission =
        Samples.mission(10, Samples.PAIR + declaration, rule, "maximize " + objective);
    assertThat(Samples.plan(mission, HOVERING).version()).isEqualTo(version);
  }

  @Test
  void aPlanSumsUpSharedSlotsAndDropsWhatRoundingLeft() {
    Mission mission =
        Samples.mission(
            10,
            Samples.PAIR + "access { schedule = shared }",
            "power >= 0.02 W",
            "maximize 2 * rate(west)");
    List<Transmission> sent =
        List.of(
            new Transmission(0, -1e-17, 0.25, 0, 0, 0.1),
            new Transmission(0, 0.25, 0.5, 0, 1, 0.02),
            new Transmission(0, 0.75, 1e-12, 0, 0, 0.1),
            new Transmission(1, 0, 1, 1, 1, 0));
    Plan plan = Samples.plan(mission, new Decisions(1, HOVERING.trajectories(), sent, List.of()));
    assertThat(plan.transmissions()).extracting(ScheduledLink::begin).containsExactly(0.0, 0.25);
    assertThat(plan.transmissions().get(0).rate()).isCloseTo(9.9672, within(1e-4));
    Flight a = plan.uavs().get(0);
    assertThat(a.serves().get(0)).contains("east");
    assertThat(a.power().get(0)).isCloseTo(0.035, within(1e-12));
    assertThat(a.radioEnergy()).isCloseTo(0.035, within(1e-12));
    assertThat(a.energyUsed()).hasSize(11).startsWith(0.0).endsWith(a.energy());
    assertThat(plan.stations()).extracting(Service::connected).containsExactly(0.25, 0.5);
    assertThat(plan.objective().bound()).isNull();
  }

  @Test
  void aHeldPathWaivesOnlyWhatItBreaksByItself() {
    String rules =
        "position(a) == east at end; mean(east(a)) >= 1 m; rate(east) >= 1 bps/Hz; 2 * rate(east) >= 1 bps/Hz";
    Mission mission = Samples.mission(10, Samples.PAIR + SCHEMES, rules, "maximize min(rate)");
    assertThat(Verifier.brokenByPaths(mission, 1, HOVERING.trajectories()))
        .extracting(it -> it.span().lineText())
        .containsExactly("position(a) == east at end", "mean(east(a)) >= 1 m");
    var everything =
        new AppliedScheme("Hover", mission.constraints().stream().map(Constraint::span).toList());
    assertThatThrownBy(
            () ->
                Plans.assemble(
                    mission, HOVERING, Plan.Status.CONVERGED, null, Samples.noSearch(), everything))
        .hasMessageContaining("the rate of east");
  }

  @Test
  void aWaiverCountsOnlyUnderASchemeThatHoldsThePath() {
    Mission mission =
        Samples.mission(
            10, Samples.PAIR + SCHEMES, "position(a) == east at end", "maximize min(rate)");
    List<Span> pin =
        Verifier.brokenByPaths(mission, 1, HOVERING.trajectories()).stream()
            .map(Constraint::span)
            .toList();
    Function<String, Plan> under =
        name ->
            Plans.assemble(
                mission,
                HOVERING,
                Plan.Status.CONVERGED,
                null,
                Samples.noSearch(),
                new AppliedScheme(name, pin));
    Plan held = under.apply("Hover");
    assertThat(held.objective().bound()).isNull();
    Verdict verdict = Samples.audit(mission, StatedPlan.of("plan.json", held));
    assertThat(verdict.holds()).isTrue();
    assertThat(verdict.waived()).isEqualTo(pin);
    assertThat(Plans.reassemble(mission, held, held.run())).contains(held);
    assertThat(Samples.audit(mission, StatedPlan.of("plan.json", under.apply("Same"))).holds())
        .isFalse();
    assertThatThrownBy(
            () -> Samples.audit(mission, StatedPlan.of("plan.json", under.apply("Other"))))
        .hasMessageContaining("lacks its scheme");
    Mission stricter =
        Samples.mission(
            10,
            Samples.PAIR + SCHEMES,
            "position(b) == west at end; position(a) == east at end",
            "maximize min(rate)");
    assertThat(Samples.audit(stricter, StatedPlan.of("plan.json", held)).faults())
        .singleElement()
        .matches(it -> it.message().startsWith("b misses"));
    assertThat(Plans.reassemble(stricter, held, held.run())).isEmpty();
  }

  @Test
  void aStartKeepsItsOwnSlotsAndDropsWhatTheMissionLacks() {
    Plan plan = Samples.plan(Samples.mission(10, Samples.PAIR, "", "maximize min(rate)"), HOVERING);
    Mission other =
        Samples.mission(
            30, Samples.PAIR.replace("west", "dusk") + "variable x in 0 .. 1", "", "maximize x");
    Decisions start = Plans.start(other, StatedPlan.of("plan.json", plan));
    assertThat(start.trajectories()).allMatch(path -> path.position().length == 11);
    assertThat(start.transmissions()).isEmpty();
    assertThat(start.variables()).containsExactly(new double[0]);
  }
}
