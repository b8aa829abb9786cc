package org.uavc.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;

class RestatementTest {
  private static Model restated(String variables, String rules, String objective) {
    return new Model(Model.restated(Programs.model(variables, rules, objective).mission()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 .. 1 | x * (1 - x) <= 0 | 0 1
          0 .. 1 | x^2 == x | 0 1
          0 .. 1 | x^2 >= x | 0 1
          0 .. 1 | mean(x - x * x) <= 0 | 0 1
          -1 .. 1 | x^2 == 1 | -1 1
          0 .. 9 | (x - 2) * (x - 5) == 0 | 2 5
          """)
  void aLineThatLeavesTwoValuesBecomesChoices(String range, String rule, String values) {
    Model model = restated("variable x per slot in " + range, rule, "maximize mean(x)");
    Choices choices = model.mission().variables().get(0).choices();

    assertThat(IntStream.range(0, choices.count()).mapToDouble(choices::get).toArray())
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(model.mission().all(Constraint.Comparison.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 .. 2 | x * (1 - x) <= 0
          0 .. 1 | x * (1 - x) <= 0.01
          0 .. 1 | x * (1 - x) >= 0
          0 .. 1 | x * (1 - x) <= 0 during 0 s .. 2 s
          -2 .. 2 | mean(x^2) == 1
          """)
  void aLineThatLeavesMoreStaysALine(String range, String rule) {
    Model model = restated("variable x per slot in " + range, rule, "maximize mean(x)");

    assertThat(model.hasOpenChoices()).isFalse();
    assertThat(model.mission().all(Constraint.Comparison.class)).hasSize(1);
  }

  @Test
  void statesThatReadEachOtherAreSimulatedFromTheirStarts() {
    Model model =
        restated(
            "state a { start = 1\n next = b }; state b { start = 2\n next = a + b }",
            "",
            "maximize mean(sin(a * b) * east(u))");
    Iterate at = Programs.hovering(model);

    assertThat(at.variables().get(0)).containsExactly(2, 3, 5, 8);
    assertThat(at.variables().get(1)).containsExactly(3, 5, 8, 13);
  }

  @Test
  void aBigMRowBecomesARangeOnceItsChoiceIsMade() {
    Model model =
        restated(
            "variable on per slot in {0, 1}; variable p per slot in 0 .. 5",
            "p <= 1e6 * on",
            "maximize mean(sin(p) - on)");
    Model fixed = model.narrowed((variable, slot) -> Interval.of(slot % 2)).orElseThrow();

    assertThat(IntStream.range(0, 4).mapToObj(n -> fixed.ranges().of(1, n).high()))
        .isEqualTo(List.of(0.0, 5.0, 0.0, 5.0));
  }

  @Test
  void choicesThatNoPlanCanHaveLeaveNoModel() {
    Model model =
        restated(
            "variable on in {0, 1}; variable p in 1 .. 5", "p <= 1e6 * on", "maximize sin(p) - on");

    assertThat(model.narrowed((variable, slot) -> Interval.of(0))).isEmpty();
    assertThat(model.narrowed((variable, slot) -> Interval.of(1))).isPresent();
  }
}
