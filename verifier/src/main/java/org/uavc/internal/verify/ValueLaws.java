package org.uavc.internal.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Component;
import org.uavc.internal.mission.State;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;

/** The rules for the user's own values: each variable lies in its set, and each state is finite. */
record ValueLaws(Replay replay) {
  List<Diagnostic> faults() {
    // One fault says enough of an array.
    Map<String, Diagnostic> faults = new LinkedHashMap<>();
    List<double[]> values = replay.decisions().variables();
    for (int i = 0; i < values.size(); i++) {
      Variable variable = replay.mission().variables().get(i);
      Optional<Diagnostic> first = Optional.empty();
      for (int n = 0;
          n < values.get(i).length && first.isEmpty() && !variable.component().isImaginary();
          n++) {
        first =
            variable.isComplex()
                ? complex(variable, values.get(i)[n], values.get(i + 1)[n], n)
                : real(variable, values.get(i)[n], n);
      }
      first.ifPresent(fault -> faults.putIfAbsent(variable.label(), fault));
    }
    return Stream.concat(faults.values().stream(), lostState().stream()).toList();
  }

  private Optional<Diagnostic> real(Variable variable, double value, int slot) {
    String unit = variable.unit();
    double high = variable.isEvent() ? replay.duration() : variable.high();
    if (!variable.isDiscrete()
        && (value < variable.low() - allowance(variable, variable.low())
            || value > high + allowance(variable, high))) {
      return fault(
          "broken-range",
          variable,
          "is " + Quantities.precisely(value, unit),
          slot,
          "outside its range of "
              + Quantities.precisely(variable.low(), unit)
              + " .. "
              + Quantities.precisely(high, unit));
    }
    Choices choices = variable.choices();
    double step = variable.isEvent() ? replay.decisions().slot() : 1;
    double nearest = choices == null ? value : step * choices.get(choices.nearest(value / step));
    return Math.abs(value - nearest)
            <= Tolerance.ROUNDING * Math.max(Math.abs(variable.low()), Math.abs(high))
        ? Optional.empty()
        : fault(
            "broken-choice",
            variable,
            "is " + Quantities.precisely(value, unit),
            slot,
            (variable.isEvent()
                    ? "which is not the time of a state"
                    : "which is none of its choices")
                + "; the nearest is "
                + Quantities.of(Math.abs(value - nearest), unit)
                + " away");
  }

  private Optional<Diagnostic> complex(Variable variable, double re, double im, int slot) {
    double radius = variable.high();
    double modulus = Math.hypot(re, im);
    boolean onRim = variable.domain() == Variable.Domain.PHASES;
    if (modulus > radius * (1 + Tolerance.ROUNDING)
        || (onRim && modulus < radius * (1 - Tolerance.ROUNDING))) {
      return fault(
          "broken-range",
          variable,
          "has the modulus " + Quantities.precisely(modulus, variable.unit()),
          slot,
          (onRim ? "not " : "over its radius of ") + Quantities.precisely(radius, variable.unit()));
    }
    Choices steps = variable.choices();
    double angle = Math.atan2(im, re);
    return steps == null
            || Math.abs(Math.IEEEremainder(angle, 2 * Math.PI / steps.count()))
                <= Tolerance.ROUNDING
        ? Optional.empty()
        : fault(
            "broken-choice",
            variable,
            "has the angle " + Quantities.precisely(Math.toDegrees(angle), "deg"),
            slot,
            "which is none of its " + steps.count() + " phases");
  }

  private Optional<Diagnostic> fault(
      String code, Variable variable, String found, int slot, String allowed) {
    Component entry = variable.component();
    return Optional.of(
        Diagnostic.error(
            code,
            variable.span(),
            variable.label()
                + entry.shape().subscript(entry.position())
                + " "
                + found
                + (variable.perSlot() ? " " + replay.inSlot(slot) : "")
                + ", "
                + allowed));
  }

  private double allowance(Variable variable, double end) {
    double width = variable.high() - variable.low();
    return Tolerance.ROUNDING
        * (replay.checks() == Checks.EARLIER && width > 0 ? width : Math.abs(end));
  }

  /**
   * Returns the fault of the state that loses its value first. Those that follow it lose theirs
   * too.
   */
  private Optional<Diagnostic> lostState() {
    List<State> states = replay.mission().states();
    for (int n = 0; n <= replay.mission().slots(); n++) {
      for (int i = 0; i < states.size(); i++) {
        if (!Double.isFinite(replay.state(i).value(n))) {
          return Optional.of(new LostValue(replay).state(i));
        }
      }
    }
    return Optional.empty();
  }
}
