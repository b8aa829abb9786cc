package org.uavc.internal.frontend;

import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The {@code horizon} statement, and times as whole numbers of its slots. */
final class Timeline {
  private static final ValueSpec DURATION =
      new ValueSpec("the duration", Dimension.TIME, 1e-6, 1e300);
  private static final ValueSpec SLOT = new ValueSpec("the slot", Dimension.TIME, 1e-6, 1e6);

  /** How far from a whole number of slots a time may lie, in slots. */
  private static final double ROUNDING = 1e-9;

  private Timeline() {}

  static Horizon read(Statement.Horizon block, Evaluator evaluator) {
    BlockFields fields =
        new BlockFields(block.fields(), "the horizon", block.span(), BlockKind.HORIZON);
    Span span = fields.get("duration").span();
    double shortest = evaluator.number(fields.get("duration"), DURATION);
    ValueSpec longer =
        new ValueSpec("the longest duration", Dimension.TIME, shortest, DURATION.most());
    double longest =
        fields.upTo("duration").map(end -> evaluator.number(end, longer)).orElse(shortest);
    if (fields.either("slot", "slots").equals("slots")) {
      Expression written = fields.get("slots");
      long slots = evaluator.count(written, "the number of slots");
      Limit.SLOTS.check((double) slots, written.span());
      return new Horizon(
          (int) slots, slot(shortest / slots, written), slot(longest / slots, written), span);
    }
    if (longest > shortest) {
      throw Faults.error(
          "wrong-timing",
          fields.get("slot").span(),
          "with a free duration, the length of a slot is free too",
          "give their number in its place, as in `slots = 100`");
    }
    double slot = evaluator.number(fields.get("slot"), SLOT);
    Limit.SLOTS.check(Math.rint(shortest / slot), span);
    return Horizon.fixed(slots(shortest, slot, 1, span), slot, span);
  }

  /** Returns the state at a time within a mission of fixed duration. */
  static int state(double seconds, Horizon horizon, Span span) {
    double slots = seconds / horizon.slot();
    if (slots < -ROUNDING || slots > horizon.slots() + ROUNDING) {
      throw Faults.error(
          "outside-horizon",
          span,
          seconds(seconds) + " lies outside the mission, from 0 s to " + seconds(horizon.longest()),
          "`start` and `end` name its two ends");
    }
    return slots(seconds, horizon.slot(), 0, span);
  }

  static String seconds(double time) {
    return Faults.amount(time, Dimension.TIME);
  }

  private static double slot(double seconds, Expression count) {
    return SLOT.accept(Value.Scalar.of(seconds, Dimension.TIME), count, count);
  }

  private static int slots(double seconds, double slot, int fewest, Span span) {
    double slots = seconds / slot;
    if (Math.abs(slots - Math.rint(slots)) > ROUNDING || Math.rint(slots) < fewest) {
      double below = Math.max(fewest, Math.floor(slots));
      throw Faults.error(
          "uneven-slots",
          span,
          seconds(seconds) + " is not a whole number of slots of " + seconds(slot),
          "use "
              + seconds(below * slot)
              + " or "
              + seconds((below + 1) * slot)
              + ", or another slot");
    }
    return (int) Math.rint(slots);
  }
}
