package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The intervals hold what exact arithmetic gives, which {@link BigDecimal} works out here. */
class RoundedTest {
  private static final MathContext DIGITS = new MathContext(200);
  private static final MathContext FEWER_DIGITS = new MathContext(100);

  /** A computed value beside its exact one. */
  private record Both(Rounded rounded, BigDecimal exact) {
    static Both of(double value) {
      return new Both(Rounded.exact(value), new BigDecimal(value));
    }
  }

  private static Both draw(SplittableRandom random, int depth) {
    if (depth == 0) {
      return Both.of(random.nextDouble(-4, 4));
    }
    Both a = draw(random, depth - 1);
    Both b = draw(random, depth - 1);
    int power = random.nextInt(-3, 11);
    return switch (random.nextInt(8)) {
      case 0 -> new Both(a.rounded.plus(b.rounded), a.exact.add(b.exact));
      case 1 -> new Both(a.rounded.plus(b.rounded.negated()), a.exact.subtract(b.exact));
      case 2 -> new Both(a.rounded.times(b.rounded), a.exact.multiply(b.exact));
      case 3 -> new Both(a.rounded.over(b.rounded), a.exact.divide(b.exact, DIGITS));
      case 4 -> new Both(a.rounded.abs(), a.exact.abs());
      case 5 -> new Both(a.rounded.max(b.rounded), a.exact.max(b.exact));
      case 6 -> new Both(a.rounded.min(b.rounded), a.exact.min(b.exact));
      default -> new Both(a.rounded.power(power), a.exact.pow(power, DIGITS));
    };
  }

  @Test
  void anIntervalHoldsTheExactValueAndIsNarrow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      Both found = draw(random, 1 + i % 3);
      Rounded rounded = found.rounded();
      // The divisions of the reference are cut off too, at far more digits.
      assertThat(found.exact().round(FEWER_DIGITS))
          .isBetween(
              new BigDecimal(rounded.low(), FEWER_DIGITS),
              new BigDecimal(rounded.high(), FEWER_DIGITS));
      assertThat(rounded.error()).isLessThanOrEqualTo(1e-10 * Math.abs(rounded.value()));
    }
  }

  @Test
  void anExactOperationAddsNothing() {
    Rounded three = Rounded.exact(3);
    assertThat(three.plus(Rounded.exact(0.5))).isEqualTo(Rounded.exact(3.5));
    assertThat(three.times(three.negated())).isEqualTo(Rounded.exact(-9));
    assertThat(three.over(Rounded.exact(-4))).isEqualTo(Rounded.exact(-0.75));
    assertThat(three.weighted(1.0 / 3)).isEqualTo(Rounded.exact(1));
    assertThat(three.weighted(-1)).isEqualTo(Rounded.exact(-3));
    assertThat(three.power(8)).isEqualTo(Rounded.exact(6561));
    assertThat(three.power(0)).isEqualTo(Rounded.exact(1));
    assertThat(Rounded.exact(6.25).power(0.5)).isEqualTo(Rounded.exact(2.5));
    assertThat(Rounded.exact(1).rising(Math::log, 0).error()).isZero();
    assertThat(Rounded.exact(0).wave(Math::cos)).isEqualTo(Rounded.exact(1));
  }

  @Test
  void anInexactOneDoes() {
    Rounded two = Rounded.exact(2);
    assertThat(
            List.of(
                two.power(0.5),
                two.weighted(1.0 / 3).weighted(0.7),
                two.rising(Math::log, 0),
                two.wave(Math::sin),
                two.negated().wave(Math::sin)))
        .allSatisfy(it -> assertThat(it.error()).isStrictlyBetween(0.0, 2e-15));
  }

  @Test
  void aFunctionCarriesItsArgumentsDoubt() {
    Rounded root = new Rounded(4, -1, 9).power(0.5);
    assertThat(root.low()).isZero();
    assertThat(root.high()).isGreaterThan(3).isCloseTo(3, within(1e-14));
    Rounded sine = new Rounded(0, -0.25, 0.5).wave(Math::sin);
    assertThat(List.of(sine.low(), sine.high())).containsExactly(-0.5, 0.5);
    assertThat(new Rounded(0, -9, 9).wave(Math::sin)).isEqualTo(new Rounded(0, -1, 1));
    assertThat(new Rounded(-1, -3, 2).power(2)).isEqualTo(new Rounded(1, 0, 9));
    assertThat(new Rounded(-1, -3, 2).times(new Rounded(1, -5, 7)))
        .isEqualTo(new Rounded(-1, -21, 15));
  }

  @Test
  void aDivisorThatMayBeZeroLeavesAnything() {
    Rounded one = Rounded.exact(1);
    for (Rounded divisor : List.of(new Rounded(1, 0, 2), new Rounded(-1, -2, 0))) {
      assertThat(one.over(divisor))
          .isEqualTo(
              new Rounded(divisor.value(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }
  }

  @Test
  void aPoleIsNoValueButAnOverflowMayComeBack() {
    Rounded one = Rounded.exact(1);
    Rounded zero = Rounded.exact(0);
    assertThat(
            List.of(
                one.over(zero),
                zero.rising(Math::log, 0),
                zero.power(-1),
                Rounded.UNDEFINED.power(0)))
        .allMatch(it -> Double.isNaN(it.value()));
    Rounded back =
        one.over(one.plus(Rounded.exact(1000).rising(Math::exp, Double.NEGATIVE_INFINITY)));
    assertThat(back.value()).isZero();
    assertThat(back.error()).isLessThan(1e-300);
  }
}
