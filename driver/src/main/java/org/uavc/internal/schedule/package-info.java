/**
 * Who serves whom under fixed paths: column generation for the LP, rounding to one pattern a slot,
 * and a quick schedule that needs no solver. Touches the demands, the LP's lowering and the checked
 * solvers.
 */
@NullMarked
package org.uavc.internal.schedule;

import org.jspecify.annotations.NullMarked;
