/**
 * Public API: a verified plan, immutable and in SI units. It is enough by itself for every report
 * and export. Touches diagnostics alone.
 */
@NullMarked
package org.uavc.plan;

import org.jspecify.annotations.NullMarked;
