package org.uavc.internal.cli;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.uavc.plan.Plan;

/**
 * A search whose inputs have been checked, and the place for its results.
 *
 * @param planner searches until it is done, or until its argument turns true
 */
record PreparedSolve(Function<BooleanSupplier, Plan> planner, RunFolder folder) {}
