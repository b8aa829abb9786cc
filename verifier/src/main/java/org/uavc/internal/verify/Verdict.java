package org.uavc.internal.verify;

import java.util.List;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.plan.Margin;

/**
 * What the verifier found.
 *
 * @param objective what the plan delivers; 0 if it is too malformed to be measured
 * @param faults each broken constraint or rule of the model, with when and by how much
 * @param margins one per constraint, but only the closest pair of a separation; none if the plan is
 *     too malformed to be measured
 */
public record Verdict(double objective, List<Diagnostic> faults, List<Margin> margins) {
  public Verdict {
    faults = List.copyOf(faults);
    margins = List.copyOf(margins);
  }

  public boolean holds() {
    return faults.isEmpty();
  }

  /** Returns whether the objective and the margins could be computed. */
  public boolean measured() {
    return !margins.isEmpty() || holds();
  }
}
