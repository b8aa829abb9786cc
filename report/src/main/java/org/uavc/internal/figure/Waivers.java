package org.uavc.internal.figure;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

/** The lines that a scheme's held path breaks by itself, in the same words wherever they show. */
public final class Waivers {

  private Waivers() {}

  /** Returns each line that the plan's scheme waives, as {@code line 7: speed >= 3 m/s}. */
  public static List<String> lines(Plan plan) {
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
  public static Set<String> kinds(Plan plan) {
    var kinds = new LinkedHashSet<String>();
    AppliedScheme scheme = plan.scheme();
    for (Span line : scheme == null ? List.<Span>of() : scheme.waived()) {
      kinds.add(
          plan.margins().stream()
              .filter(
                  it ->
                      it.source().place().equals(line.place()) && !it.quantity().equals("formula"))
              .map(Waivers::kind)
              .findFirst()
              .orElse("line " + line.line()));
    }
    return kinds;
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
