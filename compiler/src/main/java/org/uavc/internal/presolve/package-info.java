/**
 * What follows from a mission's formulas before any step: the variables' true ranges, which way
 * each quantity is wanted, and the variables that other things determine. It knows atoms, but no
 * UAVs.
 */
@NullMarked
package org.uavc.internal.presolve;

import org.jspecify.annotations.NullMarked;
