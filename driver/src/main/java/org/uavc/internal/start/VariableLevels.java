package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Variable;

/**
 * Chooses the first values of the user's variables. The middle of a range is often far too much, as
 * for shares that must add up to 1, so each declaration in turn tries a few constant levels.
 */
public final class VariableLevels {
  /** Parts of the range. The ends are left out: a product of zeros has no slope to descend by. */
  private static final double[] LEVELS = {0.5, 0.25, 0.12, 0.05, 0.01, 0.9};

  /** What is tried as well while a formula is undefined. */
  private static final double[] LAST_RESORTS = {0.75, 0.999, 1e-3, 1e-6, 1, 0};

  private VariableLevels() {}

  /** Returns the iterate at the levels that look best. A guess stays unless it is undefined. */
  static Iterate fitted(Iterate start) {
    List<Variable> variables = start.mission().variables();
    Iterate best = start;
    for (List<Variable> declared : groups(variables)) {
      if (declared.get(0).guess() == null) {
        best = bestOf(best, declared, LEVELS);
      }
    }
    // A difference of two members, as in ln(p(a) - p(b)), needs them to move one at a time.
    List<List<Variable>> rescues = new ArrayList<>(groups(variables));
    rescues.add(variables);
    variables.forEach(variable -> rescues.add(List.of(variable)));
    for (int i = 0;
        i < rescues.size() && !variables.isEmpty() && !Appraisal.of(best).isDefined();
        i++) {
      best = bestOf(best, rescues.get(i), LEVELS);
      best = Appraisal.of(best).isDefined() ? best : bestOf(best, rescues.get(i), LAST_RESORTS);
    }
    return best;
  }

  /**
   * Returns the iterate at the best levels that keep the limits, or else at those that come
   * nearest. It is a plan and not a start, so the ends of the ranges count too.
   */
  public static Iterate holding(Iterate start, BooleanSupplier stop) {
    List<Variable> variables = start.mission().variables();
    List<List<Variable>> turns = new ArrayList<>(groups(variables));
    if (turns.size() > 1) {
      turns.add(0, variables);
    }
    Iterate best = start;
    Appraisal bestLooks = Appraisal.of(start);
    for (List<Variable> moved : turns) {
      Iterate from = best;
      for (double level : Doubles.concat(new double[] {0, 1, levelOfZero(moved.get(0))}, LEVELS)) {
        if (stop.getAsBoolean()) {
          return best;
        }
        Iterate tried = at(from, moved, level);
        Appraisal looks = Appraisal.of(tried);
        if (looks.holdsBetterThan(bestLooks)) {
          best = tried;
          bestLooks = looks;
        }
      }
    }
    return best;
  }

  private static double levelOfZero(Variable variable) {
    return variable.low() < 0 && variable.high() > 0
        ? -variable.low() / (variable.high() - variable.low())
        : 0;
  }

  /** Returns the iterate with some variables at a part of their range, in every slot. */
  static Iterate at(Iterate start, List<Variable> moved, double level) {
    Set<Variable> chosen = Set.copyOf(moved);
    List<double[]> values = new ArrayList<>(start.variables());
    for (int i = 0; i < values.size(); i++) {
      Variable variable = start.mission().variables().get(i);
      if (chosen.contains(variable)) {
        values.set(i, new double[values.get(i).length]);
        Arrays.fill(values.get(i), variable.low() + level * (variable.high() - variable.low()));
      }
    }
    return start.withVariables(values);
  }

  private static Collection<List<Variable>> groups(List<Variable> variables) {
    return variables.stream()
        .collect(Collectors.groupingBy(Variable::name, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Iterate bestOf(Iterate start, List<Variable> moved, double[] levels) {

    Iterate best = start;
    Appraisal bestLooks = Appraisal.of(start);
    for (double level : levels) {
      Iterate tried = at(start, moved, level);
      Appraisal looks = Appraisal.of(tried);
      if (looks.beats(bestLooks)) {
        best = tried;
        bestLooks = looks;
      }
    }
    return best;
  }
}
