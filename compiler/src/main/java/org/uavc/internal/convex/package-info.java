/**
 * Formulas as the search sees them: one atom for each operation, with its value, its derivatives
 * and its convex model around an iterate. It learns of flights and links only through {@link
 * org.uavc.internal.convex.PlanValues} and {@link org.uavc.internal.convex.StepContext}. Touches
 * formulas and the IR.
 */
@NullMarked
package org.uavc.internal.convex;

import org.jspecify.annotations.NullMarked;
