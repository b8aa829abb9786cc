package org.uavc.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.Search;

class ScheduleTest {
  private static final double OVERHEAD = Math.log(1001) / Math.log(2);

  /** Each UAV hovers over a station of its own. */
  private static Iterate hovering(int count, int slots, double spacing, String extra) {
    String stations =
        IntStream.range(0, count)
            .mapToObj(k -> "station g" + k + " at (" + k * spacing + " m, 0 m)\n")
            .collect(Collectors.joining());
    Mission mission =
        Scenes.mission(
            stations
                + "horizon { duration = "
                + slots
                + " s; slot = 1 s }\nuav u["
                + count
                + "]: quad { altitude = 100 m }\n"
                + "constraints all { speed <= 20 m/s; power <= 0.1 W; "
                + extra
                + " }\nmaximize min(rate)\n");
    return new Model(mission)
        .flying(
            mission.stations().stream()
                .map(station -> Spline.along(time -> station.position(), slots, 1))
                .toList());
  }

  private static ScheduleBlock block(Iterate at) {
    Search search = new Search(at.mission(), Scenes.settings(Scenes.SPARSE, 1, 1));
    return new ScheduleBlock(search.lp().newSolver(), () -> false);
  }

  @Test
  void nearLinksTakeTurns() throws BlockException {
    Iterate at = hovering(3, 10, 100, "");
    assertThat(block(at).improve(at).objective()).isCloseTo(OVERHEAD / 3, withinPercentage(0.05));
  }

  @Test
  void farLinksSendAtOnce() throws BlockException {
    Iterate at = hovering(2, 10, 2000, "");
    double both = Math.log(1 + 1000 / (1 + 1000.0 / 401)) / Math.log(2);
    assertThat(block(at).improve(at).objective()).isCloseTo(both, withinPercentage(0.05));
  }

  @Test
  void floorsAndSilenceShapeTheShares() throws BlockException {
    Iterate at = hovering(2, 10, 100, "rate(g0) >= 7 bps/Hz; power(u2) <= 0 W during 0 s .. 5 s");
    Iterate scheduled = block(at).improve(at);

    assertThat(scheduled.rate(0)).isBetween(7.0, 7.01);
    assertThat(scheduled.rate(1)).isCloseTo(OVERHEAD - 7, withinPercentage(0.1));
    assertThat(Arrays.stream(scheduled.sorties().get(1).power(), 0, 5)).containsOnly(0.0);
  }

  @Test
  void unusedPatternsLeaveNoSlivers() throws BlockException {
    Iterate at = hovering(4, 30, 700, "rate(g0) >= 5 bps/Hz");
    ScheduleBlock block = block(at);
    Iterate scheduled = block.improve(block.improve(at));

    assertThat(scheduled.schedule().slots().stream().flatMap(List::stream))
        .allMatch(share -> share.part() >= 1e-3);
  }

  @Test
  void roundingSharesTheSpareSlotBetweenTwoLinks() throws BlockException {
    Iterate at = hovering(2, 7, 300, "");
    ScheduleBlock block = block(at);
    Iterate relaxed = block.improve(at);
    Iterate rounded = block.round(relaxed, Rounding.Style.STRICT, new SplittableRandom(1));

    double shared = Math.log(1 + 1000 / 101.0) / Math.log(2);
    assertThat(rounded.schedule().slots())
        .allMatch(shares -> shares.size() == 1 && shares.get(0).part() == 1);
    assertThat(rounded.objective()).isCloseTo((3 * OVERHEAD + shared) / 7, withinPercentage(0.01));
  }
}
