package org.uavc.internal.start;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;

/**
 * What a mission asks of its paths, as far as a start can make use of it.
 *
 * @param rated the stations whose rate the objective reads
 * @param readsEnergy whether the objective reads the cost of flying
 * @param readsPlaces whether a formula of the user's own reads where a UAV is
 */
record MissionTraits(Goal goal, Set<Integer> rated, boolean readsEnergy, boolean readsPlaces) {
  static MissionTraits of(Mission mission) {
    List<PlanQuantity> read = mission.objective().formula().quantities();
    Stream<PlanQuantity> compared =
        mission.all(Constraint.Comparison.class).stream().flatMap(MissionTraits::quantities);
    return new MissionTraits(
        mission.goal(),
        read.stream()
            .filter(PlanQuantity.Rate.class::isInstance)
            .map(rate -> ((PlanQuantity.Rate) rate).station())
            .collect(Collectors.toUnmodifiableSet()),
        read.stream()
            .anyMatch(
                it -> it instanceof PlanQuantity.Energy || it instanceof PlanQuantity.Propulsion),
        Stream.concat(read.stream(), compared).anyMatch(PlanQuantity.Coordinate.class::isInstance));
  }

  /** Returns what either side of a comparison reads from a plan. */
  static Stream<PlanQuantity> quantities(Constraint.Comparison comparison) {
    return Stream.of(comparison.left(), comparison.right())
        .flatMap(side -> side.quantities().stream());
  }

  /** Returns whether the objective is a formula of the user's own, of which little is known. */
  boolean isFormula() {
    return goal == Goal.MAX_FORMULA || goal == Goal.MIN_FORMULA;
  }

  /** Returns whether the objective is known to fall with every joule that flying takes. */
  boolean savesEnergy() {
    return readsEnergy && !isFormula();
  }

  /** Returns whether a longer mission is likely to be a worse one. */
  boolean prefersHaste() {
    return goal.minimizes() || goal == Goal.MAX_EFFICIENCY;
  }
}
