/**
 * Schemes: a mission with its paths held, or under other constraints. It reads path files, finds
 * the lines that a held path breaks, and leaves the rest of the plan to the joint method.
 */
@NullMarked
package org.uavc.internal.scheme;

import org.jspecify.annotations.NullMarked;
