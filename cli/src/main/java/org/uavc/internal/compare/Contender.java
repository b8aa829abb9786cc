package org.uavc.internal.compare;

import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.search.Settings;
import org.uavc.internal.study.RunOutcome;
import org.uavc.plan.Plan;

/**
 * One method on one pair of backends, and how it ended.
 *
 * @param scheme null for the mission itself
 */
public record Contender(Settings settings, @Nullable Scheme scheme, RunOutcome outcome) {
  private static final int LONGEST_SCHEME_NAME = 40;

  /** Returns the name of the backend, or of both if the stages have different ones. */
  public static String backends(Settings settings) {
    String lp = settings.lpBackend().info().name();
    String convex = settings.convexBackend().info().name();
    return lp.equals(convex) ? lp : lp + "+" + convex;
  }

  public String schemeName() {
    return scheme == null ? "" : scheme.name();
  }

  /** Returns words such as {@code joint on sparse}, after the scheme's name if there is one. */
  public static String describe(Settings settings, @Nullable Scheme scheme) {
    return (scheme == null ? "" : scheme.name() + " by ")
        + settings.method()
        + " on "
        + backends(settings);
  }

  /**
   * Returns the name of the plan's file. Backends and schemes are named freely, so a scheme's file
   * has its number too. A shell then lists the mission's own plan first.
   */
  String planFile(Mission mission) {
    String stem = settings.method() + "-" + backends(settings);
    if (scheme != null) {
      String name =
          scheme.name().substring(0, Math.min(scheme.name().length(), LONGEST_SCHEME_NAME));
      stem += "_scheme" + (mission.schemes().indexOf(scheme) + 1) + "-" + name;
    }
    return "plans/" + stem.replaceAll("[^\\w+-]", "_") + ".json";
  }

  /** Returns the largest residual among the answers that a plan's search used. */
  public static double worstResidual(Plan plan) {
    return Math.max(plan.run().lp().worstResidual(), plan.run().convex().worstResidual());
  }
}
