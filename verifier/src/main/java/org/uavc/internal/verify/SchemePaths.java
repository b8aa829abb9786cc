package org.uavc.internal.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Trajectory;

/** Builds the paths that a scheme holds. The verifier cannot, since it does not see the search. */
@FunctionalInterface
public interface SchemePaths {
  /**
   * Returns one path for each UAV.
   *
   * @param mission under the scheme's constraints, with its duration fixed at the plan's
   * @param seed that of the plan's run; null for the mission's own
   * @throws DiagnosticException if the mission lacks what the paths need, or their file is wrong
   * @throws NoPlanException if they cannot be flown in the mission's time
   */
  List<Trajectory> of(Mission mission, Scheme scheme, @Nullable Long seed);
}
