package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.formula.LookupTable;

class TableValuesTest {
  private static final LookupTable CURVE =
      new LookupTable(
          "curve",
          List.of(ImmutableDoubleArray.of(0, 0.1, 0.7, 4.7)),
          ImmutableDoubleArray.of(1e-20, 0.3, 0.3, -7.7),
          "");

  private static Rounded curve(Rounded x) {
    return TableValues.at(CURVE, List.of(x));
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-20", "-0.0, 1e-20", "-5, 1e-20", "0.1, 0.3", "0.33, 0.3", "4.7, -7.7", "Infinity, -7.7"})
  void isExactAtItsPointsWhereFlatAndBeyondItsEdges(double x, double value) {
    assertThat(curve(Rounded.exact(x))).isEqualTo(Rounded.exact(value));
  }

  @Test
  void anUndefinedArgumentGivesNoValue() {
    assertThat(curve(Rounded.UNDEFINED).value()).isNaN();
  }

  @Test
  void anUncertainArgumentCoversEachCellThatItReaches() {
    Rounded nearBend = curve(new Rounded(0.6, 0.5, 1.7));
    assertThat(nearBend.value()).isEqualTo(0.3);
    assertThat(nearBend.low()).isLessThanOrEqualTo(-1.7);
    assertThat(curve(new Rounded(0.6, 0.05, 1.7)).error()).isInfinite();
  }

  /** Linear in each argument, so that interpolation must give it back. */
  private static BigDecimal form(double east, double north, double up) {
    BigDecimal x = new BigDecimal(east);
    BigDecimal y = new BigDecimal(north);
    BigDecimal z = new BigDecimal(up);
    return x.multiply(y).multiply(z).subtract(x.multiply(z)).add(y).add(y).subtract(z);
  }

  @Test
  void givesBackAMultilinearFormWithinItsInterval() {
    List<ImmutableDoubleArray> axes =
        List.of(
            ImmutableDoubleArray.of(-3, 0, 7),
            ImmutableDoubleArray.of(1, 4),
            ImmutableDoubleArray.of(-2, -1, 5, 6));
    ImmutableDoubleArray.Builder values = ImmutableDoubleArray.builder();
    axes.get(0).forEach(x -> axes.get(1).forEach(y -> axes.get(2).forEach(z -> values.add(form(x, y, z).doubleValue()))));
    LookupTable table = new LookupTable("form", axes, values.build(), "");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      double x = random.nextDouble(-4, 8);
      double y = random.nextDouble(0, 5);
      double z = random.nextDouble(-3, 7);
      BigDecimal exact =
          form(Math.max(-3, Math.min(7, x)), Math.max(1, Math.min(4, y)), Math.max(-2, Math.min(6, z)));
      Rounded found = TableValues.at(table, Stream.of(x, y, z).map(Rounded::exact).toList());
      assertThat(found.value()).isCloseTo(exact.doubleValue(), within(1e-12));
      assertThat(exact).isBetween(new BigDecimal(found.low()), new BigDecimal(found.high()));
      assertThat(found.error()).isLessThan(1e-12);
    }
  }
}
