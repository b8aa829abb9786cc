package org.uavc.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.uavc.internal.radio.RadioScenes.OVERHEAD;
import static org.uavc.internal.radio.RadioScenes.hovering;
import static org.uavc.internal.radio.RadioScenes.stations;
import static org.uavc.internal.schedule.ScheduleTest.limits;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Plan;

/** Schedules of whole slots, from the LP's shares and without a solver. */
class RoundingTest {
  private static final String FAIR = "maximize min(rate)\n";

  /** The ways to whole slots. */
  enum Route {
    LOOSE,
    STRICT,
    QUICK;

    Iterate from(Iterate silent) throws BlockException {
      ScheduleBlock block = ScheduleTest.block(silent);
      Iterate whole =
          switch (this) {
            case LOOSE ->
                block.round(
                    block.improve(silent), Rounding.Strictness.LOOSE, new SplittableRandom(1));
            case STRICT ->
                block.round(
                    block.improve(silent), Rounding.Strictness.STRICT, new SplittableRandom(1));
            case QUICK -> QuickSchedule.of(silent, () -> false);
          };
      assertThat(whole.schedule().isWhole()).isTrue();
      return whole;
    }
  }

  private static long served(Iterate at) {
    return IntStream.range(0, at.mission().stations().size()).filter(k -> at.rate(k) > 0).count();
  }

  @Test
  void theSpareSlotIsSharedBetweenTwoLinks() throws BlockException {
    Iterate whole = Route.STRICT.from(hovering(2, 7, stations(2, 300) + limits("") + FAIR));
    assertThat(whole.objective())
        .isCloseTo((3 * OVERHEAD + RadioModel.capacity(1000 / 101.0)) / 7, withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource
  void oneSlotHoldsEveryLinkThoughTheSharesTookTurns(Route route) throws BlockException {
    assertThat(served(route.from(hovering(4, 1, stations(4, 100) + limits("") + FAIR))))
        .isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource
  void asManyStationsAsLinksAllGetOne(Route route) throws BlockException {
    Iterate whole = route.from(hovering(2, 20, stations(40, 30) + limits("") + FAIR));

    assertThat(served(whole)).isEqualTo(40);
    assertThat(Coverage.slotsNeeded(whole.mission())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void tooFewLinksServeAsManyAsTheyCan(Route route) throws BlockException {
    Iterate whole = route.from(hovering(2, 5, stations(15, 80) + limits("") + FAIR));

    assertThat(served(whole)).isEqualTo(10);
    assertThat(Coverage.slotsNeeded(whole.mission())).hasValue(8);
  }

  @ParameterizedTest
  @EnumSource
  void lightStationsGetOneSlotEachOverFourDecadesOfWeight(Route route) throws BlockException {
    String stations =
        """
        station heavy at (0 m, 0 m) { weight = 1e4 }
        station middling at (100 m, 0 m) { weight = 100 }
        station light at (200 m, 0 m)
        """;
    assertThat(route.from(hovering(1, 50, stations + limits("") + FAIR)).rate(0))
        .isCloseTo(OVERHEAD * 48 / 50, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "rate >= 1 bps/Hz every 5 s, 8.965",
    "radio_energy <= 50 mJ, 4.700",
    "power >= 0.1 W; radio_energy <= 0.75 J, 3.488",
    "power >= 0.05 W; power <= 0 W during 3 s .. 9 s; rate(g2) >= 3 bps/Hz, 5.322"
  })
  void floorsAndBudgetsHoldInWholeSlots(String limit, double best) throws BlockException {
    Iterate silent = hovering(1, 20, stations(3, 150) + limits(limit) + "maximize sum(rate)");
    for (Route route : List.of(Route.STRICT, Route.QUICK)) {
      Iterate whole = route.from(silent);
      assertThat(Verifier.check(whole.mission(), whole.decisions()).holds())
          .as(route.name())
          .isTrue();
      assertThat(whole.objective())
          .as(route.name())
          .isGreaterThan((route == Route.QUICK ? 0.8 : 0.98) * best);
    }
  }

  @Test
  void aRoundingThatIsStoppedAtOnceStillKeepsTheShares() {
    List<Schedule.Share> shares =
        List.of(
            new Schedule.Share(LinkPattern.SILENT.with(0, 0, 0.1), 0.7),
            new Schedule.Share(LinkPattern.SILENT.with(0, 1, 0.1), 0.3));
    Iterate relaxed =
        hovering(1, 1000, stations(2, 200) + limits("") + FAIR)
            .with(new Schedule(Collections.nCopies(1000, shares)));
    Iterate whole = QuickSchedule.rounded(relaxed, () -> true);

    assertThat(whole.schedule().isWhole()).isTrue();
    assertThat(whole.objective()).isCloseTo(relaxed.objective(), withinPercentage(0.4));
  }

  @Test
  void aQuickScheduleThatIsStoppedAtOnceServesEveryone() {
    Iterate silent = hovering(2, 60, stations(6, 300) + limits("") + FAIR);
    assertThat(QuickSchedule.of(silent, () -> true).objective())
        .isGreaterThan(0.8 * QuickSchedule.of(silent, () -> false).objective())
        .isPositive();
  }

  @Test
  void aQuickScheduleDividesSlotsThatMayBeShared() {
    Iterate silent =
        hovering(1, 2, stations(7, 50) + "access { schedule = shared }\n" + limits("") + FAIR);
    Iterate quick = QuickSchedule.of(silent, () -> false);

    assertThat(quick.objective()).isGreaterThan(0.7 * OVERHEAD / 7);
    assertThat(Verifier.check(quick.mission(), quick.decisions()).holds()).isTrue();
  }

  @Test
  void whenSomeStationMustGoWithoutThePathsRaiseTheNextWorst() {
    Plan plan =
        Scenes.plan(
            """
            horizon { duration = 2 s; slot = 1 s }
            uav u { altitude = 100 m }
            station a at (0 m, 0 m); station b at (500 m, 0 m); station c at (250 m, 900 m)
            constraints all { speed <= 20 m/s; power <= 0.1 W }
            maximize min(rate)
            """);
    double[] rates =
        plan.stations().stream().mapToDouble(station -> station.rate()).sorted().toArray();

    assertThat(rates[0]).isZero();
    assertThat(rates[1]).isCloseTo(rates[2], withinPercentage(0.5));
  }
}
