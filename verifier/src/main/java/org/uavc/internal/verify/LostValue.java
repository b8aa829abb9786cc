package org.uavc.internal.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.State;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Rounded;
import org.uavc.internal.physics.Series;

/** Finds the innermost term that leaves a formula without a value, and says where and why. */
record LostValue(Replay replay) {
  /** A term is to blame for an uncertain result if it has lost this share of its value. */
  private static final double LOST = 1e-9;

  /** A term in one slot. */
  private record TermInSlot(Formula term, int slot) {}

  /** Returns the fault of a formula that is NaN or infinite in a slot. */
  Diagnostic undefined(Formula formula, int slot) {
    // An overflow that is finite again is no fault, so NaN is followed first.
    TermInSlot nan = innermost(new TermInSlot(formula, slot), it -> Double.isNaN(it.value()));
    TermInSlot place = innermost(nan, it -> Double.isInfinite(it.value()));
    if (place.term().state().isPresent()) {
      return state(place.term().state().getAsInt());
    }
    if (place.term().operation() instanceof Operation.Part) {
      return Diagnostic.error(
              "undefined-term",
              place.term().span(),
              text(place) + " has no finite value" + when(place))
          .withHelp("`det` and `inverse` need a matrix that is Hermitian and positive definite");
    }
    List<String> arguments =
        place.term().arguments().stream()
            .map(it -> Quantities.precisely(replay.values(it).value(place.slot()), ""))
            .toList();
    String operands =
        arguments.size() == 1 ? ", where its argument is " : ", where its arguments are ";
    return Diagnostic.error(
        "undefined-term",
        place.term().span(),
        text(place)
            + " has no finite value"
            + when(place)
            + (arguments.isEmpty() ? "" : operands + String.join(" and ", arguments)));
  }

  /** Returns the fault of a state that is not finite, from the slot in which it first is not. */
  Diagnostic state(int index) {
    State state = replay.mission().states().get(index);
    Series values = replay.state(index);
    int first =
        IntStream.range(0, values.length())
            .filter(n -> !Double.isFinite(values.value(n)))
            .findFirst()
            .orElseThrow();
    if (first == 0 || Double.isNaN(values.value(first))) {
      return undefined(first == 0 ? state.start() : state.next(), Math.max(0, first - 1));
    }
    return Diagnostic.error(
            "undefined-term",
            state.span(),
            "the state "
                + state.label()
                + " overflows "
                + replay.inSlot(first - 1)
                + ", which it begins at "
                + Quantities.of(values.value(first - 1), state.unit()))
        .withHelp("cap its next value with `min`, or check the factor by which it grows");
  }

  /** Returns the fault of a formula of which rounding leaves too little to tell something. */
  Diagnostic uncertain(Formula formula, int slot, String what) {
    TermInSlot place =
        innermost(new TermInSlot(formula, slot), it -> it.error() > LOST * Math.abs(it.value()));
    Rounded found = value(place);
    return Diagnostic.error(
            "uncertain-value",
            place.term().span(),
            "rounding decides "
                + what
                + ": "
                + text(place)
                + " comes to "
                + Quantities.of(found.value(), "")
                + when(place)
                + (Double.isFinite(found.error())
                    ? ", give or take " + Quantities.of(found.error(), "")
                    : ", but could be anything"))
        .withHelp("write it so that no terms cancel, or add a constraint that keeps them apart");
  }

  private TermInSlot innermost(TermInSlot outermost, Predicate<Rounded> lost) {
    TermInSlot place = outermost;
    for (Optional<TermInSlot> next = cause(place, lost);
        next.isPresent();
        next = cause(place, lost)) {
      place = next.get();
    }
    return place;
  }

  /** Returns a lost argument that a term reads: from its own slot, or else the first one. */
  private Optional<TermInSlot> cause(TermInSlot place, Predicate<Rounded> lost) {
    Formula term = place.term();
    boolean overTime = term.operation().readsOtherSlots();
    return term.arguments().stream()
        .flatMap(
            argument ->
                (overTime && argument.isPerSlot()
                        ? IntStream.range(0, replay.mission().slots())
                        : IntStream.of(place.slot()))
                    .mapToObj(n -> new TermInSlot(argument, n)))
        .filter(it -> lost.test(value(it)))
        .findFirst();
  }

  private Rounded value(TermInSlot place) {
    return replay.values(place.term()).at(place.slot());
  }

  private static String text(TermInSlot place) {
    String text = place.term().span().text();
    return text.isBlank() ? "this term" : "`" + text + "`";
  }

  private String when(TermInSlot place) {
    return place.term().isPerSlot() ? " " + replay.inSlot(place.slot()) : "";
  }
}
