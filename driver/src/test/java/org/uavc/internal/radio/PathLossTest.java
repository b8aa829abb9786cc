package org.uavc.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PathLossTest {
  static List<String> channels() {
    return List.of(
        RadioScenes.FREE_SPACE, RadioScenes.pathLoss(2.8), RadioScenes.CITY, RadioScenes.RICIAN);
  }

  private static PathLoss of(String channel) {
    String rest =
        """
        horizon { duration = 1 s; slot = 1 s }
        uav u { altitude = 100 m }
        station a at (0 m, 0 m)
        constraints all { speed <= 1 m/s; power <= 1 W }
        maximize min(rate)
        """;
    return new PathLoss(RadioScenes.mission(channel + rest).channel(), true);
  }

  @ParameterizedTest
  @MethodSource("channels")
  void derivativesMatchDifferences(String channel) {
    PathLoss loss = of(channel);
    Random random = new Random(1);
    double h = 0.01;
    for (int trial = 0; trial < 50; trial++) {
      double[] at = random.doubles(3, -300, 300).toArray();
      boolean aerial = trial % 2 == 0;
      double[] jet = loss.logGain(at[0], at[1], at[2], aerial);
      assertThat(jet[0])
          .isCloseTo(
              Math.log(loss.gain(at[0] * at[0] + at[1] * at[1], at[2], aerial)), within(1e-12));
      for (int i = 0; i < 3; i++) {
        double[] ahead = moved(loss, at, i, h, aerial);
        double[] behind = moved(loss, at, i, -h, aerial);
        assertThat(jet[1 + i]).isCloseTo((ahead[0] - behind[0]) / (2 * h), within(1e-7));
        for (int j = 0; j < 3; j++) {
          assertThat(jet[4 + 3 * i + j])
              .isCloseTo((ahead[1 + j] - behind[1 + j]) / (2 * h), within(1e-7));
        }
      }
    }
  }

  private static double[] moved(
      PathLoss loss, double[] from, int axis, double step, boolean aerial) {
    double[] at = from.clone();
    at[axis] += step;
    return loss.logGain(at[0], at[1], at[2], aerial);
  }

  @ParameterizedTest
  @MethodSource("channels")
  void nothingIsInfiniteOverheadAtTheHorizonOrAtNoRange(String channel) {
    PathLoss loss = of(channel);
    for (double[] at : new double[][] {{0, 0, 100}, {100, 0, 0}, {0, 0, 0}}) {
      assertThat(Arrays.stream(loss.logGain(at[0], at[1], at[2], false)))
          .allMatch(Double::isFinite);
    }
  }

  @Test
  void twoUavsAlwaysSeeEachOther() {
    double freeSpace = Math.pow(299_792_458 / (4 * Math.PI * 2e9 * 1000), 2);
    PathLoss city = of(RadioScenes.CITY);
    assertThat(city.gain(1e6, 0, true))
        .isCloseTo(freeSpace / Math.pow(10, 0.1), withinPercentage(1e-9));
    assertThat(city.gain(1e6, 0, false)).isBetween(freeSpace / 100, freeSpace / 80);
  }
}
