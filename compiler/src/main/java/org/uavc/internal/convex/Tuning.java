package org.uavc.internal.convex;

/** The constants that shape the models of formulas. */
public final class Tuning {
  /** A term has at most this many inputs, since its curvature costs their cube in every slot. */
  static final int MOST_INPUTS = 10;

  /** A model of more variables than this gets one of its own before other rows repeat it. */
  static final int WIDEST_MODEL = 8;

  /** A value near 0 is measured in this part of what it could be, so that its rows stay scaled. */
  static final double LEAST_UNIT = 0.02;

  /** In one step, an argument keeps this part of its distance from the edge of its domain. */
  static final double KEPT_FROM_EDGE = 0.2;

  /** On an edge, derivatives are taken this part of the argument's size inside the domain. */
  static final double NUDGE = 1e-6;

  /**
   * A sum that has cancelled to this part of its terms is no divisor: the verifier would doubt it.
   */
  static final double CANCELLED = 1e-8;

  /** The slots at which a term's typical slopes are taken. */
  static final int SAMPLED_SLOTS = 8;

  /** Arrays have many terms, and are measured by their lengths, so fewer slots must do. */
  static final int SAMPLED_SLOTS_OF_ARRAYS = 2;

  /**
   * A term that vanishes counts as this part of what a large change in its inputs would make it.
   */
  static final double VANISHING = 1e-3;

  /** A wider range stands for none, and so gives a variable at 0 no size. */
  public static final double WIDEST_RANGE = 1e50;

  /** A variable's extent is this many times the change that matters. */
  static final double HEADROOM = 4;

  /** A term keeps at least this part of its adverse curvature, however cautious that has proved. */
  static final double LEAST_CURVATURE = 0.05;

  /** The part of its caution that a term keeps after a step which needed none. */
  static final double KEPT_CAUTION = 0.35;

  /** The same for a place's hidden curvature, which one step shows along one direction alone. */
  static final double KEPT_PLACE_CURVATURE = 0.6;

  /** One step raises a term's damping to at most this many times what it was, plus as much. */
  static final double DAMPING_GROWTH = 10;

  /** Curvature under this part of a term's own size is left out. */
  static final double FLAT = 1e-6;

  private Tuning() {}
}
