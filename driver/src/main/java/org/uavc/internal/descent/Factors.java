package org.uavc.internal.descent;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Variable;

/** Finds the declarations of variables that are tied together, as the factors of a product are. */
final class Factors {
  private Factors() {}

  /** Returns the declarations that meet another one in a smooth term, in the mission's order. */
  static Set<String> of(Model model) {
    List<Variable> variables = model.mission().variables();
    Map<Formula, Set<String>> reads = new HashMap<>();
    Set<String> factors = new HashSet<>();
    for (Formula part : model.presolved().order()) {
      Set<String> own = new HashSet<>();
      part.variable().stream()
          .filter(v -> model.presolved().definition(v).isEmpty())
          .forEach(v -> own.add(variables.get(v).name()));
      part.arguments().forEach(argument -> own.addAll(reads.getOrDefault(argument, Set.of())));
      reads.put(part, own);
      boolean scaled =
          part.operation() instanceof Operation.Product
              && part.arguments().stream().anyMatch(it -> Set.of().equals(reads.get(it)));
      if (own.size() > 1
          && !scaled
          && model.atoms().of(part).treatment(Side.LOWER) == Treatment.QUADRATIC) {
        factors.addAll(own);
      }
    }
    return variables.stream()
        .map(Variable::name)
        .filter(factors::contains)
        .collect(toImmutableSet());
  }
}
