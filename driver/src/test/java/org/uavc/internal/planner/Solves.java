package org.uavc.internal.planner;

import org.uavc.backend.Backend;
import org.uavc.backend.Backends;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Settings;
import org.uavc.plan.Plan;

/** Plans missions for tests, on the default backend and one thread. */
public final class Solves {
  private Solves() {}

  public static Settings settings(String method, double tolerance) {
    Backend sparse = Backends.named("sparse");
    return new Settings(
        method,
        Settings.usualRule(method),
        sparse,
        sparse,
        1,
        4,
        tolerance,
        null,
        1,
        progress -> {},
        () -> false);
  }

  public static Plan plan(Mission mission, String method) {
    return Planner.plan(mission, settings(method, 1e-3));
  }
}
