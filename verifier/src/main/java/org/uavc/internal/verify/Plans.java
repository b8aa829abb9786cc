package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.physics.Tolerance;
import org.uavc.internal.proof.Bounds;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.ScheduledLink;

/** Between decisions and the public plan. */
public final class Plans {
  /** A bound is the exact model's, so a plan that uses the tolerances may pass it by this share. */
  private static final double WITHIN_TOLERANCES = 1e-4;

  private Plans() {}

  /**
   * Verifies decisions, and makes a plan of the verifier's figures. If they hold only with the last
   * state free, the plan says so and warns.
   *
   * @param claimed the value of the paper's last (P4), for that method alone
   * @throws IllegalArgumentException if the decisions do not hold
   */
  public static Plan assemble(
      Mission mission, Decisions decisions, Plan.Status status, @Nullable Double claimed, Run run) {
    return assemble(mission, decisions, status, claimed, run, null);
  }

  /**
   * Does the same for a scheme.
   *
   * @param mission the mission under the scheme's constraints, with the waived ones among them
   * @param waived what {@link Verifier#brokenByPaths} gives for the scheme's held paths
   */
  public static Plan assemble(
      Mission mission,
      Decisions decisions,
      Plan.Status status,
      @Nullable Double claimed,
      Run run,
      Scheme scheme,
      List<Constraint> waived) {
    List<Span> lines = waived.stream().map(Constraint::span).distinct().toList();
    return assemble(
        mission, decisions, status, claimed, run, new AppliedScheme(scheme.name(), lines));
  }

  /** Does the same, given the lines that a scheme waives, or no scheme. */
  public static Plan assemble(
      Mission mission,
      Decisions decisions,
      Plan.Status status,
      @Nullable Double claimed,
      Run run,
      @Nullable AppliedScheme scheme) {
    refuse(WellFormed.faults(mission, decisions));
    Set<Span> waived = scheme == null ? Set.of() : Set.copyOf(scheme.waived());
    Replay replay = new Replay(mission, tidied(mission, decisions));
    Verdict verdict = Verifier.check(replay, waived);
    List<Diagnostic> warnings = new ArrayList<>();
    boolean free = !verdict.holds() && mission.limitsLastState();
    if (free) {
      replay = new Replay(mission.withFreeLastState(), replay.decisions());
      verdict = Verifier.check(replay, waived);
      warnings.addAll(Verifier.brokenAtLastState(mission, replay));
    }
    refuse(verdict.faults());
    warnings.addAll(Verifier.hiddenEnergy(replay));
    Objective objective = mission.objective();
    Double bound = waived.isEmpty() ? bound(mission, verdict.objective()) : null;
    PlanParts parts = new PlanParts(replay);
    List<ScheduledLink> links = parts.transmissions();
    Plan plan =
        new Plan(
            status,
            decisions.slot(),
            new Plan.Objective(
                objective.goal().kind(),
                verdict.objective(),
                objective.unit(),
                bound,
                claimed,
                objective.span().text()),
            parts.flights(links),
            parts.stations(),
            verdict.margins(),
            SceneOfMission.of(mission),
            run,
            PlanVersion.of(mission),
            mission.energyRule().label(),
            links,
            parts.variables(),
            parts.shown(),
            parts.sites(),
            scheme,
            warnings.stream().map(Diagnostic::message).toList(),
            Checks.NUMBER,
            free);
    return plan.withSurroundings(PlanSurroundings.of(replay, plan));
  }

  /**
   * Returns what a plan decides as a plan of another mission, if it holds there by that mission's
   * energy rule. A scheme's plan stays one, with those of its waived lines that it still breaks;
   * {@link Audit} tells whether it follows the scheme's path.
   */
  public static Optional<Plan> reassemble(Mission mission, Plan plan, Run run) {
    try {
      PlanMatch match = PlanMatch.of(mission, StatedPlan.of(plan.scene().file(), plan));
      Mission own = match.mission();
      Decisions decisions = match.decisions();
      if (!WellFormed.faults(own, decisions).isEmpty()) {
        return Optional.empty();
      }
      Set<Span> waivable = match.waived();
      Mission read = plan.freeLastState() ? own.withFreeLastState() : own;
      Verdict verdict = Verifier.check(new Replay(read, decisions), waivable);
      AppliedScheme scheme =
          plan.scheme() == null ? null : new AppliedScheme(plan.scheme().name(), verdict.waived());
      Double claimed = run.equals(plan.run()) ? plan.objective().claimed() : null;
      return verdict.holds()
          ? Optional.of(assemble(own, decisions, plan.status(), claimed, run, scheme))
          : Optional.empty();
    } catch (DiagnosticException forAnotherMission) {
      return Optional.empty();
    }
  }

  /**
   * Returns what any plan decides as a start for a search, on the plan's own slots. Links and
   * variables that the mission lacks are dropped, and a variable that the plan lacks has no values.
   *
   * @throws DiagnosticException if the plan lacks one of the mission's UAVs, or is malformed
   */
  public static Decisions start(Mission mission, StatedPlan plan) {
    return new StatedDecisions(mission, plan).asStart();
  }

  /** Takes out what rounding left in the links, so that no reader needs our tolerances. */
  private static Decisions tidied(Mission mission, Decisions decisions) {
    // Under a floor on power, a reader could take a silent link for one that is too weak.
    boolean floored = !mission.all(Constraint.MinPower.class).isEmpty();
    List<Transmission> links = new ArrayList<>();
    for (Transmission it : decisions.transmissions()) {
      if (Math.abs(it.share()) >= Tolerance.ROUNDING && !(floored && it.power() == 0)) {
        double begin =
            Math.abs(it.begin()) <= Tolerance.ROUNDING
                    && (it.begin() < 0 || !mission.access().sharedSlots())
                ? 0
                : it.begin();
        double share =
            begin == 0 && Math.abs(it.share() - 1) <= Tolerance.ROUNDING ? 1 : it.share();
        links.add(new Transmission(it.slot(), begin, share, it.uav(), it.station(), it.power()));
      }
    }
    return new Decisions(decisions.slot(), decisions.trajectories(), links, decisions.variables());
  }

  private static void refuse(List<Diagnostic> faults) {
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException("the plan fails verification: " + faults.get(0).message());
    }
  }

  private static @Nullable Double bound(Mission mission, double value) {
    OptionalDouble proved = Bounds.of(mission);
    if (proved.isEmpty()) {
      return null;
    }
    double bound = proved.getAsDouble();
    double beyond = mission.goal().minimizes() ? bound - value : value - bound;
    return beyond > 0 && beyond <= WITHIN_TOLERANCES * Math.abs(value) ? value : bound;
  }
}
