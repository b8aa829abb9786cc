/** The figures of a plan. Touches plans, charts, solids, markup, and the verifier. */
@NullMarked
package org.uavc.internal.figure;

import org.jspecify.annotations.NullMarked;
