package org.uavc.internal.compare;

import org.uavc.internal.search.Settings;
import org.uavc.internal.study.Outcome;
import org.uavc.plan.Plan;

/** One method on one pair of backends, and how it ended. */
public record Contender(Settings settings, Outcome outcome) {
  /** Returns the name of the backend, or of both if the stages have different ones. */
  public static String backends(Settings settings) {
    String lp = settings.lpBackend().info().name();
    String convex = settings.convexBackend().info().name();
    return lp.equals(convex) ? lp : lp + "+" + convex;
  }

  /** Returns the name of the plan's file. A third party chooses its backend's name freely. */
  String planFile() {
    return "plans/"
        + (settings.method() + "-" + backends(settings)).replaceAll("[^\\w+-]", "_")
        + ".json";
  }

  /** Returns the largest residual among the answers that a plan's search used. */
  public static double worstResidual(Plan plan) {
    return Math.max(plan.run().lp().worstResidual(), plan.run().convex().worstResidual());
  }
}
