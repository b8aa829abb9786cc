package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.physics.Quadrature;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Rounded;
import org.uavc.internal.physics.Tolerance;
import org.uavc.plan.Margin;

/** Checks what a plan decides against a mission. */
public final class Verifier {
  private Verifier() {}

  /** Checks decisions by the mission's energy rule. No input makes it throw. */
  public static Verdict check(Mission mission, Decisions decisions) {
    List<Diagnostic> malformed = WellFormed.faults(mission, decisions);
    return malformed.isEmpty()
        ? check(new Replay(mission, decisions), Set.of())
        : Verdict.unmeasured(malformed);
  }

  /** Checks well-formed decisions, and excuses them from the lines that a scheme waives. */
  static Verdict check(Replay replay, Set<Span> waived) {
    Mission mission = replay.mission();
    List<Diagnostic> faults = new ArrayList<>(ModelLaws.faults(replay));
    List<Constraint> broken = new ArrayList<>();
    Map<List<?>, Reading> readings = new LinkedHashMap<>();
    Set<List<?>> excused = new HashSet<>();
    ConstraintChecks checks = new ConstraintChecks(replay);
    for (int i = 0; i < mission.constraints().size(); i++) {
      Constraint constraint = mission.constraints().get(i);
      Reading reading = constraint.accept(checks);
      List<?> group = group(constraint, i);
      readings.merge(group, reading, Reading::worse);
      if (waived.contains(constraint.span()) && isDecidedByPaths(constraint)) {
        excused.add(group);
      } else if (!reading.margin().holds()) {
        broken.add(constraint);
      }
    }
    List<Margin> margins = new ArrayList<>();
    readings.forEach(
        (group, reading) -> {
          margins.add(excused.contains(group) ? reading.waived() : reading.margin());
          if (!excused.contains(group) && !reading.margin().holds()) {
            faults.add(reading.fault());
          }
        });
    objectiveFault(replay).ifPresent(faults::add);
    return new Verdict(
        replay.values(mission.objective().formula()).value(0),
        faults.stream().distinct().toList(),
        List.of(),
        margins,
        broken,
        energies(replay),
        rates(replay));
  }

  private static Optional<Diagnostic> objectiveFault(Replay replay) {
    Objective objective = replay.mission().objective();
    Rounded value = replay.values(objective.formula()).at(0);
    if (!Double.isFinite(value.value())) {
      return Optional.of(new LostValue(replay).undefined(objective.formula(), 0));
    }
    double size =
        objective.summands().stream()
            .mapToDouble(summand -> Math.abs(replay.values(summand).value(0)))
            .max()
            .orElseThrow();
    return replay.checks() == Checks.EARLIER || Tolerance.bears(value.error(), size)
        ? Optional.empty()
        : Optional.of(new LostValue(replay).uncertain(objective.formula(), 0, "the objective"));
  }

  private static Map<String, Double> energies(Replay replay) {
    Map<String, Double> energies = new LinkedHashMap<>();
    List<Uav> uavs = replay.mission().uavs();
    for (int m = 0; m < uavs.size(); m++) {
      if (uavs.get(m).hasAirframe()) {
        energies.put(uavs.get(m).name(), replay.energy(m));
      }
    }
    return energies;
  }

  private static Map<String, Double> rates(Replay replay) {
    Map<String, Double> rates = new LinkedHashMap<>();
    Mission mission = replay.mission();
    for (int k = 0; k < mission.stations().size(); k++) {
      rates.put(mission.stations().get(k).name(), replay.links().rate(k, mission.whole()));
    }
    return rates;
  }

  /**
   * Returns the constraints that some paths break whatever else a plan decides. A scheme that holds
   * those paths waives them.
   */
  public static List<Constraint> brokenByPaths(
      Mission mission, double slot, List<Trajectory> paths) {
    return broken(mission, slot, paths).toList();
  }

