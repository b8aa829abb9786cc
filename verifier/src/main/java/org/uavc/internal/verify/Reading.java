package org.uavc.internal.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Margin;

/**
 * One constraint, measured.
 *
 * @param time when the plan is at its worst, in seconds; NaN for a formula of the whole mission
 * @param tolerance by how much the limit may be passed
 * @param ownFault what to say if it is broken, where the margin does not tell
 */
record Reading(Margin margin, double time, double tolerance, @Nullable Diagnostic ownFault) {
  /** What a constraint is about, and from when to when in seconds. */
  record Topic(List<String> subjects, double from, double to, Span span) {
    static Topic of(Replay replay, List<String> subjects, Window window, Span span) {
      return new Topic(subjects, replay.time(window.first()), replay.time(window.last()), span);
    }

    Reading read(Yardstick yardstick, String relation, double limit, Extreme worst) {
      return new Reading(
          margin(yardstick, relation, limit, worst.value()),
          worst.time(),
          yardstick.tolerance(),
          null);
    }

    Reading undefined(Yardstick yardstick, String relation, Diagnostic cause) {
      return new Reading(margin(yardstick, relation, Double.NaN, Double.NaN), from, 0, cause);
    }

    private Margin margin(Yardstick yardstick, String relation, double limit, double worst) {
      double slack = slack(relation, limit, worst);
      return new Margin(
          yardstick.quantity(),
          subjects,
          relation,
          limit,
          worst,
          slack,
          yardstick.unit(),
          slack >= -yardstick.tolerance(),
          slack <= yardstick.binds(),
          from,
          to,
          span);
    }
  }

  /** Returns the room that a value leaves. A zone's clearance is a value above a limit of 0. */
  static double slack(String relation, double limit, double value) {
    return switch (relation) {
      case "<=" -> limit - value;
      case "==" -> 0 - Math.abs(value - limit);
      default -> value - limit;
    };
  }

  Reading failingAs(Diagnostic fault) {
    return new Reading(margin, time, tolerance, fault);
  }

  Reading worse(Reading other) {
    return other.margin.slack() < margin.slack() ? other : this;
  }

  /** Returns the margin, marked as that of a waived line. */
  Margin waived() {
    return new Margin(
        margin.quantity(),
        margin.subjects(),
        margin.relation(),
        margin.limit(),
        margin.worst(),
        margin.slack(),
        margin.unit(),
        margin.holds(),
        margin.binds(),
        margin.from(),
        margin.to(),
        margin.source(),
        true);
  }

  /** Says how, when and by how much the constraint is broken. */
  Diagnostic fault() {
    String code = "broken-" + margin.quantity().replace('_', '-');
    return ownFault != null ? ownFault : Diagnostic.error(code, margin.source(), message());
  }

  private String message() {
    boolean roundoff = Math.abs(margin.worst()) < 1e-12 * margin.limit();
    String worst = amount(roundoff ? 0 : margin.worst());
    String excess = amount(-margin.slack());
    String at = Double.isNaN(time) ? "" : " at " + Quantities.of(time, "s");
    String beyond = ", " + excess + (margin.worst() > margin.limit() ? " over" : " under");
    List<String> subjects = margin.subjects();
    if (margin.quantity().equals("formula")) {
      String each = subjects.isEmpty() ? "" : "for " + String.join(" and ", subjects) + ", ";
      return each
          + "the left side is "
          + worst
          + at
          + beyond
          + " the right side of "
          + amount(margin.limit());
    }
    String subject = subjects.get(0);
    String other = subjects.get(subjects.size() - 1);
    String quantity = "the " + margin.quantity().replace('_', ' ') + " of " + subject;
    String during =
        " from " + Quantities.of(margin.from(), "s") + " to " + Quantities.of(margin.to(), "s");
    String against = beyond + " the limit of " + amount(margin.limit());
    return switch (margin.quantity()) {
      case "position", "velocity" ->
          switch (margin.relation()) {
            case "inside" -> subject + " is " + excess + " outside " + other + at;
            case "outside" -> subject + " is " + excess + " inside " + other + at;
            default -> subject + " misses its " + margin.quantity() + at + " by " + excess;
          };
      case "closed_loop" ->
          subject
              + " ends "
              + excess
              + " off its starting "
              + (margin.unit().equals("m") ? "position" : "velocity");
      case "separation", "distance" -> quantity + " from " + other + " is " + worst + at + against;
      case "energy", "radio_energy" -> quantity + " is " + worst + against;
      case "rate", "data" -> quantity + during + " is " + worst + against;
      default -> quantity + " is " + worst + at + against;
    };
  }

  private String amount(double value) {
    return Quantities.of(value, margin.unit());
  }
}
