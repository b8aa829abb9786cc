package org.uavc.plan;

import java.util.List;
import org.uavc.diagnostic.Span;

/**
 * The baseline scheme that a plan follows in place of the mission itself.
 *
 * @param waived the lines that the scheme's held path breaks by itself
 */
public record AppliedScheme(String name, List<Span> waived) {
  public AppliedScheme {
    waived = List.copyOf(waived);
  }
}
