/** Ways off a local optimum or out of a failed repair. A move proposes, and a descent decides. */
@NullMarked
package org.uavc.internal.move;

import org.jspecify.annotations.NullMarked;
