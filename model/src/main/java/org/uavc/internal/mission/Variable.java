package org.uavc.internal.mission;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;

/**
 * One of the user's unknowns. A declaration over a group gives one of these for each member.
 *
 * @param of the nodes that it belongs to; none for a variable of the whole mission
 * @param low the least value, in SI units; it may equal the highest
 * @param unit the SI unit, as plan.json spells it
 */
public record Variable(
    String name,
    List<NodeRef> of,
    boolean perSlot,
    double low,
    double high,
    @Nullable Double guess,
    String unit,
    Span span) {
  public Variable {
    of = List.copyOf(of);
  }

  /** Returns the size of the range's larger end. */
  public double largest() {
    return Math.max(Math.abs(low), Math.abs(high));
  }
}
