/**
 * Paths by dynamic programming over a lattice of places, for what has no useful slope: buildings,
 * tables, and gaps in the region where a comparison holds. Touches iterates and the schedule.
 */
@NullMarked
package org.uavc.internal.lattice;

import org.jspecify.annotations.NullMarked;
