package org.uavc.internal.start;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.presolve.Definition;
import org.uavc.internal.presolve.Presolved;
import org.uavc.internal.presolve.Pulls;

/**
 * What a mission asks of its paths, as far as a start can make use of it. It follows from what the
 * formulas depend on, also by way of slack variables, and never from how the objective is spelled.
 *
 * @param rated the stations whose rate the objective wants, or a comparison reads
 * @param excused the names of the nodes whose limits a choice has switched off
 * @param sumsRates whether it adds those rates up, so that a few stations may get nearly all
 * @param savesEnergy whether it wants the cost of flying small
 * @param prefersHaste whether a longer mission is likely to be a worse one
 * @param readsPlaces whether a formula of the user's own reads where a UAV is over the ground
 * @param readsHeights whether one reads its altitude, or there are buildings to see over
 * @param recurs whether a variable's value carries over from slot to slot
 * @param cramped whether a budget leaves some UAV little but wide loops, or it flies farther in a
 *     slot than its altitude
 * @param heavyFloors whether the floors take much of what the fleet can deliver
 * @param fewSenders whether two or three UAVs have links
 */
record MissionTraits(
    Set<Integer> rated,
    Set<String> excused,
    boolean sumsRates,
    boolean savesEnergy,
    boolean prefersHaste,
    boolean readsPlaces,
    boolean readsHeights,
    boolean recurs,
    boolean cramped,
    boolean heavyFloors,
    boolean fewSenders,
    boolean hasNodes) {
  /** Floors are heavy from this part of the time that they would take from straight above. */
  private static final double HEAVY = 0.35;

  /** The budget is null without links. */
  static MissionTraits of(
      Model model, List<FlightEnvelope> envelopes, @Nullable LinkBudget budget) {
    Mission mission = model.mission();
    Presolved presolved = model.presolved();
    double[] floors = ServiceNeeds.floors(mission);
    double load =
        budget == null
            ? 0
            : IntStream.range(0, floors.length)
                .mapToDouble(k -> floors[k] / budget.overheadRate(k))
                .sum();
    Map<Boolean, List<Constraint.Comparison>> off =
        mission.all(Constraint.Comparison.class).stream()
            .filter(line -> !presolved.defines(line))
            .collect(Collectors.partitioningBy(model.ranges()::switchOff));
    Set<PlanQuantity> compared =
        off.getOrDefault(false, List.of()).stream()
            .flatMap(MissionTraits::quantities)
            .collect(Collectors.toSet());
    Pulls pulls = presolved.pulls();
    Set<PlanQuantity> small = pulls.quantities(Side.UPPER);
    Set<Integer> rated =
        Stream.concat(pulls.quantities(Side.LOWER).stream(), compared.stream())
            .map(
                it ->
                    it instanceof PlanQuantity.Delivered rate
                        ? new PlanQuantity.Rate(rate.station())
                        : it)
            .filter(PlanQuantity.Rate.class::isInstance)
            .map(rate -> ((PlanQuantity.Rate) rate).station())
            .collect(Collectors.toUnmodifiableSet());
    boolean savesEnergy =
        small.stream()
            .anyMatch(
                it -> it instanceof PlanQuantity.Energy || it instanceof PlanQuantity.Propulsion);
    Set<Axis> axes =
        presolved.order().stream()
            .flatMap(
                part ->
                    part.operation() instanceof Operation.Read read
                            && read.quantity() instanceof PlanQuantity.Coordinate coordinate
                        ? Stream.of(coordinate.axis())
                        : Stream.empty())
            .collect(Collectors.toSet());
    boolean readsPlaces = axes.contains(Axis.EAST) || axes.contains(Axis.NORTH);
    Horizon horizon = mission.horizon();
    return new MissionTraits(
        rated,
        off.getOrDefault(true, List.of()).stream()
            .flatMap(line -> line.subjects().stream())
            .collect(Collectors.toUnmodifiableSet()),
        rated.size() > 1
            && compared.stream().noneMatch(PlanQuantity.Rate.class::isInstance)
            && addsRates(mission.objective().formula(), presolved, new HashSet<>()),
        savesEnergy,
        savesEnergy || small.contains(new PlanQuantity.Duration()),
        readsPlaces,
        axes.contains(Axis.UP) || !mission.town().isEmpty(),
        presolved.order().stream().anyMatch(part -> part.operation() instanceof Operation.Previous),
        IntStream.range(0, envelopes.size())
            .anyMatch(
                m ->
                    envelopes.get(m).isLean(horizon.shortest())
                        || envelopes
                            .get(m)
                            .overshoots(horizon.shortestSlot(), mission.uavs().get(m).lowest())),
        load > HEAVY * Math.min(floors.length, envelopes.size()),
        mission.hasLinks() && envelopes.size() > 1 && envelopes.size() < 4,
        !mission.stations().isEmpty() || (readsPlaces && !mission.sites().isEmpty()));
  }

  /** Returns what either side of a comparison reads from a plan. */
  private static Stream<PlanQuantity> quantities(Constraint.Comparison comparison) {
    return Stream.of(comparison.left(), comparison.right())
        .flatMap(side -> side.quantities().stream());
  }

  /** Returns whether the objective wants every one of its stations served. */
  boolean isFair() {
    return !rated.isEmpty() && !sumsRates;
  }

  /** Returns whether some nodes may be better left out. */
  boolean choosesNodes() {
    return sumsRates || (readsPlaces && !isFair());
  }

  boolean isLean() {
    return cramped || (savesEnergy && !heavyFloors);
  }

  /**
   * Returns whether one sum takes in the rates before anything chooses among them or bends them.
   */
  private static boolean addsRates(Formula formula, Presolved presolved, Set<Formula> seen) {
    List<Formula> parts =
        formula.variable().stream()
            .boxed()
            .flatMap(v -> presolved.definition(v).stream())
            .findFirst()
            .map(Definition::formulas)
            .orElse(formula.arguments());
    long rates =
        parts.stream()
            .filter(
                part ->
                    part.operation() instanceof Operation.Read read
                        && read.quantity() instanceof PlanQuantity.Rate)
            .count();
    return (formula.operation() instanceof Operation.Sum && rates > 1)
        || parts.stream().anyMatch(part -> seen.add(part) && addsRates(part, presolved, seen));
  }
}
