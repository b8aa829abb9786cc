package org.uavc.internal.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.scheme.HeldPaths;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Settings;
import org.uavc.internal.verify.Audit;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;

/** Audits a stated plan, with the paths that the planner would build for its scheme. */
public final class Audits {
  private Audits() {}

  /** Does what {@link Audit#check} does. */
  public static Verdict check(Mission mission, StatedPlan plan) {
    return Audit.check(mission, plan, Audits::heldPaths);
  }

  private static List<Trajectory> heldPaths(Mission mission, Scheme scheme, @Nullable Long seed) {
    // The mission's own backend may not be installed here, and has no part in the paths.
    SolveOptions options =
        SolveOptions.defaults().withBackend(Settings.defaultBackend().info().name());
    Settings settings =
        SettingsMerger.merge(mission, seed == null ? options : options.withSeed(seed));
    return HeldPaths.flown(mission, scheme, new Search(mission, settings.withTimeLimit(null)));
  }
}
