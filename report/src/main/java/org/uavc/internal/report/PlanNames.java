package org.uavc.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.figure.Wording;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Plan;

/** Names saved plans for a legend, by what tells them apart. */
public final class PlanNames {
  private PlanNames() {}

  /**
   * Returns a name for each plan, no two alike.
   *
   * @param files where each plan came from, which names those that nothing else does
   */
  public static List<String> of(List<Plan> plans, List<String> files) {
    var facets = new ArrayList<Function<Plan, String>>();
    facets.add(plan -> plan.scene().title());
    facets.add(plan -> plan.run().method());
    var params = new TreeSet<String>();
    plans.forEach(plan -> params.addAll(plan.scene().parameters().keySet()));
    for (String param : params) {
      facets.add(
          plan ->
              plan.scene().parameters().containsKey(param)
                  ? param + " = " + plan.scene().parameters().get(param)
                  : "");
    }
    facets.add(plan -> "seed " + plan.run().seed());
    facets.add(plan -> plan.run().convex().backend());
    boolean withSchemes = plans.stream().anyMatch(plan -> plan.scheme() != null);
    var names = new ArrayList<String>();
    for (Plan plan : plans) {
      AppliedScheme scheme = plan.scheme();
      names.add(scheme != null ? scheme.name() : withSchemes ? Wording.OWN_PLAN : "");
    }
    for (Function<Plan, String> facet : facets) {
      refine(names, plans.stream().map(facet).toList());
    }
    refine(names, files);
    refine(names, IntStream.rangeClosed(1, plans.size()).mapToObj(Integer::toString).toList());
    return names;
  }

  /** Adds words to the names, if that tells more of them apart. */
  private static void refine(List<String> names, List<String> words) {
    List<String> longer =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Stream.of(names.get(i), words.get(i))
                        .filter(it -> !it.isEmpty())
                        .collect(Collectors.joining(", ")))
            .toList();
    if (Set.copyOf(longer).size() > Set.copyOf(names).size()) {
      Collections.copy(names, longer);
    }
  }
}
