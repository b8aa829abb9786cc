package org.uavc.internal.verify;

import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Margin;

/**
 * One constraint, measured.
 *
 * @param time when the plan is at its worst, in seconds
 */
record Reading(Margin margin, double time) {
  Reading worse(Reading other) {
    return other.margin.slack() < margin.slack() ? other : this;
  }

  /** Says how, when and by how much the constraint is broken. */
  Diagnostic fault() {
    return Diagnostic.error(
        "broken-" + margin.quantity().replace('_', '-'), margin.source(), message());
  }

  private String message() {
    String subject = margin.subjects().get(0);
    String other = margin.subjects().get(margin.subjects().size() - 1);
    boolean roundoff = Math.abs(margin.worst()) < 1e-12 * margin.limit();
    String worst = Quantities.of(roundoff ? 0 : margin.worst(), margin.unit());
    String excess = Quantities.of(-margin.slack(), margin.unit());
    String at = " at " + Quantities.of(time, "s");
    String during =
        " from " + Quantities.of(margin.from(), "s") + " to " + Quantities.of(margin.to(), "s");
    String against =
        ", "
            + excess
            + (margin.relation().equals("<=") ? " over" : " under")
            + " the limit of "
            + Quantities.of(margin.limit(), margin.unit());
    return switch (margin.relation()) {
      case "inside" -> subject + " is " + excess + " outside " + other + at;
      case "outside" -> subject + " is " + excess + " inside " + other + at;
      case "==" ->
          margin.quantity().equals("closed_loop")
              ? subject
                  + " ends "
                  + excess
                  + " off its starting "
                  + (margin.unit().equals("m") ? "position" : "velocity")
              : subject + " misses its " + margin.quantity() + at + " by " + excess;
      default ->
          switch (margin.quantity()) {
            case "separation", "distance" ->
                "the "
                    + margin.quantity()
                    + " of "
                    + subject
                    + " from "
                    + other
                    + " is "
                    + worst
                    + at
                    + against;
            case "energy" -> "the energy of " + subject + " is " + worst + against;
            case "rate", "data" ->
                "the " + margin.quantity() + " of " + subject + during + " is " + worst + against;
            default ->
                "the " + margin.quantity() + " of " + subject + " is " + worst + at + against;
          };
    };
  }
}
