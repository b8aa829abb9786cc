package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verifier's determinants and inverses, against matrices whose own are known exactly. */
class DefiniteMatrixTest {
  /** [[1, i·b], [−i·b, b² + 1]] has the determinant 1, and loses more of it as b grows. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 3, 1001, 1e6 + 1, 3e7 + 1})
  void theExactValuesLieWithinTheStatedErrors(double b) {
    DefiniteMatrix matrix =
        DefiniteMatrix.of(
            List.of(exact(3, 0), exact(0, 3 * b), exact(0, -3 * b), exact(3 * (b * b + 1), 0)));
    Rounded determinant = matrix.determinant().re();
    assertThat(9.0).isBetween(determinant.low(), determinant.high());
    Rounded corner = matrix.inverse().get(1).im();
    assertThat(-b / 3).isBetween(corner.low(), corner.high());
    assertThat(determinant.error() < 1e-6).isEqualTo(b < 1e6);
  }

  @Test
  void anyOtherMatrixHasNeither() {
    for (List<RoundedComplex> entries :
        List.of(
            List.of(exact(1, 0), exact(2, 0), exact(2, 0), exact(1, 0)),
            List.of(exact(1, 0), exact(1, 0), exact(1, 0), exact(1, 0)),
            List.of(exact(2, 0), exact(0, 1e-8), exact(0, 1e-8), exact(2, 0)),
            List.of(exact(2, 1e-8)),
            List.of(RoundedComplex.UNDEFINED))) {
      assertThat(DefiniteMatrix.of(entries).determinant().re().value()).isNaN();
      assertThat(DefiniteMatrix.of(entries).inverse().get(0).re().value()).isNaN();
    }
    assertThat(DefiniteMatrix.of(List.of(exact(2, 1e-10))).determinant().re().value())
        .isCloseTo(2, within(1e-12));
  }

  private static RoundedComplex exact(double re, double im) {
    return new RoundedComplex(Rounded.exact(re), Rounded.exact(im));
  }
}
