package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.start.SimplePaths;
import org.uavc.internal.start.VariableLevels;
import org.uavc.internal.verify.Verifier;

/** The plans that need no solver. The search never ends under one that the mission allows. */
final class SimplePlans {
  private static final String NAME = "simple-plan";

  private final Model model;
  private final Search search;
  private final Incumbent incumbent;
  private boolean offered;

  SimplePlans(Model model, Search search, Incumbent incumbent) {
    this.model = model;
    this.search = search;
    this.incumbent = incumbent;
  }

  /** Offers them in turn. Once one holds, the others get only a part of the time. */
  void offerOnce() {
    if (offered) {
      return;
    }
    offered = true;
    Mission mission = model.mission();
    BooleanSupplier enough = search.until(SearchTuning.SIMPLE_TIME);
    for (double duration : durations(mission, search.settings().seed())) {
      Mission timed = mission.horizon().isFree() ? mission.lasting(duration) : mission;
      SimplePaths simple = new SimplePaths(timed, search.settings().seed());
      List<Supplier<Optional<List<Spline>>>> kinds =
          List.of(
              () -> Optional.of(simple.straight()),
              () -> Optional.of(simple.circles()),
              () ->
                  mission.all(Constraint.MaxEnergy.class).isEmpty()
                          && mission.all(Constraint.ClosedLoop.class).isEmpty()
                      ? Optional.empty()
                      : Optional.of(simple.orbits()),
              simple::hoverOverHeaviest,
              simple::flyHoverFly);
      for (Supplier<Optional<List<Spline>>> kind : kinds) {
        if (search.clock().isAbandoned()
            || (incumbent.best().isPresent() && enough.getAsBoolean())) {
          return;
        }
        kind.get().ifPresent(this::offerIfAllowed);
      }
    }
  }

  /** Offers a flight and its schedule, with simple values of the variables. */
  void offer(Iterate flight) {
    Iterate plan =
        Chooser.discrete(
            VariableLevels.holding(flight, search.clock()::isAbandoned),
            search.until(SearchTuning.SIMPLE_TIME));
    if (incumbent.best().map(best -> plan.merit() > best.merit()).orElse(true)) {
      // With the paths held and nothing else to choose, there is no step left to take.
      boolean complete =
          model.holdsPaths() && plan.variables().isEmpty() && !model.mission().hasLinks();
      incumbent.offer(
          plan,
          Incumbent.unsearched(plan, NAME),
          complete ? Descent.End.CONVERGED : Descent.End.ROUND_LIMIT);
    }
  }

  private void offerIfAllowed(List<Spline> paths) {
    Mission mission = model.mission();
    Iterate flight = new Iterate(model, paths, Schedule.silent(mission.slots()));
    if (!Verifier.allows(mission, flight.slot(), flight.decisions().trajectories())) {
      return;
    }
    if (mission.hasLinks() && TimeGrid.isLarge(mission) && incumbent.best().isEmpty()) {
      // Even a quick schedule takes seconds here, and a signal may come first.
      incumbent.offerCheckpoint(flight, Incumbent.unsearched(flight, NAME));
    }
    offer(QuickSchedule.of(flight, search.until(SearchTuning.SIMPLE_TIME)));
  }

  /** A free duration is tried at its longest, which leaves the most room, and at a brisk tour's. */
  private static List<Double> durations(Mission mission, long seed) {
    double longest = mission.horizon().longest();
    if (!mission.horizon().isFree()) {
      return List.of(longest);
    }
    double brisk =
        Math.max(
            mission.horizon().shortest(),
            2 * new SimplePaths(mission.lasting(longest), seed).tourTime());
    return brisk < longest ? List.of(longest, brisk) : List.of(longest);
  }
}
