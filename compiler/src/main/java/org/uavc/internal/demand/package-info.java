/**
 * What a mission asks of its schedule while the paths stand still, as rows that are linear in the
 * rates and powers. Touches the iterate, the radio and the formulas.
 */
@NullMarked
package org.uavc.internal.demand;

import org.jspecify.annotations.NullMarked;
