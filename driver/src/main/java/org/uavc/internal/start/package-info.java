/**
 * First paths for a search, drawn without a solver: the simple paths, tours that keep the mission's
 * appointments and go around its zones, orbits, and steady turns through tight places. They need
 * not hold; the elastic phase mends them. Touches iterates, the quick scheduler and the lowered
 * limits.
 */
@NullMarked
package org.uavc.internal.start;

import org.jspecify.annotations.NullMarked;
