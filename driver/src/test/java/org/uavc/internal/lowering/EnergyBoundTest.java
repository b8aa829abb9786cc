package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.Affine;

/** The energy of the search is the verifier's, and its bound is tight and safe. */
class EnergyBoundTest {
  private static final int SLOTS = 6;
  private static final int TRIES = 20;

  /** Returns a wavering flight whose air velocity changes by up to so much in a slot. */
  private static Iterate flight(
      String airframe,
      EnergyRule rule,
      String duration,
      double speed,
      double change,
      Random random) {
    Mission mission =
        Flights.mission(
                """
        horizon { duration = %s; slots = 6 }
        wind (3 m/s, -2 m/s)
        uav u: %s { altitude = 20 m .. 500 m }
        constraints all { %s speed <= 90 m/s }
        minimize energy
        """
                    .formatted(duration, airframe, airframe.equals("wing") ? "0.1 m/s <=" : ""))
            .with(rule);
    Vec3[] points = new Vec3[SLOTS + 2];
    points[0] = new Vec3(0, 0, 200);
    Vec3 velocity = Vec3.of(Vec.polar(speed, 7 * random.nextDouble()).plus(mission.wind()), 0);
    for (int i = 1; i < points.length; i++) {
      points[i] = points[i - 1].plus(2, velocity);
      velocity = velocity.plus(Flights.noise(random, change));
    }
    return new Model(mission).flying(List.of(Spline.of(mission.uavs().get(0), points, 2)));
  }

  /** Holds the moves so that no velocity changes by more than so much, and τ − 1 at a value. */
  private static void hold(ConvexStep step, double change, double stretch, Random random) {
    for (int i = 0; i < SLOTS + 2; i++) {
      Point control = step.motion().control(0, i);
      Point miss = control.minus(control.place().plus(Flights.noise(random, change)));
      Arrays.stream(miss.coordinates(0.01)).forEach(step.builder()::zero);
    }
    if (step.motion().stretches()) {
      step.builder().zero(step.motion().stretch().plus(-1 - stretch));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wing, 30, 3",
    "wing, 8, 12",
    "wing, 20, 50",
    "lifter, 0, 2",
    "lifter, 6, 10",
    "lifter, 10, 50"
  })
  void theSearchAndTheVerifierAgree(String airframe, double speed, double change) {
    Random random = new Random(1);
    for (EnergyRule rule : EnergyRule.values()) {
      for (int i = 0; i < 10; i++) {
        Iterate at = flight(airframe, rule, "12 s", speed, change, random);
        double verified = Verifier.check(at.mission(), at.decisions()).objective();
        assertThat(at.energy(0)).isCloseTo(verified, withinPercentage(1e-5));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"wing, 30, 3", "wing, 12, 8", "lifter, 0, 2", "lifter, 6, 10", "lifter, 15, 30"})
  void theBoundAndTheTangentAreRightToFirstOrder(String airframe, double speed, double change) {
    Random random = new Random(2);
    for (EnergyRule rule : EnergyRule.values()) {
      for (String duration : List.of("12 s", "6 s .. 20 s")) {
        Iterate at = flight(airframe, rule, duration, speed, change, random);
        ConvexStep step = new ConvexStep(at);
        Affine bound = step.motion().energy(0);
        Affine tangent = step.motion().energyTangent(0);
        assertThat(step.now(bound)).isCloseTo(at.energy(0), withinPercentage(1e-8));
        assertThat(step.now(tangent)).isCloseTo(at.energy(0), withinPercentage(1e-8));

        hold(step, 2e-3, 1e-4, random);
        double[] x = Flights.least(step, bound.times(1 / at.energy(0)));
        double truth = step.read(x, 1).energy(0);
        assertThat(bound.at(x)).isCloseTo(truth, withinPercentage(2e-5));
        assertThat(tangent.at(x)).isCloseTo(truth, withinPercentage(2e-5));
      }
    }
  }

  /** The last column is the most by which the step changes a velocity, in m/s. */
  @ParameterizedTest
  @CsvSource({
    "wing, 30, 3, 10",
    "wing, 35, 9, 5",
    "wing, 12, 3, 2",
    "wing, 20, 25, 0.5",
    "lifter, 0, 1, 8",
    "lifter, 5, 5, 2",
    "lifter, 15, 5, 6",
    "lifter, 10, 30, 2"
  })
  void theBoundLiesAboveTheEnergy(String airframe, double speed, double change, double move) {
    Random random = new Random(3);
    for (int i = 0; i < TRIES; i++) {
      EnergyRule rule = i % 5 == 0 ? EnergyRule.SAMPLED : EnergyRule.INTEGRAL;
      ConvexStep step = new ConvexStep(flight(airframe, rule, "12 s", speed, change, random));
      Affine bound = step.motion().energy(0);
      hold(step, move, 0, random);
      double[] x = Flights.least(step, bound.times(1 / step.at().energy(0)));
      assertThat(bound.at(x)).isGreaterThan(step.read(x, 1).energy(0) * (1 - 1e-7));
    }
  }

  @Test
  void aStalledWingHasAFiniteEnergyAndAWellScaledBound() {
    Iterate at = flight("wing", EnergyRule.INTEGRAL, "12 s", 0, 0, new Random(4));
    ConvexStep step = new ConvexStep(at);
    assertThat(at.energy(0)).isFinite().isGreaterThan(1e9);
    double[] x = Flights.least(step, step.motion().energy(0).times(1e-5));
    assertThat(step.read(x, 1).energy(0)).isLessThan(1e5);
  }
}
