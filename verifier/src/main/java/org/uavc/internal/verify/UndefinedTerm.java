package org.uavc.internal.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.physics.FormulaInterpreter;
import org.uavc.internal.physics.Quantities;

/** Finds the innermost term that leaves a formula without a value, and says where and why. */
record UndefinedTerm(Replay replay) {
  /** Returns the fault of a formula that is NaN or infinite in a slot. */
  Diagnostic fault(Formula formula, int slot) {
    TermInSlot place = new TermInSlot(formula, slot);
    for (Optional<TermInSlot> next = cause(place); next.isPresent(); next = cause(place)) {
      place = next.get();
    }
    Formula term = place.term();
    int where = place.slot();
    List<String> arguments =
        term.arguments().stream()
            .map(it -> Quantities.precisely(value(new TermInSlot(it, where)), ""))
            .toList();
    String text = term.span().text().isBlank() ? "this term" : "`" + term.span().text() + "`";
    String operands =
        arguments.size() == 1 ? ", where its argument is " : ", where its arguments are ";
    return Diagnostic.error(
        "undefined-term",
        term.span(),
        text
            + " has no finite value"
            + (term.isPerSlot() ? " " + replay.inSlot(where) : "")
            + (arguments.isEmpty() ? "" : operands + String.join(" and ", arguments)));
  }

  /** A term in one slot. */
  private record TermInSlot(Formula term, int slot) {}

  /** Returns an undefined argument that a term reads: from its own slot, or else the first one. */
  private Optional<TermInSlot> cause(TermInSlot place) {
    Formula term = place.term();
    boolean overTime =
        term.operation() instanceof Operation.Running
            || term.operation() instanceof Operation.Previous
            || !term.isPerSlot();
    return term.arguments().stream()
        .flatMap(
            argument ->
                (overTime && argument.isPerSlot()
                        ? IntStream.range(0, replay.mission().slots())
                        : IntStream.of(place.slot()))
                    .mapToObj(n -> new TermInSlot(argument, n)))
        .filter(it -> !Double.isFinite(value(it)))
        .findFirst();
  }

  private double value(TermInSlot place) {
    return FormulaInterpreter.inSlot(replay.values(place.term()), place.slot());
  }
}
