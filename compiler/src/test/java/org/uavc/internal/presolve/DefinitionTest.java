package org.uavc.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;

class DefinitionTest {
  private static final String BOTH =
      "variable q per slot in 0 .. 100; variable x per slot in 0 .. 4";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q == previous(q) + x | maximize mean(sin(q)) | 2 4 6 8
          q >= sqrt(x^2 + previous(q)^2) | minimize mean(q) | 2 2.828427 3.464102 4
          q == running(previous(q)) / 1 s + x | maximize mean(sin(q)) | 2 4 8 16
          q <= x^2; q <= x * time / 1 s | maximize mean(ln(1 + q)) | 0 2 4 4
          x^2 - 2 * q >= 0 | maximize mean(q) | 2 2 2 2
          q <= x^2 during 1 s .. 3 s | maximize mean(q) | 100 4 4 100
          """)
  void aVariableTakesTheValueThatAllElseGivesIt(String rules, String objective, String values) {
    Iterate at = Programs.hovering(Programs.model(BOTH, rules, objective));

    assertThat(at.variables().get(0))
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q <= x^2 | minimize mean(q)
          q <= x^2 | maximize mean(sin(q))
          q <= x^2; mean(q) <= 3 | maximize mean(q)
          q + x <= 1 | maximize mean(q + x)
          q == sin(q) + x^2 | maximize mean(q)
          q <= x^2 + mean(q) / 2 | maximize mean(q)
          """)
  void oneThatIsPulledAwayFromItsBoundOrReadsItselfStaysFree(String rules, String objective) {
    assertThat(defined(Programs.model(BOTH, rules, objective))).isEmpty();
  }

  @Test
  void aSlackVariableFollowsWhatItBoundsAndPassesOnTheObjectivesWish() {
    Model model =
        Programs.model(
            "variable t in -1e9 .. 1e9; " + BOTH, "t <= q; q == x^2 + east(u) / 1 m", "maximize t");

    assertThat(defined(model)).containsExactly(1, 0);
    assertThat(Programs.hovering(model).objective()).isEqualTo(4);
    assertThat(model.presolved().pulls().quantities(Side.LOWER))
        .contains(new PlanQuantity.Unknown(2, true));
    assertThat(model.presolved().pulls().quantities(Side.UPPER)).isEmpty();
  }

  @Test
  void twoThatReadEachOthersPreviousValuesAreWorkedOutTogether() {
    Model model =
        Programs.model(BOTH, "q == previous(x) + 1; x == sin(previous(q))", "maximize mean(q)");

    assertThat(defined(model)).containsExactly(0, 1);
  }

  @Test
  void newValuesReachAllThatFollowsFromThemAndTheRestIsNotWorkedOutAgain() {
    Model model =
        Programs.model(
            "variable x per slot in 0 .. 9; variable y per slot in 0 .. 9; variable q per slot in 0 .. 99",
            "q == previous(q) + x * x; sin(y) <= 0.9",
            "maximize mean(sqrt(1 + q) * y)");
    Iterate first = Programs.hovering(model);
    double before = first.objective();
    Formula sine = model.mission().all(Constraint.Comparison.class).get(1).left();
    double[] known = first.values(sine);
    List<double[]> values =
        List.of(new double[] {1, 2, 0, 1}, first.variables().get(1), first.variables().get(2));

    Iterate changed = first.withVariables(values);

    assertThat(changed.objective())
        .isNotEqualTo(before)
        .isEqualTo(new Iterate(model, first.paths(), first.schedule(), values).objective());
    assertThat(changed.values(sine)).isSameAs(known);
  }

  private static List<Integer> defined(Model model) {
    return model.presolved().recurrences().stream()
        .flatMap(group -> group.members().stream())
        .map(Definition::variable)
        .toList();
  }
}
