package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.SolveOptions;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Trace;
import org.uavc.internal.start.Starts;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** What the search promises of its starts. */
class MultiStartTest {
  private static final String RIPPLES =
      """
      horizon { duration = 12 s; slot = 2 s }
      uav u { altitude = 100 m }
      site a at (0 m, 0 m); site b at (300 m, 0 m); site c at (100 m, 250 m)
      variable x(sites) in 0 .. 10
      constraints all { speed <= 40 m/s; sum(k in sites: x(k)) <= 14 }
      maximize sum(k in sites: x(k) * sin(5 * x(k)) * mean(exp(-distance(u, k) / 150 m)))
      """;

  private static final String SERVING =
      """
      horizon { duration = 40 s; slot = 2 s }
      uav u[2] { altitude = 100 m }
      zone field = rectangle((0 m, 0 m), (1200 m, 1200 m))
      stations random 5 in field { seed = 2 }
      constraints all { speed <= 25 m/s; power <= 0.1 W }
      maximize min(rate)
      """;

  private static Plan plan(String text, int starts) {
    return Planner.plan(Scenes.mission(text), Scenes.settings(Scenes.SPARSE, starts, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {RIPPLES, SERVING})
  void moreStartsNeverGiveAWorsePlan(String text) {
    assertThat(
            IntStream.of(1, 2, 3, 5, 8, 11)
                .mapToObj(starts -> plan(text, starts).objective().value())
                .toList())
        .isSorted();
  }

  @Test
  void asManyStartsRunAsWereAskedForOrANoteSaysWhyNot() {
    assertThat(plan(SERVING.replace("random 5", "random 12"), 11).run().starts()).isEqualTo(11);
    Run pinned =
        plan(
                SERVING
                    .replace("u[2]", "u")
                    .replace("25 m/s", "0 m/s; position == (0 m, 0 m) at start"),
                5)
            .run();

    assertThat(pinned.starts()).isEqualTo(1);
    assertThat(pinned.notes())
        .contains("left out 4 of the starts, to avoid running the same one twice");
  }

  @Test
  void theAnswerIsNeverWorseThanAValidGuessOrAGivenPlan() {
    String needle =
        """
        horizon { duration = 2 s; slot = 1 s }
        uav u { altitude = 100 m }
        variable x in 0 .. 1000 { guess = 617 }
        constraints all { speed <= 1 m/s }
        maximize exp(-1e6 * (x - 617)^2) + x / 2000
        """;
    Plan guessed = plan(needle, 4);
    Mission unaided = Scenes.mission(needle.replace("{ guess = 617 }", ""));
    Plan given = Planner.plan(unaided, Scenes.settings(Scenes.SPARSE, 4, 1), List.of(guessed));

    assertThat(guessed.objective().value()).isGreaterThanOrEqualTo(1.3085);
    assertThat(given.objective().value()).isGreaterThanOrEqualTo(guessed.objective().value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maximize 2 * min(rate)",
        "minimize 0 bps/Hz - min(rate)",
        "variable t in 0 bps/Hz .. 1e6 bps/Hz\nconstraints slack { for k in stations: t <= rate(k) }\nmaximize t"
      })
  void theStartsDoNotDependOnHowTheObjectiveIsSpelled(String objective) {
    Starts plain = new Starts(new Model(Scenes.mission(SERVING)));
    Starts spelled =
        new Starts(new Model(Scenes.mission(SERVING.replace("maximize min(rate)", objective))));

    for (int index = 0; index < 8; index++) {
      Iterate one = plain.draw(index, new SplittableRandom(index), () -> false).iterate();
      Iterate other = spelled.draw(index, new SplittableRandom(index), () -> false).iterate();
      assertThat(other.positions(7)).isEqualTo(one.positions(7));
    }
  }

  @Test
  void aRecurrenceStaysOnItsOwnSlotsButARunningTotalNeedNot() {
    String text =
        """
        horizon { duration = 400 s; slot = 1 s }
        uav u { altitude = 100 m }
        variable q per slot in 0 .. 9
        constraints all { speed <= 1 m/s; %s }
        maximize mean(q)
        """;

    assertThat(Coarsening.ladder(Scenes.mission(text.formatted("q <= previous(q) + 0.01"))))
        .containsExactly(400);
    assertThat(Coarsening.ladder(Scenes.mission(text.formatted("previous(running(q)) <= time"))))
        .hasSizeGreaterThan(1);
  }

  @Test
  void movesAreLeftOutWhereStartsAgreeUnlessTheirNumberIsSet() {
    Mission easy =
        Scenes.mission(
            """
      horizon { duration = 12 s; slot = 1 s }
      uav u { altitude = 100 m }
      site a at (200 m, 0 m)
      variable p per slot in 0 W .. 4 mW
      constraints all { speed <= 20 m/s; position == (0 m, 0 m) at start; mean(p) <= 1 mW }
      maximize mean(capacity(p * gain(u, a) / noise))
      """);
    Trace free = Trace.recording();
    Trace counted = Trace.recording();
    Plan quick =
        Planner.planTraced(
            easy,
            null,
            SettingsMerger.merge(easy, SolveOptions.defaults()),
            GivenStarts.NONE,
            free);
    Plan thorough =
        Planner.planTraced(
            easy, null, Scenes.settings(Scenes.SPARSE, 8, 1), GivenStarts.NONE, counted);

    assertThat(free.tally()).doesNotContain("retiming");
    assertThat(counted.tally()).contains("retiming");
    assertThat(quick.objective().value())
        .isCloseTo(thorough.objective().value(), withinPercentage(0.05));
  }
}
