/**
 * Recomputes a plan from the model alone, at every instant, and is the only source of a plan's
 * figures. Touches the mission, the physics, the proofs and the public plan; never a lowering.
 */
@NullMarked
package org.uavc.internal.verify;

import org.jspecify.annotations.NullMarked;
