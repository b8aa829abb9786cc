package org.uavc.internal.verify;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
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
 * @param energies in J, by the name of each UAV that has an airframe
 * @param rates in bps/Hz, by the name of each station
 */
public record Verdict(
    double objective,
    List<Diagnostic> faults,
    List<Diagnostic> remarks,
    List<Margin> margins,
    List<Constraint> broken,
    Map<String, Double> energies,
    Map<String, Double> rates) {
  private static final String OUTDATED = "earlier-checks";

  public Verdict {
    faults = List.copyOf(faults);
    remarks = List.copyOf(remarks);
    margins = List.copyOf(margins);
    broken = List.copyOf(broken);
    energies = ImmutableMap.copyOf(energies);
    rates = ImmutableMap.copyOf(rates);
  }

  static Verdict unmeasured(List<Diagnostic> faults) {
    return new Verdict(0, faults, List.of(), List.of(), List.of(), Map.of(), Map.of());
  }

  /** Returns this verdict with other faults and remarks. */
  Verdict with(List<Diagnostic> otherFaults, List<Diagnostic> otherRemarks) {
    return new Verdict(objective, otherFaults, otherRemarks, margins, broken, energies, rates);
  }

  /** Returns this verdict for a plan that passed the checks of the release that wrote it. */
  Verdict outdated(Span file) {
    List<Diagnostic> warnings = new ArrayList<>();
    warnings.add(
        Diagnostic.warning(
                OUTDATED,
                file,
                "an earlier release wrote this plan; it passes that release's checks, but not the current ones")
            .withHelp("solve the mission again before you rely on it"));
    faults.forEach(
        fault -> warnings.add(Diagnostic.warning(fault.code(), fault.span(), fault.message())));
    warnings.addAll(remarks);
    return with(List.of(), warnings);
  }

  /** Returns whether the plan holds only by the checks of an earlier release. */
  public boolean isOutdated() {
    return remarks.stream().anyMatch(remark -> remark.code().equals(OUTDATED));
  }

  public boolean holds() {
    return faults.isEmpty();
  }

  /** Returns the lines that the plan breaks, and that its scheme waives. */
  public List<Span> waived() {
    return margins.stream()
        .filter(it -> it.waived() && !it.holds())
        .map(Margin::source)
        .distinct()
        .toList();
  }

  /** Returns whether the objective and the margins could be computed. */
  public boolean measured() {
    return !margins.isEmpty() || holds();
  }
}
