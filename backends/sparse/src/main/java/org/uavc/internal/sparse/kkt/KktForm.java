package org.uavc.internal.sparse.kkt;

/** The forms of the KKT matrix, in the order in which to try them. They fail in different ways. */
public enum KktForm {
  /** Small cones and short rows are condensed. This is the fast form. */
  CONDENSED(true, 1e-11, 1e-8),

  /** Every row but a bound is kept, and the regularisation is as light as can be. */
  FULL(false, 1e-11, 1e-10),

  /** The same, regularised firmly: for iterates that drift off along a flat direction. */
  DAMPED(false, 1e-8, 1e-7);

  final boolean condenses;

  /** The static regularisation of variables and equalities. */
  final double shift;

  /** The pivot for an equality or free variable that is eliminated before all its neighbours. */
  final double barePivot;

  KktForm(boolean condenses, double shift, double barePivot) {
    this.condenses = condenses;
    this.shift = shift;
    this.barePivot = barePivot;
  }
}
