/** The convex steps of one start: one controller, and one rule by which a step is taken. */
@NullMarked
package org.uavc.internal.descent;

import org.jspecify.annotations.NullMarked;
