/**
 * Links, schedules and what they deliver, as the search reckons it. Touches the mission and
 * formulas.
 */
@NullMarked
package org.uavc.internal.radio;

import org.jspecify.annotations.NullMarked;
