package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** The {@code maximize} or {@code minimize} statement. */
record Objectives(Declarations mission) {
  /** These spellings keep their meaning beside constants that are called rate, energy or min. */
  private static final Map<String, Goal> SPELLINGS =
      Map.of(
          "maximize min(rate)", Goal.MAX_MIN_RATE,
          "maximize sum(rate)", Goal.MAX_SUM_RATE,
          "minimize sum(energy)", Goal.MIN_SUM_ENERGY,
          "minimize energy", Goal.MIN_SUM_ENERGY,
          "minimize max(energy)", Goal.MIN_MAX_ENERGY,
          "maximize efficiency", Goal.MAX_EFFICIENCY);

  Objective read(Statement.Objective statement) {
    Expression measure = statement.measure();
    Goal named =
        SPELLINGS.get((statement.maximize() ? "maximize " : "minimize ") + spelling(measure));
    if (named != null) {
      requireWhatItReads(named, measure.span());
      Expression bare = measure.parts().isEmpty() ? measure : measure.parts().get(0);
      Quantity.named(spelling(bare)).ifPresent(quantity -> mission.quantities.put(bare, quantity));
      return shorthand(named, statement.span());
    }
    Value written = mission.evaluator.value(measure);
    if (written instanceof Value.Complex) {
      throw Faults.notReal("the objective", measure.span());
    }
    if (written instanceof Value.Array) {
      throw Faults.error(
          "wrong-shape",
          measure.span(),
          "the objective needs one number, but this is " + written.describe(),
          "put `sum`, `min`, `max` or `norm` around it");
    }
    Scalar value = mission.evaluator.scalar(measure);
    if (value.isPerSlot()) {
      throw Faults.error(
          "per-slot-objective",
          perSlotPart(measure).span(),
          "this has a value in each slot, but the objective needs one for the whole mission",
          "put `mean`, `total`, `peak` or `least` around it");
    }
    Formula formula = mission.arithmetic.formula(value, measure.span());
    if (value.isConstant()) {
      warnOfConstant(measure);
    }
    for (Goal goal : goalsThatCanBeMeant(formula)) {
      Objective candidate = shorthand(goal, statement.span());
      if (goal.minimizes() != statement.maximize() && candidate.formula().equals(formula)) {
        return candidate;
      }
    }
    Goal goal = statement.maximize() ? Goal.MAX_FORMULA : Goal.MIN_FORMULA;
    List<Formula> summands = mission.arithmetic.formulas(value.summands(), measure.span());
    return new Objective(goal, formula, summands, value.dimension().unit(), statement.span());
  }

  /**
   * Returns a name, or a call of one, as text; but nothing if a formula of the mission hides it.
   */
  private String spelling(Expression measure) {
    if (measure instanceof Expression.Name name) {
      Symbol own = mission.symbols.find(name.text()).orElse(null);
      boolean hidden =
          mission.arity(name.text()) == 0
              || (own != null && own.value() != null && !own.value().get().isConstant());
      return hidden ? "" : name.text();
    }
    return measure instanceof Expression.Call call
            && call.parts().size() == 1
            && mission.functions.arity(call.function().text()) != 1
        ? call.function().text() + "(" + spelling(call.parts().get(0)) + ")"
        : "";
  }

  private void requireWhatItReads(Goal goal, Span span) {
    if (goal == Goal.MAX_EFFICIENCY) {
      mission.environment.requireLinks("`efficiency`", span);
      mission.environment.bandwidth("`efficiency`", span);
    }
    if (goal == Goal.MAX_MIN_RATE || goal == Goal.MAX_SUM_RATE) {
      mission.environment.requireLinks("`rate`", span);
    } else {
      mission.subjects.all(Quantity.ENERGY, span);
    }
  }

  /** An objective with a name keeps it however it is spelled, since bounds are known for those. */
  private List<Goal> goalsThatCanBeMeant(Formula formula) {
    List<PlanQuantity> read = formula.quantities();
    boolean rates = read.stream().anyMatch(PlanQuantity.Rate.class::isInstance);
    boolean energies = read.stream().anyMatch(PlanQuantity.Energy.class::isInstance);
    if (rates && energies) {
      return requireNonNull(mission.environment.radio()).bandwidth() == null
          ? List.of()
          : List.of(Goal.MAX_EFFICIENCY);
    }
    if (rates || energies) {
      return rates
          ? List.of(Goal.MAX_MIN_RATE, Goal.MAX_SUM_RATE)
          : List.of(Goal.MIN_SUM_ENERGY, Goal.MIN_MAX_ENERGY);
    }
    return mission.environment.horizon().isFree() ? List.of(Goal.MIN_DURATION) : List.of();
  }

  private Objective shorthand(Goal goal, Span span) {
    List<Uav> uavs = new ArrayList<>();
    for (Fleet.Member member : mission.fleet.members()) {
      Fleet.Build build = member.build().get();
      // The limits are not known yet, and an objective does not depend on them.
      uavs.add(
          new Uav(
              member.name(),
              build.airframe(),
              build.lowest(),
              build.highest(),
              0,
              0,
              member.span()));
    }
    Environment environment = mission.environment;
    return Shorthand.objective(
        goal,
        mission.formulas,
        environment.horizon(),
        environment.radio(),
        uavs,
        mission.ground.stations(),
        span);
  }

  /** Finds the one operand that makes a sum or a product vary by slot, if only one does. */
  private Expression perSlotPart(Expression formula) {
    if (!(formula instanceof Expression.Chain chain)) {
      return formula;
    }
    List<Expression> varying =
        formula.parts().stream()
            .filter(
                part ->
                    mission.evaluator.value(part) instanceof Scalar scalar && scalar.isPerSlot())
            .toList();
    boolean isSum = "+-".indexOf(chain.operators().get(0).sign()) >= 0;
    return isSum && varying.size() == 1 ? varying.get(0) : formula;
  }

  private void warnOfConstant(Expression measure) {
    boolean isDuration = measure instanceof Expression.Name name && name.text().equals("duration");
    String help =
        !isDuration
            ? "any plan that keeps the constraints will do"
            : mission.symbols.find("duration").isPresent()
                ? "the mission's own `duration` hides the built-in one: rename it"
                : "give the horizon a range, as in `duration = 20 s .. 400 s; slots = 100`";
    mission.log.add(
        Diagnostic.warning(
                "constant-objective", measure.span(), "the objective does not depend on the plan")
            .withHelp(help));
  }
}
