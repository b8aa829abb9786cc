package org.uavc.internal.convex;

/**
 * An operation on a {@link Tape}. Every array has an entry for each state, and a value for the
 * whole mission stands in all of them.
 */
interface SweepRule {
  /** Fills in the values from those of the arguments. */
  void forward(double[][] x, double[] values, PlanValues plan);

  /** Adds to each argument's adjoint what it owes to the operation's. */
  void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan);
}
