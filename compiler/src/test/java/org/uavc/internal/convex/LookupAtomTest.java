package org.uavc.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.formula.LookupTable;

class LookupAtomTest {
  /** It falls with the slope −2, and then rises with the slope 1. */
  private static final LookupAtom VALLEY = curve(2, 0, 3);

  private static LookupAtom curve(double first, double second, double third) {
    return LookupAtom.of(
        new LookupTable(
            "curve",
            List.of(ImmutableDoubleArray.of(0, 1, 4)),
            ImmutableDoubleArray.of(first, second, third),
            ""));
  }

  @ParameterizedTest
  @CsvSource({"-5, 2, 0", "0.25, 1.5, -2", "2.5, 1.5, 1", "9, 3, 0"})
  void isStraightBetweenUnevenPointsAndConstantBeyond(double x, double value, double slope) {
    double[] gradient = new double[1];
    VALLEY.differentiate(new double[] {x}, gradient, new double[1]);

    assertThat(VALLEY.value(new double[] {x})).isCloseTo(value, within(1e-12));
    assertThat(gradient[0]).isCloseTo(slope, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0.7", "0.95", "1.1", "1.8"})
  void itsCurvatureKeepsTheModelAboveTheNearestKink(double x) {
    double[] gradient = new double[1];
    double[] hessian = new double[1];
    VALLEY.differentiate(new double[] {x}, gradient, hessian);

    for (double y = 0; y <= 4; y += 0.01) {
      double model =
          VALLEY.value(new double[] {x}) + (y - x) * (gradient[0] + hessian[0] * (y - x) / 2);
      assertThat(model).isGreaterThanOrEqualTo(VALLEY.value(new double[] {y}) - 1e-9);
    }
  }

  @Test
  void knowsWhetherItRises() {
    Interval[] any = {Interval.ALL};

    assertThat(VALLEY.monotonicity(0, any)).isEqualTo(Monotonicity.NEITHER);
    assertThat(curve(0, 0, 3).monotonicity(0, any)).isEqualTo(Monotonicity.RISING);
    assertThat(curve(3, 1, 0).monotonicity(0, any)).isEqualTo(Monotonicity.FALLING);
    assertThat(VALLEY.interval(any)).isEqualTo(new Interval(0, 3));
  }
}
