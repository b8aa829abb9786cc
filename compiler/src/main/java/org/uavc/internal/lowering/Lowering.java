package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.ir.Affine;

/**
 * One constraint as convex limits around an iterate. Measuring an iterate and writing a program
 * both go through {@link #limits}, so the two cannot disagree.
 */
interface Lowering {
  /** Half of what the verifier allows on a limit, as a part of it. */
  double RELATIVE_TOLERANCE = 5e-7;

  /** Half of what the verifier allows on a position. */
  double TOLERANCE_METRES = 5e-4;

  /**
   * How a lowering's limits are treated. Room is measured in the lowering's own unit.
   *
   * @param weight what a unit of violation of one limit costs
   * @param lookahead limits with more room than this stay out of the program until a step trips on
   *     one
   * @param tolerance the violation that counts as none
   * @param margin the room that a row keeps, to absorb the solver's residual
   */
  record Traits(String label, double weight, double lookahead, double tolerance, double margin) {
    Traits(String label, double weight, double lookahead, double tolerance) {
      this(label, weight, lookahead, tolerance, LimitWriter.MARGIN);
    }

    /** For rows that are met exactly: a definition's, or the two halves of an equality. */
    Traits withoutMargin() {
      return new Traits(label, weight, lookahead, tolerance, 0);
    }

    /** For limits whose room is a part of the limit itself. */
    static Traits relative(String label, double weight, double lookahead) {
      return new Traits(label, weight, lookahead, RELATIVE_TOLERANCE);
    }

    /** For limits whose room is in the model's unit of length. */
    static Traits geometric(String label, Model model, double lookahead) {
      return new Traits(
          label,
          3,
          lookahead,
          Math.min(RELATIVE_TOLERANCE * 10, TOLERANCE_METRES / model.length()));
    }
  }

  /** Receives a lowering's limits. */
  interface Limits {
    /** Returns the room above which a slot's limits are of no interest. */
    double lookahead(int slot);

    /** Takes a limit with the room that the iterate leaves it; negative if it is broken. */
    void add(int slot, double room, Row row);
  }

  /** Writes one limit. */
  @FunctionalInterface
  interface Row {
    /** Requires room + give ≥ 0. */
    void write(ConvexStep step, Affine give);
  }

  Traits traits();

  /**
   * Returns this lowering in the units of one iterate, so that the rooms of others compare with
   * its.
   */
  default Lowering measuredBy(Iterate ruler) {
    return this;
  }

  void limits(Iterate at, Limits out);
}
