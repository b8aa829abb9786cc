/**
 * Formulas as one shared graph, expanded over nodes and vectorised over slots. Values are in SI
 * units; the front end has checked their dimensions. The search and the verifier each bring their
 * own interpreter. Touches diagnostics alone.
 */
@NullMarked
package org.uavc.internal.formula;

import org.jspecify.annotations.NullMarked;