  /** Returns what measures any limit under well-formed decisions. For one thread. */
  public static Function<Constraint, Margin> margins(Mission mission, Decisions decisions) {
    var checks = new ConstraintChecks(new Replay(mission, decisions));
    return limit -> limit.accept(checks).margin();
  }

  /**
   * Returns whether paths break no constraint by themselves. It stops at the first that they do.
   */
  public static boolean allows(Mission mission, double slot, List<Trajectory> paths) {
    return broken(mission, slot, paths).findAny().isEmpty();
  }

  private static Stream<Constraint> broken(Mission mission, double slot, List<Trajectory> paths) {
    var checks =
        new ConstraintChecks(new Replay(mission, new Decisions(slot, paths, List.of(), List.of())));
    return mission.constraints().stream()
        .filter(it -> isDecidedByPaths(it) && !it.accept(checks).margin().holds());
  }

  /**
   * Warns of each of a mission's comparisons that decisions break at the last state, which is free.
   */
  static List<Diagnostic> brokenAtLastState(Mission mission, Replay free) {
    var checks = new ConstraintChecks(free);
    List<Diagnostic> warnings = new ArrayList<>();
    for (Constraint.Comparison line : mission.all(Constraint.Comparison.class)) {
      Reading strict = line.accept(checks);
      if (!strict.margin().holds() && line.inSlots(line.window()).accept(checks).margin().holds()) {
        String message =
            "`"
                + line.span().text()
                + "` (line "
                + line.span().line()
                + ") is broken at the last state, which this plan leaves free: "
                + strict.fault().message();
        warnings.add(
            Diagnostic.warning("free-last-state", line.span(), message)
                .withHelp("ease the line, or end its window a slot sooner with `during`"));
      }
    }
    return warnings;
  }

  /** Warns of each line that holds by the plan's own energy rule, but not for the integral. */
  static List<Diagnostic> hiddenEnergy(Replay replay) {
    if (replay.rule() == Quadrature.INTEGRAL) {
      return List.of();
    }
    var charged = new ConstraintChecks(replay);
    var flown = new ConstraintChecks(replay.integrated());
    List<Diagnostic> warnings = new ArrayList<>();
    for (Constraint constraint : replay.mission().constraints()) {
      if (constraint instanceof Constraint.MaxEnergy
          || reads(constraint).anyMatch(PlanQuantity.Energy.class::isInstance)) {
        Margin own = constraint.accept(charged).margin();
        Reading integral = constraint.accept(flown);
        if (own.holds() && !integral.margin().holds()) {
          String message =
              "with energy as the integral along the path, "
                  + integral.fault().message()
                  + "; the plan's "
                  + replay.rule().label()
                  + " rule gives "
                  + Quantities.of(own.worst(), own.unit());
          warnings.add(
              Diagnostic.warning("hidden-energy", constraint.span(), message)
                  .withHelp("solve with --energy-rule integral before this plan is flown"));
        }
      }
    }
    return warnings;
  }

  /**
   * Returns whether a constraint holds or fails by the paths, whatever else a plan decides. A kind
   * that is not named here is never waived, which is the safe side.
   */
  public static boolean isDecidedByPaths(Constraint constraint) {
    return constraint instanceof Constraint.OnUav
        || (constraint instanceof Constraint.Comparison
            && reads(constraint).allMatch(PlanQuantity::isOfFlights));
  }

  private static Stream<PlanQuantity> reads(Constraint constraint) {
    return constraint instanceof Constraint.Comparison comparison
        ? Stream.of(comparison.left(), comparison.right())
            .flatMap(side -> side.quantities().stream())
        : Stream.empty();
  }

  /** The pairs of one separation share a margin, as do one station's windows of one floor. */
  private static List<?> group(Constraint constraint, int index) {
    if (constraint instanceof Constraint.RateFloor floor) {
      return List.of(floor.span(), floor.station(), floor.limit());
    }
    return constraint instanceof Constraint.Separation pair
        ? List.of(pair.span(), pair.limit())
        : List.of(index);
  }
}
