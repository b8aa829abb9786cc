package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Station;
import org.uavc.internal.search.Search;

/**
 * The way to floors that are hard to meet. Slack at a rising price gives up near the best that the
 * fleet can deliver, so the search first sets its objective aside and maximises the least ratio of
 * what a station gets to its floor. Once that is 1, the plan is a feasible start.
 */
final class LeastMargin {
  private LeastMargin() {}

  /** Returns whether a mission has floors over its whole duration. */
  static boolean accepts(Mission mission) {
    return mission.constraints().stream().anyMatch(constraint -> isLifted(constraint, mission));
  }

  /**
   * Returns the plan that keeps all other limits and comes nearest to the floors, or passes them.
   */
  static Optional<Iterate> maximise(Mission mission, Search search) {
    TimeGrid grid = TimeGrid.of(new Model(restated(mission)));
    Incumbent incumbent = new Incumbent(grid.mission(), search.clock());
    StepLog log =
        new StepLog() {
          @Override
          public void repairing(int start, int step, double violation) {
            search.repairing(start, step, violation);
          }

          @Override
          public void reached(int start, String phase, int iteration, Iterate at) {
            search.repairing(start, iteration, Math.max(0, 1 - at.objective()));
          }
        };
    Integer count =
        Objects.requireNonNullElse(search.settings().starts(), SearchTuning.MARGIN_STARTS);
    new MultiStart(grid, search, incumbent, log).fromOwnStarts(List.of(), count, () -> {});
    return incumbent.best().map(Incumbent.VerifiedPlan::iterate);
  }

  /** Returns whether an iterate misses one of those floors. */
  static boolean isUnderOne(Iterate at) {
    Mission timed = at.mission().lasting(at.duration());
    return timed.all(Constraint.RateFloor.class).stream()
        .anyMatch(floor -> isLifted(floor, timed) && at.rate(floor.station()) < floor.limit());
  }

  private static boolean isLifted(Constraint constraint, Mission mission) {
    return (constraint instanceof Constraint.DataFloor data && data.bits() > 0)
        || (constraint instanceof Constraint.RateFloor floor
            && floor.limit() > 0
            && floor.window().equals(mission.whole()));
  }

  /** Returns the mission with its floors as the objective. Starts read them from the weights. */
  private static Mission restated(Mission mission) {
    Span span = mission.goalSpan();
    double longest = mission.horizon().longest();
    Mission timed = mission.lasting(longest);
    double[] floors = new double[mission.stations().size()];
    timed.all(Constraint.RateFloor.class).stream()
        .filter(floor -> isLifted(floor, timed))
        .forEach(
            floor -> floors[floor.station()] = Math.max(floors[floor.station()], floor.limit()));
    Formulas formulas = new Formulas();
    List<Formula> margins = new ArrayList<>();
    List<Station> stations = new ArrayList<>(mission.stations());
    for (int k = 0; k < floors.length; k++) {
      Station station = stations.get(k);
      if (floors[k] > 0) {
        stations.set(
            k, new Station(station.name(), station.track(), floors[k], List.of(), station.span()));
        margins.add(
            formulas.scaled(1 / floors[k], formulas.read(new PlanQuantity.Rate(k), span), span));
      }
    }
    Formula least = formulas.extreme(false, margins, span);
    if (!mission.all(Constraint.DataFloor.class).isEmpty()) {
      least =
          formulas.times(
              least,
              formulas.scaled(1 / longest, formulas.read(new PlanQuantity.Duration(), span), span),
              span);
    }
    boolean plain =
        margins.size() == floors.length && mission.all(Constraint.DataFloor.class).isEmpty();
    return new Mission(
        mission.title(),
        mission.horizon(),
        mission.wind(),
        mission.radio(),
        mission.access(),
        mission.uavs(),
        stations,
        mission.sites(),
        mission.zones(),
        mission.variables(),
        mission.constraints().stream()
            .filter(constraint -> !isLifted(constraint, mission))
            .toList(),
        new Objective(plain ? Goal.MAX_MIN_RATE : Goal.MAX_FORMULA, least, "", span),
        List.of(),
        List.of(),
        mission.energyRule(),
        mission.origin(),
        mission.source());
  }
}
