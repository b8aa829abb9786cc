package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.physics.Radio;
import org.uavc.internal.verify.Samples;

class BoundsTest {
  /** Columns: the UAVs, the second station, the rules, the objective and its bound. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: quad | (400 m, 0 m) | speed <= 50 m/s | maximize min(rate) | 4.9836
          a, b: quad | (400 m, 0 m) | speed <= 50 m/s | maximize min(rate) | 4.9836
          a, b, c: quad | (900 km, 0 m) | speed <= 50 m/s | maximize min(rate) | 9.9672
          a: quad | (400 m, 0 m) { weight = 4 } | speed <= 50 m/s | maximize min(rate) | 1.99345
          a: quad | (400 m, 0 m) | rate(g) >= 6.9 bps/Hz | maximize min(rate) | 2.99017
          a: quad | (400 m, 0 m) { weight = 4 } | power <= 0 W during 0 s .. 50 s | maximize sum(rate) | 19.9345
          a: quad | (900 m, 0 m) | distance(a, (0 m, 200 m)) <= 100 m | maximize sum(rate) | 8.9687
          a, b: quad | (400 m, 0 m) | speed <= 0.001 m/s | minimize sum(energy) | 33698
          a, b: glider | (400 m, 0 m) | speed >= 1 m/s | minimize max(energy) | 10000.2
          a: glider | (400 m, 0 m) | speed >= 40 m/s | minimize max(energy) | 11551.4
          a: glider | (400 m, 0 m) | speed >= 1 m/s; closed_loop | minimize sum(energy) | 10275.6
          a: glider | (400 m, 0 m) | speed >= 1 m/s | maximize efficiency | 99670
          """)
  void reachesTheKnownOptimum(
      String fleet, String station, String rules, String objective, double bound) {
    String declarations =
        "uav " + fleet + " { altitude = 100 m }\nstation g at (0 m, 0 m)\nstation h at " + station;
    assertThat(Bounds.of(Samples.mission(100, declarations, rules, objective)).orElseThrow())
        .isCloseTo(bound, withinPercentage(0.01));
  }

  /** No layout in the paper's square is wider than its diagonal. Two links then carry 11.31. */
  @Test
  void boundsEveryLayoutOfThePapersSquare() {
    String widest =
        Samples.PAIR.replace("(400 m, 0 m)", "(500 m, 500 m)")
            + "zone field = rectangle((0 m, 0 m), (500 m, 500 m))\nstations random 4 in field { seed = 1 }";
    assertThat(Bounds.of(Samples.mission(100, widest, "", "maximize min(rate)")).orElseThrow())
        .isCloseTo(1.885, within(1e-3));
  }

  /** Climbs from random powers in a symmetric network, and never passes the on–off value. */
  @Test
  void noPowersBeatOnAndOff() {
    Random random = new Random(1);
    Channel channel = new Channel(1, 1, null);
    for (int network = 0; network < 300; network++) {
      SumRateCeiling interference = new SumRateCeiling(Math.pow(10, -3 * random.nextDouble()));
      double strongest = Math.pow(10, 7 * random.nextDouble() - 2);
      double[] signals = random.doubles(2 + random.nextInt(6), 0, strongest).toArray();
      double best = 0;
      for (int step = 0; step < 200; step++) {
        double[] trial =
            Arrays.stream(signals)
                .map(it -> Math.min(strongest, it * Math.exp(random.nextGaussian() / 2)))
                .toArray();
        double total = Arrays.stream(trial).sum();
        double sum =
            Arrays.stream(trial)
                .map(it -> Radio.rate(channel, it, interference.leak() * (total - it)))
                .sum();
        if (sum > best) {
          best = sum;
          signals = trial;
        }
      }
      assertThat(best)
          .isLessThanOrEqualTo(
              interference.sumRate(channel, signals.length, strongest) * (1 + 1e-9));
    }
  }
}
