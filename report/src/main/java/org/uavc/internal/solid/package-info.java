/**
 * A plan's zones and buildings as JTS shapes, for figures and exports. Touches plans and vectors.
 */
@NullMarked
package org.uavc.internal.solid;

import org.jspecify.annotations.NullMarked;
