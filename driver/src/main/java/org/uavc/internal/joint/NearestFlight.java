package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import org.uavc.backend.Request;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.paper.NearestProgram;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Settings;

/** Bends paths as little as it can until they keep a mission's limits. It ignores the objective. */
public final class NearestFlight {
  private static final int MOST_STEPS = 12;
  private static final double FIRST_PENALTY = 1e2;
  private static final double LAST_PENALTY = 1e6;
  private static final double TOLERANCE = 1e-8;

  private NearestFlight() {}

  /** Returns the bent paths, or nothing if a few steps do not find any. */
  public static Optional<List<Spline>> to(Mission mission, List<Spline> paths, Search search) {
    Model model = new Model(mission);
    Lowerings limits = new Lowerings(model);
    ActiveSet watched = new ActiveSet();
    // The verifier builds a scheme's path again, so it must not depend on the run's backend.
    CheckedBackend.CheckedSolver solver =
        new CheckedBackend(Settings.defaultBackend(), "trajectory").newSolver();
    Request request = Request.of(TOLERANCE).withStop(search.until(1));
    Iterate flight = model.flying(paths);
    double penalty = FIRST_PENALTY;
    for (int step = 0; step <= MOST_STEPS; step++) {
      Feasibility feasibility = limits.feasibility(flight);
      if (feasibility.holds()) {
        return Optional.of(flight.paths());
      }
      watched.add(feasibility);
      NearestProgram program = new NearestProgram(flight, limits, watched, penalty);
      penalty = Math.min(LAST_PENALTY, 10 * penalty);
      try {
        flight = program.read(solver.solve(program.program(), request).x());
      } catch (BlockException cause) {
        break;
      }
    }
    if (search.until(1).getAsBoolean()) {
      throw NoPlanReport.outOfTime(search, List.of());
    }
    return Optional.empty();
  }
}
