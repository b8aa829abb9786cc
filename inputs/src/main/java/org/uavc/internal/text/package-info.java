/** The one place where input files become text. Touches diagnostics alone. */
@NullMarked
package org.uavc.internal.text;

import org.jspecify.annotations.NullMarked;
