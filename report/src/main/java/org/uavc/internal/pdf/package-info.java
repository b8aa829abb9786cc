/**
 * Paints drawings as vector PDF, through PDFBox. Nothing else mentions that library, so a run that
 * writes no PDF never loads it. Touches charts alone.
 */
@NullMarked
package org.uavc.internal.pdf;

import org.jspecify.annotations.NullMarked;
