/**
 * Opens the file formats in which sites and zones come. A map file becomes a layer of features, and
 * a workbook or MATLAB file becomes sheets of text; what the values mean is decided elsewhere. No
 * link or entity in a file is ever followed. Touches text and diagnostics.
 */
@NullMarked
package org.uavc.internal.stations.formats;

import org.jspecify.annotations.NullMarked;
