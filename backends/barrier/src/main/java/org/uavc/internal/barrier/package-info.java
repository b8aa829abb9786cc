/**
 * What the library backends share: the barrier loop, which states Newton problems and leaves their
 * factorisation to a library, and the form in which libraries take a linear program. Touches the IR
 * and the backend API alone.
 */
@NullMarked
package org.uavc.internal.barrier;

import org.jspecify.annotations.NullMarked;
