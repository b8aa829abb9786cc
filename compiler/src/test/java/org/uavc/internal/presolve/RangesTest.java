package org.uavc.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;

class RangesTest {
  private static final String WIDE = "variable x per slot in 0 .. 1e6; variable y in -1e6 .. 1e6";

  private static Ranges ranges(String rules) {
    return Programs.model(WIDE, rules, "maximize mean(sin(x * y))").ranges();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x <= 1e-6 | 0 | 1e-6
          mean(x) <= 2 | 0 | 8
          running(x) <= 3 s | 0 | 3
          x + y <= 5; y >= 2 | 0 | 3
          x^2 + y^2 <= 9 | 0 | 3
          ln(x) >= 0; exp(x) <= exp(2) | 1 | 2
          1 / x >= 4 | 0 | 0.25
          x * y <= 6; y >= 2 | 0 | 3
          max(x, y) <= 7 | 0 | 7
          x == 2 | 2 | 2
          x <= 0.1 W * gain(u, k) / noise | 0 | 1000
          min(x, y) <= 7 | 0 | 1e6
          previous(x) <= 1 | 0 | 1e6
          x * y <= 6 | 0 | 1e6
          """)
  void aRangeShrinksToWhatTheComparisonsImplyAndNoFurther(String rules, double low, double high) {
    Interval range = ranges(rules).of(0);

    assertThat(range.low()).isCloseTo(low, within(1e-9 * high));
    assertThat(range.high()).isCloseTo(high, within(1e-9 * high));
  }

  @Test
  void aWindowNarrowsItsOwnSlots() {
    Ranges ranges = ranges("x <= 0 during 2 s .. end");

    assertThat(IntStream.range(0, 4).mapToDouble(n -> ranges.of(0, n).high()))
        .containsExactly(1e6, 1e6, 0.0, 0.0);
  }

  @Test
  void onlyAPlainBoundGivesUpItsRows() {
    Model model = Programs.model(WIDE, "2 * x <= 1; mean(x) <= 0.3", "maximize mean(x * y)");

    assertThat(model.mission().all(Constraint.Comparison.class))
        .map(model.ranges()::imply)
        .containsExactly(true, false);
  }

  @Test
  void limitsThatLeaveNothingKeepTheirRowsSoThatTheClashCanBeShown() {
    Model model = Programs.model(WIDE, "x <= 1; x >= 2", "maximize mean(x * y)");

    assertThat(model.ranges().of(0)).isEqualTo(new Interval(0, 1e6));
    assertThat(model.mission().all(Constraint.Comparison.class)).noneMatch(model.ranges()::imply);
  }
}
