package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

/** What a reader must know beside a plan's objective, in the same words wherever it is shown. */
public final class Caveats {
  /** The verifier's relative tolerance on a limit. */
  private static final double TOLERANCE = 1e-6;

  private Caveats() {}

  /** Returns each line that the plan's scheme waives, as {@code line 7: speed >= 3 m/s}. */
  public static List<String> waivedLines(Plan plan) {
    AppliedScheme scheme = plan.scheme();
    return scheme == null
        ? List.of()
        : scheme.waived().stream()
            .map(span -> "line " + span.line() + ": " + span.text())
            .distinct()
            .toList();
  }

  /**
   * Returns a scheme's name for a legend, with what any of its plans waive. A figure travels
   * without its mission, so it names quantities where it can, and lines only for formulas.
   */
  public static String legendName(String name, Collection<String> waived) {
    return waived.isEmpty() ? name : name + " (" + String.join(", ", waived) + " waived)";
  }

  /** Returns a word or two for each kind of line that the plan's scheme waives. */
  public static Set<String> waivedKinds(Plan plan) {
    var kinds = new LinkedHashSet<String>();
    AppliedScheme scheme = plan.scheme();
    for (Span line : scheme == null ? List.<Span>of() : scheme.waived()) {
      kinds.add(
          plan.margins().stream()
              .filter(
                  it ->
                      it.source().place().equals(line.place()) && !it.quantity().equals("formula"))
              .map(Caveats::kind)
              .findFirst()
              .orElse("line " + line.line()));
    }
    return kinds;
  }

  /** Returns a sentence for each budget that the sampled energy keeps and the integral breaks. */
  public static List<String> brokenByTheIntegral(Plan plan) {
    var sentences = new ArrayList<String>();
    for (Flight uav : plan.hasSampledEnergy() ? plan.uavs() : List.<Flight>of()) {
      OptionalDouble budget = budget(plan, uav);
      if (budget.isPresent() && uav.integralEnergy() > budget.getAsDouble() * (1 + TOLERANCE)) {
        sentences.add(
            uav.name()
                + " uses "
                + Quantities.of(uav.energy(), "J")
                + " by the sampled rule, but its path takes "
                + Quantities.of(uav.integralEnergy(), "J")
                + ", over its budget of "
                + Quantities.of(budget.getAsDouble(), "J"));
      }
    }
    return sentences;
  }

  /** Returns the tightest limit on a UAV's energy. */
  public static OptionalDouble budget(Plan plan, Flight uav) {
    return plan.margins().stream()
        .filter(
            it ->
                it.quantity().equals("energy")
                    && it.subjects().contains(uav.name())
                    && !it.waived())
        .mapToDouble(Margin::limit)
        .min();
  }

  private static String kind(Margin margin) {
    return switch (margin.relation()) {
      case "inside", "outside" -> "zones";
      case "==" ->
          margin.quantity().equals("position") || margin.quantity().equals("velocity")
              ? "pins"
              : margin.quantity().replace('_', ' ');
      default -> margin.quantity().replace('_', ' ');
    };
  }
}
