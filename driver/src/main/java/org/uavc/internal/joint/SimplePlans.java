package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.start.SimplePaths;
import org.uavc.internal.start.Starts;

/** The plans that need no solver. The search never ends under one that the mission allows. */
final class SimplePlans {
  /** A simple path that misses a pin by more than this, in metres, is not worth verifying. */
  private static final double PIN_TOLERANCE = 1e-3;

  private final Model model;
  private final Search search;
  private final Incumbent incumbent;
  private boolean offered;

  SimplePlans(Model model, Search search, Incumbent incumbent) {
    this.model = model;
    this.search = search;
    this.incumbent = incumbent;
  }

  /** Offers them in turn. The first that holds is found whatever the clock says. */
  void offerOnce() {
    if (offered) {
      return;
    }
    offered = true;
    Mission mission = model.mission();
    BooleanSupplier over = search.until(1);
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
        if (incumbent.best().isPresent() && over.getAsBoolean()) {
          return;
        }
        kind.get()
            .filter(paths -> looksFlyable(timed, paths))
            .ifPresent(paths -> offer(new Iterate(model, paths, Schedule.silent(mission.slots()))));
      }
    }
  }

  private void offer(Iterate flight) {

    Iterate plan = Starts.withVariables(QuickSchedule.of(flight, search.until(1)));
    if (incumbent.best().map(best -> plan.merit() > best.merit()).orElse(true)) {
      incumbent.offer(plan, Incumbent.UNSEARCHED, Descent.End.CONVERGED);
    }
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

  /**
   * A glance at pins, speeds and budgets, which saves scheduling paths that the verifier would
   * refuse.
   */
  private static boolean looksFlyable(Mission mission, List<Spline> paths) {
    return mission.all(Constraint.PositionPin.class).stream()
            .allMatch(
                pin ->
                    paths.get(pin.uav()).position(pin.state()).distance(pin.position())
                        <= PIN_TOLERANCE)
        && mission.all(Constraint.ClosedLoop.class).stream()
            .map(loop -> paths.get(loop.uav()))
            .allMatch(
                path -> path.position(0).distance(path.position(mission.slots())) <= PIN_TOLERANCE)
        && mission.all(Constraint.MaxEnergy.class).stream()
            .allMatch(
                budget ->
                    PowerModel.energy(mission, budget.uav(), paths.get(budget.uav()))
                        <= 1.01 * budget.limit())
        && mission.all(Constraint.MinSpeed.class).stream()
            .allMatch(
                floor ->
                    IntStream.rangeClosed(floor.window().first(), floor.window().last())
                        .allMatch(
                            n ->
                                paths.get(floor.uav()).velocity(n).distance(mission.wind())
                                    >= 0.99 * floor.limit()));
  }
}
