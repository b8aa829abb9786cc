package org.uavc.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Backends;
import org.uavc.backend.Request;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.paper.AssociationProgram;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.start.Circles;

class AssociationTest {
  private static Relaxation solve(Relaxation at) {
    AssociationProgram program = new AssociationProgram(at);
    return program.read(
        Backends.named("sparse").newSolver().solve(program.program(), Request.of(1e-9)).x());
  }

  private static Relaxation circling(Mission mission) {
    Circles circles = Circles.of(mission, 1);
    return PaperSteps.serving(circles, new Model(mission).flying(circles.paths()));
  }

  /** Returns every way for two UAVs to serve different stations or idle. */
  private static List<int[]> choices(int stations) {
    return IntStream.range(0, (stations + 1) * (stations + 1))
        .mapToObj(i -> new int[] {i / (stations + 1) - 1, i % (stations + 1) - 1})
        .filter(serves -> serves[0] != serves[1] || serves[0] == LinkPattern.IDLE)
        .toList();
  }

  /**
   * Lists the two stations' rates under all 7³ binary schedules. Shares reach their convex hull, so
   * the best least rate lies at one of them or between two.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theLpEqualsBruteForce(int seed) {
    Random random = new Random(seed);
    Relaxation start = circling(PaperScenes.mission(3, PaperScenes.PAIR, "", "maximize min(rate)"));
    double[][][] heard = Relaxation.table(start.mission());
    List<Vec> outcomes = List.of(Vec.ZERO);
    for (double[][] slot : heard) {
      Arrays.setAll(
          slot,
          m ->
              new double[] {
                Math.pow(1000, random.nextDouble()), Math.pow(100, random.nextDouble())
              });
      List<Vec> before = outcomes;
      outcomes =
          choices(2).stream()
              .flatMap(serves -> before.stream().map(sum -> sum.plus(1.0 / 3, rates(slot, serves))))
              .toList();
    }
    double best = 0;
    for (Vec one : outcomes) {
      for (Vec other : outcomes) {
        double lead = one.x() - one.y();
        double lag = other.y() - other.x();
        Vec mix = lead > 0 && lag > 0 ? one.plus(lead / (lead + lag), other.minus(one)) : one;
        best = Math.max(best, Math.min(mix.x(), mix.y()));
      }
    }
    assertThat(solve(new Relaxation(start.flight(), heard, start.shares())).objective())
        .isCloseTo(best, within(1e-5));
  }

  private static Vec rates(double[][] heard, int[] serves) {
    double[] rates = new double[2];
    for (int m = 0; m < 2; m++) {
      int k = serves[m];
      if (k != LinkPattern.IDLE) {
        rates[k] = Math.log(1 + heard[m][k] / (1 + heard[1 - m][k])) / Math.log(2);
      }
    }
    return new Vec(rates[0], rates[1]);
  }

  @Test
  void theAssignmentEqualsBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int stations = 1 + random.nextInt(4);
      double[][] worth = new double[2 + random.nextInt(3)][];
      Arrays.setAll(worth, m -> random.ints(stations, 0, 6).asDoubleStream().toArray());
      int[] serves = Assignment.best(worth);
      assertThat(Arrays.stream(serves).filter(k -> k != LinkPattern.IDLE).toArray())
          .doesNotHaveDuplicates();
      assertThat(
              IntStream.range(0, serves.length)
                  .mapToDouble(m -> serves[m] == LinkPattern.IDLE ? 0 : worth[m][serves[m]])
                  .sum())
          .isEqualTo(mostWorth(worth, 0, 0));
    }
  }

  private static double mostWorth(double[][] worth, int uav, int taken) {
    if (uav == worth.length) {
      return 0;
    }
    return IntStream.range(0, worth[uav].length)
        .filter(k -> (taken >> k & 1) == 0)
        .mapToDouble(k -> worth[uav][k] + mostWorth(worth, uav + 1, taken | 1 << k))
        .reduce(mostWorth(worth, uav + 1, taken), Math::max);
  }

  /**
   * Columns: UAVs, stations, the side of their square, and the weight of one more in its corner.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 100, 1",
    "2, 5, 500, 1",
    "4, 12, 3000, 3",
    "5, 2, 800, 1",
    "3, 7, 20000, 1",
    "2, 6, 1000, 0.05"
  })
  void pricesComeWithinTwoPercentOfTheLp(int uavs, int stations, int side, double weight) {
    String declarations =
        "uav u["
            + uavs
            + "]: quad { altitude = 100 m }\nzone field = rectangle((0 m, 0 m), ("
            + side
            + " m, "
            + side
            + " m))\n"
            + "stations random "
            + stations
            + " in field { seed = 3 }\nstation corner at (0 m, 0 m) { weight = "
            + weight
            + " }";
    Relaxation start = circling(PaperScenes.mission(40, declarations, "", "maximize min(rate)"));
    assertThat(PricedShares.value(start.flight(), () -> false) / solve(start).objective())
        .isBetween(0.98, 1 + 1e-4);
  }
}
