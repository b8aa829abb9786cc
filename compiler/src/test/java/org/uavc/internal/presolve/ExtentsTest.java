package org.uavc.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.iterate.Model;

/** A variable is measured by what it does, however wide its range is declared. */
class ExtentsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1 W", "1e9 W"})
  void aPowerAtRestIsMeasuredByTheNoiseThatItWouldMatch(String end) {
    Model model =
        Programs.model(
            "variable p per slot in 0 W .. " + end + " { guess = 0 W }",
            "",
            "maximize mean(1 / (1 + p * gain(u, k) / noise))");

    // At 100 m, 0.1 mW is received as strongly as the noise.
    assertThat(Programs.hovering(model).extents().variable(0)).isBetween(1e-4, 1e-3);
  }

  @Test
  void aComparisonThatVanishesWithItsVariablesDoesNotShrinkThem() {
    Model model =
        Programs.model(
            "variable a in 0 .. 1 { guess = 1e-12 }; variable b in 0 .. 1 { guess = 1e-12 }",
            "a <= b",
            "maximize cos(a + 1) + sin(b)");

    assertThat(Programs.hovering(model).extents().variable(0)).isEqualTo(1);
  }
}
