package org.uavc.internal.lattice;

import java.util.List;

/** The settings of the lattice, each with its reason. A unit of work takes about 10 ns. */
final class LatticeTuning {
  /**
   * The work for one place: of a copy, of an operation, of a costly one, and of a line of sight.
   */
  static final double COPYING = 0.2;

  static final double ARITHMETIC = 0.7;
  static final double FUNCTION = 3;
  static final double SIGHT = 12;

  /** The work of weighing one stride. */
  static final double STRIDE = 0.25;

  /**
   * The work of judging a path: for each slot of each UAV, and for each link that it could have.
   */
  static final double JUDGING = 2000;

  static final double SCHEDULING = 1200;

  /** Where layers are alike, about this part of the arcs has not been checked before. */
  static final double NEW_ARCS = 0.2;

  /** The work of a first pass over the whole region, among buildings or on a table. */
  static final double ROUGH_WORK = 1e8;

  /** The same where the formulas are smooth, and only the way around a gap must be found. */
  static final double SMOOTH_WORK = 1e7;

  /**
   * Where prices must be learned, one pass gets this part of that work. So do all tubes together.
   */
  static final double PART = 0.4;

  /** The most passes over one lattice, and the most tubes that are laid again at one pitch. */
  static final int PASSES = 8;

  /**
   * The region reaches this part of its size beyond all that the mission names, or up to twice
   * that.
   */
  static final double SURROUNDINGS = 0.15;

  /** The places along the region's longer side, at most. */
  static final int FINEST = 250;

  /**
   * A lattice in space divides the altitudes into this many steps, or for a slow climber up to the
   * second.
   */
  static final int LEVELS = 5;

  static final int MOST_LEVELS = 40;

  /** A lattice in time has at least so many slots. */
  static final int LEAST_SLOTS = 12;

  /** The places to each side of a path: in a corridor, in a tube, and in a tube in space. */
  static final int CORRIDOR = 10;

  static final int TUBE = 4;
  static final int SPATIAL_TUBE = 2;

  /** Tubes narrow down to this part of the model's unit of length. Convex steps do the rest. */
  static final double FINEST_PITCH = 0.01;

  /**
   * A slot at top speed costs this much, so that of equal paths the shortest and most even wins.
   */
  static final double HASTE = 1e-4;

  /** What a slot loses whose acceleration passes its limit by one pitch. */
  static final double SWERVE = 0.5;

  /**
   * What a slot loses by breaking a limit on its place, and so much again for each tenth or each
   * unit of length. It is more than any slot can gain.
   */
  static final double TOLL = 300;

  /**
   * What breaking a limit by its own size costs, where variables or other slots may yet mend it.
   */
  static final double SHORTFALL = 4;

  /** A limit with less room than this part binds. */
  static final double BINDING = 0.02;

  /**
   * The first price of a limit that binds, as the part of the objective that its own size is worth.
   */
  static final double FIRST_PRICE = 0.5;

  /** A place is tried with the variables of up to so many other slots. */
  static final int DONORS = 6;

  /**
   * The surroundings and a free duration grow by this factor, up to so many times, until a way is
   * found.
   */
  static final double STRETCH = 1.5;

  static final int STRETCHES = 5;

  /** A move changes a free duration by up to this part. */
  static final double RETIMING = 0.08;

  /** So much of this work takes as long as a unit of a solver's. */
  static final double PER_SOLVER_WORK = 10;

  /** The logarithm of a start's first prices lies this far from that of even ones, at most. */
  static final double SCATTER = 0.3;

  /** What a path loses for a limit that it misses by its own size in every slot. */
  static final double VIOLATION = 1;

  /** A tube that gains this part is laid again at the same pitch. */
  static final double WORTH_REPEATING = 2e-3;

  /** Beside a ledger, needs earn this part of their price, which steers a stride into the light. */
  static final double BESIDE_LEDGER = 0.1;

  /**
   * A ledger counts each need as having had its best for so many slots, from one pass to the next.
   * With few, a path reaches every need but goes to and fro. With many it stays long, but may leave
   * one out.
   */
  static final List<Double> HEAD_STARTS = List.of(0.02, 2.0, 0.2, 8.0);

  /** The most arcs of one layer whose clearance is remembered, at a byte each. */
  static final int MOST_VERDICTS = 30_000_000;

  private LatticeTuning() {}
}
