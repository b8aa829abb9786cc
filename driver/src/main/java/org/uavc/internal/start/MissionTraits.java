package org.uavc.internal.start;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 * @param tightBudget whether a budget leaves some UAV little but wide loops
 * @param longSlots whether some UAV must fly farther in a slot than its altitude
 * @param heavyFloors whether the floors take much of what the fleet can deliver
 */
record MissionTraits(
    Goal goal,
    Set<Integer> rated,
    boolean readsEnergy,
    boolean readsPlaces,
    boolean tightBudget,
    boolean longSlots,
    boolean heavyFloors) {
  /** Floors are heavy from this part of the time that they would take from straight above. */
  private static final double HEAVY = 0.35;

  /** The budget is null without links. */
  static MissionTraits of(
      Mission mission, List<FlightEnvelope> envelopes, @Nullable LinkBudget budget) {
    double[] floors = ServiceNeeds.floors(mission);
    double load =
        budget == null
            ? 0
            : IntStream.range(0, floors.length)
                .mapToDouble(k -> floors[k] / budget.overheadRate(k))
                .sum();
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
        Stream.concat(read.stream(), compared).anyMatch(PlanQuantity.Coordinate.class::isInstance),
        envelopes.stream().anyMatch(envelope -> envelope.isLean(mission.horizon().shortest())),
        IntStream.range(0, envelopes.size())
            .anyMatch(
                m ->
                    envelopes
                        .get(m)
                        .overshoots(
                            mission.horizon().shortestSlot(), mission.uavs().get(m).lowest())),
        load > HEAVY * Math.min(floors.length, envelopes.size()));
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

  /**
   * Returns whether the objective adds the stations' rates up, so that a few may get nearly all.
   */
  boolean sumsRates() {
    return goal == Goal.MAX_SUM_RATE || goal == Goal.MAX_EFFICIENCY;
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
