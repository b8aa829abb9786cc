package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;

/** UAV u flies east from the site at 10 m/s and 100 m up, and the variable p counts the slots. */
class FormulaChecksTest {
  private static final String WORLD =
      """
      uav u: quad { altitude = 100 m }
      site k at (0 m, 0 m)
      variable p per slot in 0 .. 1000
      """;

  private static Mission mission(String rules, String objective) {
    return Samples.parse(
        "horizon { duration = 20 s; slot = 2 s }\n"
            + WORLD
            + "constraints rules {\nspeed <= 50 m/s\n"
            + rules
            + "\n}\n"
            + objective);
  }

  private static Verdict check(Mission mission, double... p) {
    Trajectory path = Samples.path(10, 2, new Vec3(0, 0, 100), new Vec3(10, 0, 0), n -> Vec3.ZERO);
    double[] values = p.length > 0 ? p : IntStream.range(0, 10).asDoubleStream().toArray();
    return Verifier.check(mission, new Decisions(2, List.of(path), List.of(), List.of(values)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean(p) | 4.5
          total(p) | 90
          peak(3 - 2 * p) | 3
          least(3 - 2 * p) | -15
          peak(running(p)) | 90
          mean(previous(p + 1)) | 4.5
          mean(p * time) | 57
          peak(p / (p + 1)) | 0.9
          peak(sqrt(p)) | 3
          peak(2^(p + 1)) | 1024
          mean(min(p, 2)) + 10 * mean(max(p, 8)) | 82.7
          peak(abs(2 - 2 * p)) | 16
          peak(ln(p + 1)) + peak(log10(p + 1)) + peak(log2(p + 7)) | 7.302585093
          least(exp(p)) + peak(sin(p)) + 2 * least(cos(p)) + 4 * peak(atan(p / 9)) | 3.150965907
          peak(capacity(p + 6)) | 4
          peak(east(u)) + mean(altitude(u)) | 280
          peak(range(u, k)) | 205.9126028
          least(elevation(u, k)) | 0.507098504
          peak(gain(u, k)) / noise | 10000
          mean(speed(u)) | 10
          mean(propulsion(u)) * duration / energy(u) | 1
          """)
  void worksOutEachOperation(String formula, double value) {
    assertThat(check(mission("p >= 0", "maximize " + formula)).objective())
        .isCloseTo(value, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p^2 <= 80.9999 | p^2 <= 80.99995 | the left side is 81 at 18 s, 0.0001 over the right side of 81
          p <= 8.99999 | p <= 8.999992 | the left side is 9 at 18 s, 0.00001 over the right side
          p^2 - 81 + 0.0001 <= 0 | p^2 - 81 + 0.00005 <= 0 | 0.0001 over the right side of 0
          p >= 3 during 4 s .. 20 s | p >= 3 during 6 s .. 20 s | the left side is 2 at 4 s, 1 under
          p <= 3 during 0 s .. 10 s | p <= 3 during 0 s .. 8 s | the left side is 4 at 8 s
          p == 8 at end | p == 9 at end | the left side is 9 at 18 s, 1 over
          p == 3 at 4 s | p == 2 at 4 s | the left side is 2 at 4 s, 1 under
          mean(p) >= 5 | mean(p) == 4.5 | the left side is 4.5, 0.5 under the right side of 5
          for n in sites: distance(u, n) <= p * 19 m | for n in sites: distance(u, n) <= p * 20 m | for k and u, the left side is 180 m
          ln(p - 2) <= 9 | ln(p - 2) <= 9 during 6 s .. 20 s | `ln(p - 2)` has no finite value in the slot from 0 s to 2 s, where its argument is -2
          1 <= mean(1 + 1 / (p - 4)) | 1 <= mean(1 + 1 / (p + 4)) | in the slot from 8 s to 10 s, where its arguments are 1 and 0
          """)
  void judgesAComparison(String broken, String kept, String message) {
    assertThat(check(mission(broken, "maximize mean(p)")).faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(message);
    assertThat(check(mission(kept, "maximize mean(p)")).faults()).isEmpty();
  }

  @Test
  void anUndefinedObjectiveIsAFault() {
    assertThat(check(mission("", "maximize peak(running(sqrt(5 - p)))")).faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("in the slot from 12 s to 14 s, where its argument is -1");
  }

  @ParameterizedTest
  @CsvSource({
    "0,",
    "1000.0000009,",
    "-1e-300, broken-range",
    "1000.000002, broken-range",
    "NaN, malformed-plan"
  })
  void aVariableKeepsItsRange(double value, @Nullable String code) {
    double[] values = new double[10];
    values[9] = value;
    assertThat(check(mission("", "maximize mean(p)"), values).faults())
        .extracting(Diagnostic::code)
        .isEqualTo(Stream.ofNullable(code).toList());
  }

  @Test
  void aVariableNeedsAValueForEachSlot() {
    assertThat(check(mission("", "maximize mean(p)"), 1).faults())
        .extracting(Diagnostic::message)
        .containsExactly("the plan has 1 values for p, but it needs 10");
  }
}
