package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;

/**
 * The way off a plateau. If whole slots leave some station without a link, the least rate is 0
 * whatever the paths do. The paths should then raise the least of the other rates.
 */
final class NextWorst {
  private NextWorst() {}

  /**
   * Returns the iterate under an objective that leaves out the branches that get nothing. It is
   * empty unless the objective is a least value that has such branches and others.
   */
  static Optional<Iterate> restate(Iterate at) {
    Mission mission = at.mission();
    Objective objective = mission.objective();
    Formula least = objective.formula();
    if (objective.minimizes()
        || at.merit() != 0
        || !(least.operation() instanceof Operation.Extreme extreme)
        || extreme.greatest()) {
      return Optional.empty();
    }
    List<Formula> served =
        least.arguments().stream().filter(branch -> at.values(branch)[0] > 0).toList();
    if (served.isEmpty()) {
      return Optional.empty();
    }
    Formula rest = new Formulas().extreme(false, served, objective.span());
    Model model =
        new Model(
            mission.with(
                new Objective(objective.goal(), rest, objective.unit(), objective.span())));
    return Optional.of(at.under(at.model().holdsPaths() ? model.holdingPaths() : model));
  }
}
