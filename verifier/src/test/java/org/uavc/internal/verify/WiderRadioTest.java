package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;

/** Two UAVs hover 100 m above stations 400 m apart, so that 0.1 W gives an SNR of 1000. */
class WiderRadioTest {
  private static final String SHARED = "access { schedule = shared }";

  private static Mission mission(String access, String rules) {
    return Samples.mission(10, Samples.PAIR + access, rules, "maximize sum(rate)");
  }

  private static Verdict check(Mission mission, Transmission... sent) {
    return Verifier.check(
        mission,
        new Decisions(1, List.of(Samples.hover(0), Samples.hover(300)), List.of(sent), List.of()));
  }

  private static double capacity(double sinr) {
    return Math.log(1 + sinr) / Math.log(2);
  }

  /**
   * UAV b is 100 m short of its station. The ranges squared are 1, 17, 10 and 2 times 10,000 m².
   */
  @ParameterizedTest
  @CsvSource({
    "direction = downlink, 50, 58.8235294118",
    "direction = uplink, 29.4117647059, 100",
    "bands = separate, 0, 0"
  })
  void whoInterferesFollowsTheAccess(String access, double onWest, double onEast) {
    Verdict verdict =
        check(
            mission("access { " + access + " }", ""),
            new Transmission(0, 0, 1, 0, 0, 0.1),
            new Transmission(0, 0, 1, 1, 1, 0.05));
    assertThat(verdict.rates().get("west"))
        .isCloseTo(capacity(1000 / (1 + onWest)) / 10, within(1e-9));
    assertThat(verdict.rates().get("east"))
        .isCloseTo(capacity(250 / (1 + onEast)) / 10, within(1e-9));
  }

  @Test
  void linksInterfereOnlyWhileTheyOverlap() {
    Verdict verdict =
        check(
            mission(SHARED, ""),
            new Transmission(3, 0.5, 0.5, 1, 1, 0.1),
            new Transmission(3, 0.1, 0.6, 0, 0, 0.1));
    assertThat(verdict.holds()).isTrue();
    assertThat(verdict.rates().get("west"))
        .isCloseTo((0.4 * capacity(1000) + 0.2 * capacity(1000.0 / 101)) / 10, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, 0, 1,",
    "0.4999999999, 0.5, 0, 1,",
    "0.4999, 0.5, 0, 1, shared-uav",
    "0.4999, 0.5, 1, 0, shared-station",
    "0.5, 0.5001, 1, 1, broken-share",
    "-0.001, 0.5, 1, 1, broken-share",
    "0.7, -0.1, 1, 1, broken-share"
  })
  void sharesMustFitTheirSlotAndEachOther(
      double begin, double share, int uav, int station, @Nullable String code) {
    Verdict verdict =
        check(
            mission(SHARED, ""),
            new Transmission(0, 0, 0.5, 0, 0, 0.1),
            new Transmission(0, begin, share, uav, station, 0.1));
    assertThat(verdict.faults())
        .extracting(Diagnostic::code)
        .isEqualTo(Stream.ofNullable(code).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.5, 0, broken-share",
    "0, 0.5, 1, 0, broken-share",
    "10, 0, 1, 0, malformed-plan",
    "-1, 0, 1, 0, malformed-plan",
    "0, 0, 1, 2, malformed-plan",
    "0, NaN, 1, 0, malformed-plan"
  })
  void aWholeScheduleHasWholeSlots(int slot, double begin, double share, int uav, String code) {
    assertThat(check(mission("", ""), new Transmission(slot, begin, share, uav, 0, 0.1)).faults())
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }

  /** Station west sends 0.1 W for half of slot 0 and 0.04 W in slot 5, and is silent in slot 6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power(west) >= 0.05 W | power >= 0.04 W | the power of west is 0.04 W at 5 s, 0.01 W under
          power(west) <= 0.09 W during 0 s .. 1 s | power(west) <= 0.04 W during 1 s .. 10 s | the power of west is 0.1 W at 0 s
          radio_energy <= 89 mJ | radio_energy <= 90 mJ | the radio energy of west is 0.09 J, 0.001 J over
          rate(west) >= 1 bps/Hz every 5 s | rate(west) >= 0.99 bps/Hz every 5 s | the rate of west from 0 s to 5 s is 0.99672 bps/Hz
          rate(west) >= 0.1 bps/Hz every 2 s | rate(west) >= 8 bps/Hz during 5 s .. 6 s | the rate of west from 2 s to 4 s is 0 bps/Hz
          """)
  void judgesTheSenders(String broken, String kept, String message) {
    String access = "access { direction = uplink; schedule = shared }";
    Transmission[] sent = {
      new Transmission(0, 0, 0.5, 0, 0, 0.1),
      new Transmission(5, 0, 1, 0, 0, 0.04),
      new Transmission(6, 0, 1, 0, 0, 0)
    };
    assertThat(check(mission(access, broken), sent).faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(message);
    assertThat(check(mission(access, kept), sent).faults()).isEmpty();
  }

  /** The link is 100 m up and 100 m across. At 45° the chance of a line of sight is 0.75577. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path_loss | gain_at_1m = -60 dB; exponent = 3 | 3.535534
          free_space | gain_at_1m = -60 dB; gap = 10 dB | 50
          air_to_ground | gain_at_1m = -60 dB; a = 12.08; b = 0.11; los_loss = 0 dB; nlos_loss = 20 dB | 162.3735
          formula | gain = 1e-6 * elevation * (1 m / range)^2 | 392.6991
          """)
  void knowsEveryChannel(String model, String fields, double snr) {
    Mission mission =
        MissionLoader.parse(
            """
            horizon { duration = 10 s; slot = 1 s }
            channel %s { %s; noise = -110 dBm }
            uav a, b { altitude = 100 m }
            station east at (400 m, 0 m)
            constraints rules { speed <= 1 m/s; power <= 0.1 W }
            maximize min(rate)
            """
                .formatted(model, fields),
            "test.uav",
            Path.of("."),
            Map.of());
    assertThat(check(mission, new Transmission(0, 0, 1, 1, 0, 0.1)).objective())
        .isCloseTo(capacity(snr) / 10, within(1e-5));
  }

  @Test
  void aLinkOfNoLengthIsAFaultAndNoRecord() {
    Mission mission =
        Samples.mission(
            10, Samples.PAIR.replace("(0 m, 0 m)", "(1 m, 0 m, 100 m)"), "", "maximize sum(rate)");
    Decisions touching =
        new Decisions(
            1,
            List.of(Samples.hover(1), Samples.hover(9)),
            List.of(new Transmission(2, 0, 1, 0, 0, 0.1)),
            List.of());
    assertThat(Verifier.check(mission, touching).faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("no finite value in the slot from 2 s");
  }

  @Test
  void dataCountsTheDurationThatThePlanChose() {
    Mission mission =
        Samples.parse(
            """
            horizon { duration = 5 s .. 50 s; slots = 10 }
            uav a { altitude = 100 m }
            station g at (0 m, 0 m)
            constraints rules { speed <= 1 m/s; power <= 0.1 W; data >= 19.9 Mbit }
            minimize duration
            """);
    List<Transmission> once = List.of(new Transmission(0, 0, 1, 0, 0, 0.1));
    assertThat(
            Verifier.check(mission, new Decisions(2, List.of(Samples.hover(0)), once, List.of()))
                .holds())
        .isTrue();
    assertThat(
            Verifier.check(mission, new Decisions(1.99, List.of(Samples.hover(0)), once, List.of()))
                .broken())
        .hasSize(1);
  }
}
