package org.uavc.internal.search;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Plan;

/** A way to plan a mission: a choice of starts and of blocks. */
public interface Method {
  /**
   * A plan that the method believes in. The planner verifies it.
   *
   * @param winner the start that it came from, counted from 1; 0 if no descent had a part in it
   */
  record Found(
      Decisions decisions, Plan.Status status, @Nullable Double claimed, int starts, int winner) {}

  /**
   * Plans a mission, or throws {@link org.uavc.api.NoPlanException}. A method that cannot state the
   * mission names the lines in a {@link org.uavc.diagnostic.DiagnosticException}.
   */
  Found plan(Mission mission, Search search);

  /** Returns the programs of the first iteration, under {@code schedule} and {@code trajectory}. */
  Map<String, ConicProgram> firstSubproblems(Mission mission, Search search);
}
