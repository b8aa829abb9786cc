/**
 * The backends {@code external:NAME}, which hand a program to one of CVXPY's solvers in a Python
 * process. Touches the IR and the backend API alone.
 */
@NullMarked
package org.uavc.internal.external;

import org.jspecify.annotations.NullMarked;
