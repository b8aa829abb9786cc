/** Hands the verifier the one thing that it cannot work out alone: the paths of a scheme. */
@NullMarked
package org.uavc.internal.audit;

import org.jspecify.annotations.NullMarked;
