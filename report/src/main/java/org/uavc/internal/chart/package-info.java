/**
 * Charts, their layout, and their drawing as SVG. Knows nothing of UAVs.
 *
 * <p>It uses no plotting library, because JFreeChart and XChart measure text through AWT, which
 * fails on a runtime without fonts, as in slim containers and on many cluster nodes. Text is
 * measured from a table of Helvetica's widths, so a plan gives the same drawing on every machine.
 */
@NullMarked
package org.uavc.internal.chart;

import org.jspecify.annotations.NullMarked;
