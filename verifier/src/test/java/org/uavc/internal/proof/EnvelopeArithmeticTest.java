package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.verify.Samples;

/** Exact figures of the arguments, in slots of 2 s so that no factor of the slot goes unseen. */
class EnvelopeArithmeticTest {
  private static Mission mission(String declarations, String rules) {
    return Samples.parse(
        """
        horizon { duration = 40 s; slot = 2 s }
        station g at (0 m, 0 m)
        %s
        constraints rules {
        speed <= 50 m/s
        power <= 0.1 W
        %s
        }
        minimize energy
        """
            .formatted(declarations, rules.replace("; ", "\n")));
  }

  /**
   * Each figure is the wing's power at the speed and turn that the rules force, times 40 s. The
   * sampled loop is the one exception: its turn may be taken within a slot or two, and its figure
   * comes from a search over a grid of prices, speeds and angles.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          INTEGRAL | 0 | closed_loop | 4673.200
          SAMPLED | 0 | closed_loop | 4442.074
          INTEGRAL | 0 | position == g at start; position == (1800 m, 0 m) at end | 5375.270
          SAMPLED | 0 | position == g at start; position == (1800 m, 0 m) at end | 5163.027
          SAMPLED | 0 | position == (900 m, 0 m) at 20 s; position == g at start; closed_loop | 5375.270
          INTEGRAL | 0 | velocity == (30 m/s, 0 m/s) at start; velocity == (40 m/s, 0 m/s) at end | 7500.080
          INTEGRAL | 40 | closed_loop | 4620.560
          INTEGRAL | -40 | position == (200 m, 0 m) at 38 s; position == g at 2 s | 4747.956
          INTEGRAL | 0 | velocity == (50 m/s, 0 m/s) at start; acceleration <= 0.1 m/s^2 | 5957.863
          SAMPLED | 0 | velocity == (50 m/s, 0 m/s) at start; acceleration <= 0.1 m/s^2 | 6001.270
          """)
  void theLeastEnergyIsTheOneWorkedOutByHand(
      EnergyRule rule, int wind, String rules, double energy) {
    String world = "uav w: glider { altitude = 100 m }\nwind (" + wind + " m/s, 0 m/s)";
    Mission mission = mission(world, "speed >= 1 m/s; " + rules).with(rule);
    assertThat(Bounds.of(mission).orElseThrow()).isCloseTo(energy, within(0.01));
  }

  /**
   * Columns: the wind, rules with a gap for a length, and the greatest length that can be flown.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | velocity == (0 m/s, 0 m/s) at start; acceleration <= 1 m/s^2; position == g at 2 s; position == (%s m, 0 m) at 20 s | 198
          0 | velocity == (0 m/s, 0 m/s) at end; acceleration <= 1 m/s^2; position == g at 20 s; position == (%s m, 0 m) at 38 s | 198
          0 | velocity == (0 m/s, 0 m/s) at end; closed_loop; acceleration <= 1 m/s^2; position == g at 2 s; position == (%s m, 0 m) at 10 s | 48
          0 | closed_loop; position == g at 4 s; position == (%s m, 0 m) at 38 s | 300
          -10 | position == g at 4 s; position == (%s m, 0 m) at 14 s | 400
          0 | climb <= 3 m/s; altitude <= 50 m at 4 s; altitude >= %s m at 14 s | 80
          0 | distance(a, b) <= 10 m at 4 s; distance(a, b) >= %s m at 8 s | 410
          """)
  void aProofBeginsJustBeyondWhatCanBeFlown(int wind, String rules, int most) {
    String second = rules.contains("(a, b)") ? "\nuav b { altitude = 50 m }" : "";
    String world =
        "uav a: heavy { altitude = 50 m .. 500 m }\nwind (" + wind + " m/s, 0 m/s)" + second;
    assertThat(Proofs.isImpossible(mission(world, rules.formatted(most)))).isFalse();
    assertThat(Proofs.isImpossible(mission(world, rules.formatted(most + 0.01)))).isTrue();
  }
}
