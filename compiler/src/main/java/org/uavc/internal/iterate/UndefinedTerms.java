package org.uavc.internal.iterate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.convex.Evaluation;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;

/** Finds and words the term that leaves a mission's formulas without a value. */
final class UndefinedTerms {
  private UndefinedTerms() {}

  static Optional<Evaluation.Undefined> first(Iterate at) {
    Mission mission = at.mission();
    Optional<Evaluation.Undefined> found =
        at.formulas().undefined(mission.objective().formula(), 0, 1);
    for (Constraint.Comparison line : mission.all(Constraint.Comparison.class)) {
      Window window = at.samples(line);
      for (Formula side : List.of(line.left(), line.right())) {
        found = found.or(() -> at.formulas().undefined(side, window.first(), window.last()));
      }
    }
    return found;
  }

  static Diagnostic describe(Evaluation.Undefined undefined, double slot) {
    Formula term = undefined.term();
    String when =
        term.isPerSlot()
            ? String.format(
                Locale.ROOT, " in slot %d (at %.4g s)", undefined.slot(), undefined.slot() * slot)
            : "";
    if (term.span().text().matches("(?s)(det|inverse)\\s*\\(.*")) {
      return Diagnostic.error(
          "undefined-term",
          term.span(),
          "'"
              + term.span().text()
              + "' has no value"
              + when
              + ", where its matrix is not positive definite");
    }
    String values =
        undefined.arguments().stream()
            .map(value -> String.format(Locale.ROOT, "%.4g", value))
            .collect(Collectors.joining(" and "));
    String cause =
        values.isEmpty()
            ? ""
            : undefined.arguments().size() == 1
                ? ", where its argument is " + values
                : ", where its arguments are " + values;
    return Diagnostic.error(
            "undefined-term",
            term.span(),
            "'" + term.span().text() + "' has no value" + when + cause)
        .withHelp(
            "logarithms need a positive argument, roots one that is not negative, and nothing may be divided by 0");
  }
}
