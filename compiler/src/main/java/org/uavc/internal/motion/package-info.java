/**
 * How UAVs move, as the search reckons it: splines, pins and propulsion. Touches the mission alone.
 */
@NullMarked
package org.uavc.internal.motion;

import org.jspecify.annotations.NullMarked;
