package org.uavc.internal.verify;

import java.util.List;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Constraint;
import org.uavc.plan.Margin;

/**
 * What the verifier found.
 *
 * @param objective what the plan delivers; 0 if it is too malformed to be measured
 * @param faults each broken constraint or rule of the model, with when and by how much
 * @param remarks warnings and notes, which do not stop a plan from holding
 * @param margins one per constraint, but only the closest pair of a separation and the worst window
 *     of an {@code every}; none if the plan is too malformed to be measured
 * @param broken the constraints that fail and are not waived
 */
public record Verdict(
    double objective,
    List<Diagnostic> faults,
    List<Diagnostic> remarks,
    List<Margin> margins,
    List<Constraint> broken) {
  public Verdict {
    faults = List.copyOf(faults);
    remarks = List.copyOf(remarks);
    margins = List.copyOf(margins);
    broken = List.copyOf(broken);
  }

  static Verdict unmeasured(List<Diagnostic> faults) {
    return new Verdict(0, faults, List.of(), List.of(), List.of());
  }

  public boolean holds() {
    return faults.isEmpty();
  }

  /** Returns whether the objective and the margins could be computed. */
  public boolean measured() {
    return !margins.isEmpty() || holds();
  }
}
