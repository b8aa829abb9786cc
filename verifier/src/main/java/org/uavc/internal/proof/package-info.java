/**
 * What can be proved of a mission without solving it: bounds on its objective, and that it cannot
 * be flown. Touches the mission, the physics and the API's exceptions.
 */
@NullMarked
package org.uavc.internal.proof;

import org.jspecify.annotations.NullMarked;
