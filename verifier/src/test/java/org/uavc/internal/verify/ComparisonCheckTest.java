package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;

/** UAV u flies east at 10 m/s for four slots of a second, and p has a value in each. */
class ComparisonCheckTest {
  private static Verdict check(String range, String rule, String objective, String values) {
    Mission mission =
        Samples.mission(
            4,
            "uav u { altitude = 100 m }\nvariable p per slot in " + range,
            rule,
            "minimize " + objective);
    Trajectory path = Samples.path(4, 1, new Vec3(0, 0, 100), new Vec3(10, 0, 0), n -> Vec3.ZERO);
    double[] p = Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return Verifier.check(mission, new Decisions(1, List.of(path), List.of(), List.of(p)));
  }

  private static List<String> messages(Verdict verdict) {
    return verdict.faults().stream().map(Diagnostic::message).toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a wide range adds nothing | 0 W .. 10 W | p <= 1 uW | 0 0 0 1.0000009e-6 | 0 0 0 1.0000011e-6
          nor does a large value in another slot | 0 .. 1e9 | p >= 1 | 1e9 1e9 1e9 0.9999991 | 1e9 1e9 1e9 0.9999989
          a large summand in the slot does | 0 .. 1e9 | p - 1000 <= 1 | 0 0 0 1001.0009 | 0 0 0 1001.0011
          so does the smallest summand's peak | -9 .. 9 | 2 * p^3 >= 0 | 2 0 0 -0.019 | 2 0 0 -0.021
          a variable at rest counts by its range | -1e6 .. 9 | p <= 0 | 0 0 0 0.9e-6 | 0 0 0 1.1e-6
          an equality is held from both sides | 0 .. 9 | p == 2 | 2 2.0000019 2 1.9999981 | 2 2 2 1.9999979
          """)
  void theAllowanceIsAMillionthOfTheComparisonsOwnSize(
      String name, String range, String rule, String kept, String broken) {
    assertThat(check(range, rule, "mean(p)", kept).faults()).isEmpty();
    assertThat(check(range, rule, "mean(p)", broken).faults())
        .extracting(Diagnostic::code)
        .containsExactly("broken-formula");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          east(u) <= 35 m | east(u) <= 35 m during 0 s .. 3 s | is 40 m at 4 s
          east(u) <= 35 m during 2 s .. end | east(u) <= 35 m + p * 1 m | is 40 m at 4 s
          east(u) == 30 m at end | east(u) == 40 m at end | is 40 m at 4 s
          east(u) + p * 1 m == 40 m at end | east(u) + p * 1 m == 30 m at end | is 30 m at 3 s
          east(u) <= peak(east(u)) | peak(east(u)) <= 30 m | is 40 m at 4 s
          time <= 3 s | previous(time) <= 2 s | is 4 s at 4 s
          east(u) / (duration - time) <= 29 m/s | east(u) / (duration - time) <= 30 m/s | is 30 m/s at 3 s
          """)
  void aFormulaOfTheStatesHoldsAtTheLastOneIfItHasAValueThere(
      String broken, String kept, String message) {
    assertThat(messages(check("0 .. 1", broken, "mean(p)", "0 0 0 0")))
        .singleElement()
        .asString()
        .contains(message);
    assertThat(messages(check("0 .. 1", kept, "mean(p)", "0 0 0 0"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p >= 0 | mean(1 / (sqrt(p)^2 * (1 + 1e-13) - p)) | rounding decides the objective: `sqrt(p)^2 * (1 + 1e-13) - p` comes to
          1e15 * abs(sqrt(p)^2 - p) <= 1 | mean(p) | rounding decides whether this holds: `sqrt(p)^2 - p` comes to
          1 >= 1e15 * abs(sqrt(p)^2 - p) | mean(p) | in the slot from 1 s to 2 s, give or take
          1 / (sqrt(p)^2 - p + 1e-17) >= -1e20 | mean(p) | rounding decides whether this holds
          p >= 0 | mean(exp(-1 / (p - 4))) | has no finite value in the slot from 0 s to 1 s
          p >= 0 | mean(exp(200 * p)) | `exp(200 * p)` has no finite value in the slot from 0 s to 1 s, where its argument is 800
          """)
  void aValueThatRoundingDecidesIsNoValue(String rule, String objective, String message) {
    assertThat(messages(check("0 .. 9", rule, objective, "4 2 4 4")))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p * (1 - p) <= 0 | mean(p)
          p^2 == p | mean(p * (1 - p))
          1 / (1 + exp(1000 * p)) <= 0.5 | mean(1 / (1 + exp(1000 * p)))
          p >= 0 | mean(sqrt(p + 2)^2) - mean(p + 2)
          """)
  void exactOperationsAndOverflowsThatComeBackAreNoFault(String rule, String objective) {
    assertThat(messages(check("0 .. 1", rule, objective, "0 1 1 0"))).isEmpty();
  }
}
