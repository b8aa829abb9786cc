package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

class QuadratureTest {
  private static final Airframe.FixedWing WING = new Airframe.FixedWing(9.26e-4, 2250, 10);
  private static final Airframe ROTOR =
      new Airframe.RotaryWing(79.86, 88.63, 120, 4.03, 0.6, 1.225, 0.05, 0.503, 2);

  /** The wing all but stalls in mid-slot, where its power has a peak that three samples miss. */
  @ParameterizedTest
  @ValueSource(doubles = {10, 1, 1e-3})
  void theIntegralMeetsTheClosedFormThroughANearStall(double least) {
    var gliding = new Airframe.FixedWing(0, 2250, 10);
    double load = 1 + Math.pow(5 / Airframe.GRAVITY, 2);
    double exact = 2250 * load / 5 * (asinh(13 / least) + asinh(37 / least));
    assertThat(Quadrature.INTEGRAL.energy(gliding, new Vec(-13, least), new Vec3(5, 0, 0), 10))
        .isCloseTo(exact, within(1e-8 * exact));
  }

  @Test
  void theIntegralMeetsAFineSumOnRandomSlots() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Airframe airframe = trial % 2 == 0 ? WING : ROTOR;
      Vec air = Vec.polar(5 + 30 * random.nextDouble(), 7 * random.nextDouble());
      Vec3 push = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      double slot = 0.05 * Math.pow(1200, random.nextDouble());
      int steps = 50_000;
      double sum =
          IntStream.range(0, steps)
                  .mapToDouble(
                      i ->
                          FlightPower.power(
                              airframe,
                              air.plus((i + 0.5) * slot / steps, push.horizontal()).norm(),
                              push.norm()))
                  .sum()
              * slot
              / steps;
      assertThat(Quadrature.INTEGRAL.energy(airframe, air, push, slot))
          .isCloseTo(sum, within(2e-8 * sum));
    }
  }

  @Test
  void aStalledWingHasAFiniteEnergyOverAnyBudget() {
    assertThat(Quadrature.INTEGRAL.energy(WING, Vec.ZERO, Vec3.ZERO, 1))
        .isFinite()
        .isGreaterThan(1e12);
    assertThat(Quadrature.INTEGRAL.energy(WING, new Vec(-1, 0), new Vec3(3, 0, 0), 1))
        .isFinite()
        .isGreaterThan(1e4);
  }

  @Test
  void theOtherRulesWeighTheirSamples() {
    Vec3 push = new Vec3(4, 0, 3);
    DoubleUnaryOperator power = speed -> FlightPower.power(WING, speed, 5);
    assertThat(Quadrature.SAMPLED.energy(WING, new Vec(10, 0), push, 3))
        .isEqualTo(3 * power.applyAsDouble(10));
    assertThat(Quadrature.SIMPSON.energy(WING, new Vec(10, 0), push, 3))
        .isCloseTo(
            (power.applyAsDouble(10) + 4 * power.applyAsDouble(16) + power.applyAsDouble(22)) / 2,
            within(1e-9));
  }

  private static double asinh(double x) {
    return Math.log(x + Math.hypot(x, 1));
  }
}
