package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;

/** UAV u flies east at 10 m/s for four slots of a second. */
class ChoiceChecksTest {
  /** The values of several variables are split at ";". */
  private static Verdict check(String declared, String rule, String objective, String values) {
    Mission mission =
        Samples.mission(
            4, "uav u { altitude = 100 m }\n" + declared, rule, "minimize " + objective);
    Trajectory path = Samples.path(4, 1, new Vec3(0, 0, 100), new Vec3(10, 0, 0), n -> Vec3.ZERO);
    List<double[]> variables =
        Arrays.stream(values.split(";"))
            .map(
                own ->
                    Arrays.stream(own.strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    return Verifier.check(mission, new Decisions(1, List.of(path), List.of(), variables));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {0, 1} | 0.9999999991 | 0.999999998
          {0, 1} | -0.9e-9 | 0.5
          {0 W, 0.1 W, 400 W} | 0.1000003 | 0.1000005
          integers(-2, 8) | -2 | 2.5
          integers(-2, 8) | 8 | 9
          times | 4 | 1.5
          times | 0 | 5
          """)
  void aDiscreteVariableIsOneOfItsChoices(String set, String kept, String broken) {
    assertThat(check("variable x in " + set, "", "x", kept).faults()).isEmpty();
    assertThat(check("variable x in " + set, "", "x", broken).faults())
        .extracting(Diagnostic::code)
        .containsExactly("broken-choice");
  }

  @Test
  void aDiscretePhaseIsARootOfOne() {
    assertThat(check("variable x in phases(4)", "", "imag(x)", "0; -1").faults()).isEmpty();
    assertThat(check("variable x in phases(4)", "", "imag(x)", "0.6; 0.8").faults())
        .extracting(Diagnostic::code)
        .containsExactly("broken-choice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean(q) | 2.5
          peak(q) | 4
          at(q, 2 s) | 2
          at(q, end) | 4
          mean(indicator(q >= 2)) | 0.75
          mean(indicator(q > 2)) | 0.5
          mean(indicator(east(u) < 20 m)) | 0.5
          """)
  void aStateIsSimulatedFromItsStart(String objective, double value) {
    // The state runs 4, 1, 2, 3, 4.
    Verdict verdict =
        check(
            "variable x per slot in {0, 1}\nstate q { start = 4; next = (1 - x) * q + 1 }",
            "mean(x) >= 0; q >= 0",
            objective,
            "1 0 0 0");
    assertThat(verdict.objective()).isEqualTo(value);
  }

  @Test
  void aLimitOnAStateHoldsAfterTheLastSlotToo() {
    String sum = "variable x per slot in {0, 1}\nstate q { start = 0; next = q + x }";

    assertThat(check(sum, "q <= 1", "mean(x)", "0 1 0 0").faults()).isEmpty();
    assertThat(check(sum, "q <= 1", "mean(x)", "0 1 0 1").faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("is 2 at 4 s");
  }

  @Test
  void aStateThatOverflowsNamesItsSlot() {
    Verdict verdict =
        check("variable x in 0 .. 1\nstate q { start = 1e100; next = q * 1e80 }", "", "x", "0");

    assertThat(verdict.faults())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("the state q overflows in the slot from 2 s to 3 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance(u, (20 m, 0 m)) <= 1 m at x | 2 | 3 | broken-distance
          distance(u, (20 m, 0 m)) <= 10 m during x .. x + 2 s | 1 | 2 | broken-distance
          east(u) <= 25 m at x - 1 s | 3 | 4 | broken-formula
          at(east(u), x) >= 40 m | 4 | 3 | broken-formula
          east(u) >= 0 m during x .. x + 2 s | 2 | 3 | broken-window
          east(u) >= 0 m during 2 s .. x | 3 | 1 | broken-window
          """)
  void aLimitAtAnEventHoldsAtThePlansTime(String rule, String kept, String broken, String code) {
    assertThat(check("variable x in times", rule, "x", kept).faults()).isEmpty();
    assertThat(check("variable x in times", rule, "x", broken).faults())
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }
}
