package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.api.NoPlanException;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.verify.Samples;

/** Proofs and bounds with wind, heights, a free duration and the other kinds of access. */
class WiderProofsTest {
  private static final String FIXED = "20 s";
  private static final String FREE = "10 s .. 40 s";

  private static Mission mission(
      String duration, String declarations, String rules, String objective) {
    return Samples.parse(
        """
        horizon { duration = %s; slots = 20 }
        uav a { altitude = 50 m .. 150 m }
        station west at (0 m, 0 m)
        station east at (400 m, 0 m)
        zone tower = prism(circle((0 m, 0 m), 90 m), 120 m)
        %s
        constraints rules {
        speed <= 25 m/s
        power <= 0.1 W
        %s
        }
        %s
        """
            .formatted(
                duration, declarations.replace(" + ", "\n"), rules.replace("; ", "\n"), objective));
  }

  /** Columns: the duration, a declaration, the rules, what makes them possible, and the message. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fixed | wind (-6 m/s, 0 m/s) | position == west at start; position == east at end | -6 m | -5 m | misses that by 20 m
          free | wind (-16 m/s, 0 m/s) | position == west at start; position == east at end | -16 m | -15 m | misses that by 40 m
          free | wind (0 m/s, 23 m/s) | position == west at start; position == east at end | 23 m | 22.9 m | in a wind of (0 m/s, 23 m/s)
          fixed | wind (46 m/s, 0 m/s) | position == west at start; position == east at end | 46 m | 45 m | misses that by 20 m
          fixed | wind (26 m/s, 0 m/s) | closed_loop | 26 m | 25 m | a must close its loop
          fixed | wind (35 m/s, 0 m/s) | position inside tower | 35 m | 34 m | misses that by 20 m
          fixed | wind (-6 m/s, 0 m/s) | velocity == (20 m/s, 0 m/s) at end | -6 m | -5 m | which is 26 m/s through the air
          fixed | wind (26 m/s, 0 m/s) | position == west during 2 s .. 3 s | 26 m | 25 m | which is 26 m/s through the air
          fixed | wind (0 m/s, 0 m/s) | altitude >= 151 m at 3 s | 151 m | 150 m | these are 1 m apart
          fixed | wind (0 m/s, 0 m/s) | altitude <= 60 m at 2 s; altitude >= 81 m at 6 s; climb <= 5 m/s | 81 m | 80 m | can change by at most 20 m
          fixed | wind (0 m/s, 0 m/s) | altitude <= 60 m at 6 s; altitude >= 69 m at 2 s; climb >= -2 m/s | 69 m | 68 m | can change by at most 8 m
          fixed | wind (0 m/s, 0 m/s) | position == (0 m, 0 m, 119 m) at start; position outside tower | 119 m | 120 m | outside tower
          fixed | wind (0 m/s, 0 m/s) | altitude >= 121 m at end; position inside tower | 121 m | 120 m | these are 1 m apart
          fixed | uav b { altitude = 60 m } | climb(b) >= 1 m/s during 2 s .. 3 s | 1 m/s | 0 m/s | and flying level
          fixed | wind (0 m/s, 0 m/s) | climb <= 2 m/s; velocity == (0 m/s, 0 m/s, 3 m/s) at end | 3 m/s | 2 m/s | must be both climbing at 3 m/s
          free | wind (0 m/s, 0 m/s) | climb <= -10.1 m/s | 10.1 m | 10 m | its altitudes span only 100 m
          fixed | site boat at (0 m, 0 m) { velocity = (26 m/s, 0 m/s) } | distance(a, boat) <= 5 m | 26 m | 25.5 m | it is 510 m
          free | wind (0 m/s, 0 m/s) | data(west) >= 479 Mbit | 479 M | 478 M | gets at most 478.65 Mbit
          fixed | access { direction = uplink } | rate(west) >= 1 bps/Hz; power(west) >= 0.2 W during 1 s .. 20 s | 0.2 W | 0.1 W | gets at most 0.5983
          fixed | access { schedule = shared } | rate >= 6 bps/Hz during 0 s .. 1 s | 6 bps | 5.9 bps | add up to 12 bps/Hz
          """)
  void provesWhatJustCannotBeFlown(
      String time,
      String declaration,
      String rules,
      String impossible,
      String possible,
      String message) {
    String duration = time.equals("free") ? FREE : FIXED;
    assertThatThrownBy(
            () ->
                Proofs.refuseImpossible(
                    mission(duration, declaration, rules, "maximize min(rate)")))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining(message);
    Mission eased =
        mission(
            duration,
            declaration.replace(impossible, possible),
            rules.replace(impossible, possible),
            "maximize min(rate)");
    assertThatCode(() -> Proofs.refuseImpossible(eased)).doesNotThrowAnyException();
  }

  @Test
  void quotesTheWindOnlyWhereItTakesPart() {
    String wind = "wind (-6 m/s, 0 m/s)";
    assertThat(
            quoted(
                mission(
                    FIXED,
                    wind,
                    "position == west at start; position == east at end",
                    "maximize min(rate)")))
        .containsExactly(
            "position == east at end", "position == west at start", "speed <= 25 m/s", wind);
    assertThat(quoted(mission(FIXED, wind, "rate(west) >= 20 bps/Hz", "maximize min(rate)")))
        .doesNotContain(wind);
  }

  /** From 50 m a link carries 11.966 bps/Hz, and from 20 m 14.61. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fixed | access { schedule = shared } | speed <= 25 m/s | maximize min(rate) | 5.98307
          fixed | access { direction = uplink } | power(west) <= 0.01 W | maximize sum(rate) | 11.96614
          fixed | access { bands = separate } + uav b { altitude = 50 m } | speed <= 25 m/s | maximize sum(rate) | 23.93229
          fixed | station roof at (0 m, 9 m, 30 m) | speed <= 25 m/s | maximize sum(rate) | 14.60970
          fixed | wind (0 m/s, 0 m/s) | altitude >= 100 m | maximize sum(rate) | 9.96723
          free | wind (-5 m/s, 0 m/s) | position == west at start; position == east at end | minimize duration | 20
          free | wind (0 m/s, 0 m/s) | data >= 119.6614 Mbit | minimize duration | 20
          free | wind (9 m/s, 0 m/s) + uav w: glider { altitude = 99 m } | speed(w) >= 1 m/s | minimize energy | 1044.69
          fixed | wind (-5 m/s, 0 m/s) + uav w: glider { altitude = 99 m } | speed(w) >= 1 m/s; position(w) == west at start; position(w) == (300 m, 0 m) at end | minimize energy | 2089.4
          """)
  void reachesTheKnownOptimum(
      String time, String declarations, String rules, String objective, double bound) {
    Mission mission = mission(time.equals("free") ? FREE : FIXED, declarations, rules, objective);
    assertThat(Bounds.of(mission).orElseThrow()).isCloseTo(bound, withinPercentage(1.5e-2));
  }

  @Test
  void aClimbThatMustBeFlownIsChargedInTheBound() {
    String wing = "uav w: glider { altitude = 50 m .. 150 m }";
    String rules =
        "speed(w) >= 1 m/s; altitude(w) <= 60 m at 2 s; altitude(w) >= 90 m at 6 s; altitude(w) <= 70 m at 9 s; altitude(w) >= 80 m at end";
    assertThat(Bounds.of(mission(FIXED, wing, rules, "minimize energy")).orElseThrow())
        .isCloseTo(20 * 104.46875 + 400 * 9.80665, within(0.01));
  }

  @Test
  void abstainsWhereNoArgumentApplies() {
    assertThat(Bounds.of(mission(FIXED, "", "", "maximize 2 * rate(west)"))).isEmpty();
    Mission withinReach =
        mission(
            FIXED,
            "station mast at (0 m, 9 m, 70 m)",
            "rate(mast) >= 40 bps/Hz",
            "maximize min(rate)");
    assertThat(Bounds.of(withinReach)).isEmpty();
    assertThatCode(() -> Proofs.refuseImpossible(withinReach)).doesNotThrowAnyException();
  }

  private static List<String> quoted(Mission mission) {
    return catchThrowableOfType(NoPlanException.class, () -> Proofs.refuseImpossible(mission))
        .diagnostics()
        .stream()
        .map(it -> it.span().lineText())
        .toList();
  }
}
