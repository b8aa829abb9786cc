/**
 * A checked mission in SI units, and the flights and schedules planned for it. Data only: the
 * lowerings and the verifier each bring their own formulas. Touches diagnostics alone.
 */
@NullMarked
package org.uavc.internal.mission;

import org.jspecify.annotations.NullMarked;
