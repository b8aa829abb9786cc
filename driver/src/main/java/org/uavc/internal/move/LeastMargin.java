package org.uavc.internal.move;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.diagnostic.Span;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;

/**
 * The way to floors that are hard to meet. Slack at a rising price gives up near the best that the
 * fleet can deliver, so the search first sets its objective aside and maximises the least ratio of
 * what a station gets to its floor. Once that is 1, the plan is a feasible start.
 */
record LeastMargin() implements Move {
  @Override
  public String name() {
    return "least-margin";
  }

  @Override
  public int patience(Standstill here) {
    Mission mission = here.at().mission();
    return !here.viable() && mission.constraints().stream().anyMatch(it -> isLifted(it, mission))
        ? 1
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Model own = here.at().model();
    Model model = new Model(restated(own.mission()));
    Iterate start = here.at().under(own.holdsPaths() ? model.holdingPaths() : model);
    return Optional.of(
        StandIn.descend(start, new Lowerings(start.model()), true, here.search()).under(own));
  }

  private static boolean isLifted(Constraint constraint, Mission mission) {
    return (constraint instanceof Constraint.DataFloor data && data.bits() > 0)
        || (constraint instanceof Constraint.RateFloor floor
            && floor.limit() > 0
            && floor.window().equals(mission.whole()));
  }

  /** Returns the mission with its floors as the objective. */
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

    for (int k = 0; k < floors.length; k++) {

      if (floors[k] > 0) {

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
    return mission
        .with(mission.constraints().stream().filter(it -> !isLifted(it, mission)).toList())
        .with(new Objective(Goal.MAX_FORMULA, least, "", span));
  }
}
