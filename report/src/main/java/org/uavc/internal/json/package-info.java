/**
 * plan.json, written and read. Touches plans, the verifier's records, diagnostics and Jackson's
 * streaming core.
 */
@NullMarked
package org.uavc.internal.json;

import org.jspecify.annotations.NullMarked;
