/**
 * The model's own formulas, exact and never convexified, for the verifier and the proofs. The
 * lowerings use none of them. Touches the mission and its formulas alone.
 */
@NullMarked
package org.uavc.internal.physics;

import org.jspecify.annotations.NullMarked;
