package org.uavc.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.uavc.internal.radio.RadioScenes.OVERHEAD;
import static org.uavc.internal.radio.RadioScenes.hovering;
import static org.uavc.internal.radio.RadioScenes.stations;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.search.Search;

/** The LP over shares, on hovering UAVs for which the best schedule is known in closed form. */
class ScheduleTest {
  private static final String FAIR = "maximize min(rate)\n";

  static ScheduleBlock block(Iterate at) {
    Search search = new Search(at.mission(), Scenes.settings(Scenes.SPARSE, 1, 1));
    return new ScheduleBlock(search.lp().newSolver(), () -> false);
  }

  static String limits(String more) {
    return "constraints radio { power <= 0.1 W; " + more + " }\n";
  }

  /** Returns the schedule after a few calls, as a descent would make them. */
  private static Iterate scheduled(int uavs, String text) throws BlockException {
    Iterate at = hovering(uavs, 10, text);
    ScheduleBlock block = block(at);
    for (int call = 0; call < 6; call++) {
      at = block.improve(at.with(at.schedule()));
    }
    return at;
  }

  @Test
  void nearLinksTakeTurns() throws BlockException {
    assertThat(scheduled(3, stations(3, 100) + limits("") + FAIR).objective())
        .isCloseTo(OVERHEAD / 3, withinPercentage(0.05));
  }

  @Test
  void farLinksSendAtOnce() throws BlockException {
    assertThat(scheduled(2, stations(2, 2000) + limits("") + FAIR).objective())
        .isCloseTo(RadioModel.capacity(1000 / (1 + 1000.0 / 401)), withinPercentage(0.05));
  }

  @Test
  void separateBandsNeverInterfere() throws BlockException {
    assertThat(
            scheduled(3, stations(3, 100) + "access { bands = separate }\n" + limits("") + FAIR)
                .objective())
        .isCloseTo(OVERHEAD, withinPercentage(0.01));
  }

  @Test
  void floorsAndSilenceShapeTheShares() throws BlockException {
    Iterate at =
        scheduled(
            2,
            stations(2, 100)
                + limits("rate(g0) >= 7 bps/Hz; power(u2) <= 0 W during 0 s .. 5 s")
                + FAIR);

    assertThat(at.rate(0)).isBetween(7.0, 7.01);
    assertThat(at.rate(1)).isCloseTo(OVERHEAD - 7, withinPercentage(0.1));
    assertThat(at.schedule().transmissions()).noneMatch(sent -> sent.uav() == 1 && sent.slot() < 5);
  }

  @Test
  void aFloorOutOfReachLeavesTheOthersAFoothold() throws BlockException {
    Iterate at = scheduled(1, stations(3, 300) + limits("rate(g1) >= 9 bps/Hz") + FAIR);

    assertThat(at.objective()).isPositive();
    assertThat(at.rate(1)).isGreaterThan(0.99 * RadioModel.capacity(100));
  }

  @Test
  void unusedPatternsLeaveNoSlivers() throws BlockException {
    Iterate at = scheduled(4, stations(4, 700) + limits("rate(g0) >= 5 bps/Hz") + FAIR);
    assertThat(at.schedule().slots().stream().flatMap(List::stream))
        .allMatch(share -> share.part() >= 1e-3);
  }

  @Test
  void aBudgetIsSpreadOverAllTheTime() throws BlockException {
    assertThat(scheduled(1, stations(1, 0) + limits("radio_energy <= 10 mJ") + FAIR).objective())
        .isCloseTo(RadioModel.capacity(10), withinPercentage(0.5));
  }

  @Test
  void aFixedPowerSpendsItsBudgetInAPartOfTheTime() throws BlockException {
    Iterate at =
        scheduled(1, stations(1, 0) + limits("power >= 0.1 W; radio_energy <= 0.25 J") + FAIR);

    assertThat(at.objective()).isCloseTo(OVERHEAD / 4, withinPercentage(0.05));
    assertThat(at.schedule().transmissions()).allMatch(sent -> sent.power() == 0.1);
  }

  @Test
  void inTheUplinkEachStationHasItsOwnBudget() throws BlockException {
    String limits = limits("power >= 0.1 W; radio_energy(g0) <= 0.1 J");
    Iterate at =
        scheduled(
            1,
            stations(2, 100) + "access { direction = uplink }\n" + limits + "maximize sum(rate)");

    assertThat(at.rate(0)).isCloseTo(0.1 * OVERHEAD, withinPercentage(0.05));
    assertThat(at.rate(1)).isCloseTo(0.9 * RadioModel.capacity(500), withinPercentage(0.05));
  }

  @Test
  void logarithmsShareTheTimeByTheirWeights() throws BlockException {
    Iterate at =
        scheduled(
            1,
            stations(2, 700)
                + limits("")
                + "maximize ln(rate(g0) / 1 bps/Hz) + 3 * ln(rate(g1) / 1 bps/Hz)");
    assertThat(at.rate(0)).isCloseTo(OVERHEAD / 4, withinPercentage(2));
  }

  @Test
  void aCeilingAndARatioOfRatesAreKept() throws BlockException {
    Iterate at =
        scheduled(
            1,
            stations(2, 100)
                + limits("rate(g1) <= 2 bps/Hz; rate(g0) <= rate(g1) / 2")
                + "maximize sum(rate)");

    assertThat(at.rate(1)).isBetween(1.999, 2.0);
    assertThat(at.rate(0)).isBetween(0.999, at.rate(1) / 2);
  }

  @Test
  void anObjectiveThatIgnoresTheScheduleLeavesItToRaiseTheFloors() throws BlockException {
    Iterate at =
        scheduled(
            2,
            stations(2, 100)
                + limits("rate(g0) >= 1 bps/Hz; rate(g1) >= 3 bps/Hz")
                + "minimize mean(speed(u1))");
    assertThat(at.rate(1)).isCloseTo(0.75 * OVERHEAD, withinPercentage(0.05));
  }
}
