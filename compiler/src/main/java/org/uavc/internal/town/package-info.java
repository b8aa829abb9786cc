/**
 * Buildings as the search sees them: a tree of boxes, and the lines that pass through them. Touches
 * the mission. The verifier has geometry of its own.
 */
@NullMarked
package org.uavc.internal.town;

import org.jspecify.annotations.NullMarked;
