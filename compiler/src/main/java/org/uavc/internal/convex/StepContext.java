package org.uavc.internal.convex;

import org.uavc.internal.formula.PlanQuantity;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/** The convex step into which models are written. */
public interface StepContext {
  ProgramBuilder builder();

  /** Adds a variable with the value that it has at the iterate. */
  Affine variable(String name, double now);

  /** Returns the slot's length over its length at the iterate. */
  Affine stretch();

  /** Returns a model of a quantity that is tight at the iterate, in SI units. */
  Affine model(PlanQuantity quantity, int slot, Side side);

  /** Returns whether the models are for an equality, and so should be tangents. */
  boolean flat();

  /** Returns whether a quantity rests on an end of its range, where it is likely to stay. */
  boolean rests(PlanQuantity quantity, int slot);

  /** Returns whether the step can change a quantity. */
  boolean moves(PlanQuantity quantity);
}
