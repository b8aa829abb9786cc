package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Quadrature;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Vector3;

/** Checks a plan file of any tool: that it is for this mission, holds, and states true figures. */
public final class Audit {
  /** Stated rates, times and energies this close to each other are equal, however small. */
  private static final double NEGLIGIBLE = 1e-9;

  private final PlanMatch match;
  private final Mission mission;
  private final StatedPlan plan;
  private final SchemePaths schemePaths;
  private final Checks checks;
  private final List<Diagnostic> faults = new ArrayList<>();
  private final List<Diagnostic> remarks = new ArrayList<>();

  private Audit(PlanMatch match, SchemePaths schemePaths, Checks checks) {
    this.schemePaths = schemePaths;
    this.checks = checks;
    this.match = match;
    this.mission = match.mission();
    this.plan = match.plan();
  }

  /**
   * Returns the verdict on a stated plan, by the plan's own energy rule and scheme. If an earlier
   * release wrote it and it passes that release's checks, what the current ones find is a warning.
   *
   * @throws DiagnosticException if the plan is for another mission: one with other names, slots,
   *     positions of nodes or objective
   */
  public static Verdict check(Mission mission, StatedPlan plan, SchemePaths schemePaths) {
    EnergyRule rule =
        plan.energyRule() == Quadrature.SAMPLED ? EnergyRule.SAMPLED : EnergyRule.INTEGRAL;
    PlanMatch match = PlanMatch.of(mission.with(rule), plan);
    Verdict verdict = new Audit(match, schemePaths, Checks.CURRENT).verdict();
    boolean excused =
        !verdict.holds()
            && plan.checks() == Checks.EARLIER
            && new Audit(match, schemePaths, Checks.EARLIER).verdict().holds();
    return excused ? verdict.outdated(Span.wholeFile(plan.file())) : verdict;
  }

  private Verdict verdict() {
    sameProblem();
    Decisions decisions = match.decisions();
    wholeSchedule();
    faults.addAll(WellFormed.faults(mission, decisions));
    if (!faults.isEmpty()) {
      return Verdict.unmeasured(faults);
    }
    boolean free = plan.freeLastState() || checks == Checks.EARLIER;
    Replay replay =
        new Replay(
            free ? mission.withFreeLastState() : mission, decisions, plan.energyRule(), checks);
    Optional<Diagnostic> departure =
        checks == Checks.EARLIER
            ? Optional.empty()
            : new SchemeCheck(match, schemePaths).departure(decisions);
    departure.ifPresent(remarks::add);
    Verdict verdict = Verifier.check(replay, departure.isEmpty() ? match.waived() : Set.of());
    if (free) {
      remarks.addAll(Verifier.brokenAtLastState(mission, replay));
    }
    faults.addAll(verdict.faults());
    idlePower(replay);
    figures(replay, verdict.objective());
    remarks.addAll(Verifier.hiddenEnergy(replay));
    notes(verdict);
    return verdict.with(faults, remarks);
  }

  private void sameProblem() {
    String kind = plan.kind();
    // Any objective is a formula, so a plan may call it one.
    String asFormula = (mission.goal().minimizes() ? Goal.MIN_FORMULA : Goal.MAX_FORMULA).kind();
    if (kind != null && !kind.equals(mission.goal().kind()) && !kind.equals(asFormula)) {
      throw match.another("its objective is " + kind + ", the mission's " + mission.goal().kind());
    }
    plan.stations().forEach(station -> samePlace("station", station));
    plan.sites().forEach(site -> samePlace("site", site));
  }

  private void samePlace(String kind, StatedPlan.StatedNode stated) {
    Track track = mission.ground(node(stated)).track();
    double gap = stated.position() == null ? 0 : gap(stated.position(), track.at(0));
    for (int n = 0; n < stated.track().size(); n++) {
      gap = Math.max(gap, gap(stated.track().get(n), track.at(n * match.stated().slot())));
    }
    if (!(gap <= Tolerance.POSITION)) {
      throw match.another(
          "its "
              + kind
              + " "
              + stated.name()
              + " lies "
              + Quantities.of(gap, "m")
              + " from the mission's");
    }
  }

  private static double gap(Vector3 stated, Vec3 place) {
    return place
        .minus(new Vec3(stated.x(), stated.y(), Double.isNaN(stated.z()) ? place.z() : stated.z()))
        .norm();
  }

  /** Finds what the decisions would leave out in silence: unknown names, and lists cut short. */
  private void wholeSchedule() {
    NodeNames names = match.stated().names();
    Set<String> strangers = new HashSet<>();
    for (ScheduledLink link : match.stated().links()) {
      if (names.index(NodeRef.Kind.UAV, link.uav()) < 0 && strangers.add(link.uav())) {
        faults.add(
            inFile(
                "malformed-plan",
                "a transmission names " + link.uav() + ", which is no UAV of the mission"));
      } else if (names.index(NodeRef.Kind.STATION, link.station()) < 0
          && strangers.add(link.uav())) {
        faults.add(
            inFile(
                "malformed-plan",
                link.uav() + " serves " + link.station() + ", which is no station of the mission"));
      }
    }
    for (int m = 0; m < mission.uavs().size() && plan.transmissions().isEmpty(); m++) {
      StatedPlan.StatedFlight flight = match.stated().flight(m);
      if (!flight.power().isEmpty() || !flight.serves().isEmpty()) {
        perSlot(m, "power", flight.power());
        perSlot(m, "served station", flight.serves());
      }
    }
  }

  private void perSlot(int uav, String what, List<?> list) {
    if (list.size() != mission.slots()) {
      faults.add(
          WellFormed.wrongLength(
              mission, mission.uavs().get(uav), what, list.size(), mission.slots()));
    }
  }

  private void idlePower(Replay replay) {
    for (int m = 0; m < mission.uavs().size() && plan.transmissions().isEmpty(); m++) {
      StatedPlan.StatedFlight flight = match.stated().flight(m);
      int[] slots =
          IntStream.range(0, flight.power().size())
              .filter(n -> flight.power().get(n) != 0 && flight.serves().get(n).isEmpty())
              .toArray();
      if (slots.length > 0) {
        String power = Quantities.of(flight.power().get(slots[0]), "W");
        faults.add(
            ModelLaws.breach(
                replay, m, "idle-power", slots, "transmits " + power + " while it serves nobody"));
      }
    }
  }

  private void figures(Replay replay, double objective) {
    for (int m = 0; m < mission.uavs().size(); m++) {
      StatedPlan.StatedFlight flight = match.stated().flight(m);
      Uav uav = mission.uavs().get(m);
      if (uav.hasAirframe()) {
        misstated("the energy of " + uav.name(), flight.energy(), replay.energy(m), "J", NEGLIGIBLE)
            .ifPresent(message -> report(message, PathCompletion.isFitted(flight)));
      }
    }
    for (StatedPlan.StatedNode station : plan.stations()) {
      int k = node(station).index();
      LinkReplay links = replay.links();
      misstated(
              "the rate of " + station.name(),
              station.rate(),
              links.rate(k, mission.whole()),
              "bps/Hz",
              NEGLIGIBLE)
          .ifPresent(message -> report(message, false));
      misstated(
              "the time connected of " + station.name(),
              station.connected(),
              links.connected(k),
              "s",
              NEGLIGIBLE)
          .ifPresent(message -> report(message, false));
    }
    boolean restsOnFit =
        isFitted()
            && mission.objective().formula().quantities().stream()
                .anyMatch(it -> it.source() == PlanQuantity.Source.MOTION);
    // A formula may be in watts received, so that no size is negligible.
    boolean anyScale = mission.goal() == Goal.MAX_FORMULA || mission.goal() == Goal.MIN_FORMULA;
    misstated(
            "the objective",
            plan.value(),
            objective,
            mission.objective().unit(),
            anyScale ? 0 : NEGLIGIBLE)
        .ifPresent(message -> report(message, restsOnFit));
  }

  private static Optional<String> misstated(
      String what, @Nullable Double stated, double actual, String unit, double negligible) {
    return stated != null
            && Double.isFinite(actual)
            && !(Math.abs(stated - actual)
                <= Math.max(negligible, Tolerance.RELATIVE * Math.abs(actual)))
        ? Optional.of(
            "the plan gives "
                + what
                + " as "
                + Quantities.precisely(stated, unit)
                + ", but it is "
                + Quantities.precisely(actual, unit))
        : Optional.empty();
  }

  /** A figure that rests on velocities which we had to guess proves nothing against the plan. */
  private void report(String misstatement, boolean restsOnFit) {
    if (restsOnFit) {
      remarks.add(
          Diagnostic.warning(
              "misstated-figure",
              Span.wholeFile(plan.file()),
              misstatement + " with the fitted velocities"));
    } else {
      faults.add(inFile("misstated-figure", misstatement));
    }
  }

  private void notes(Verdict verdict) {
    Span file = Span.wholeFile(plan.file());
    if (isFitted()) {
      remarks.add(
          Diagnostic.note(
                  "fitted-path",
                  file,
                  "the plan gives positions alone, so velocities were fitted to them")
              .withHelp("add `velocity_mps` to have exactly your flight checked"));
    }
    Map<String, String> renamed = match.stated().names().renamed();
    renamed.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                remarks.add(
                    Diagnostic.note(
                        "former-name",
                        file,
                        "the plan uses former names of stations: "
                            + first.getKey()
                            + " is now "
                            + first.getValue()
                            + (renamed.size() > 1
                                ? ", and so on for " + (renamed.size() - 1) + " more"
                                : ""))));
    verdict
        .waived()
        .forEach(
            line ->
                remarks.add(
                    Diagnostic.warning(
                        "waived-line",
                        line,
                        "the scheme's held path breaks this line, so it is waived")));
  }

  private boolean isFitted() {
    return plan.uavs().stream().anyMatch(PathCompletion::isFitted);
  }

  private NodeRef node(StatedPlan.StatedNode stated) {
    return match.stated().names().find(stated.name()).orElseThrow();
  }

  private Diagnostic inFile(String code, String message) {
    return Diagnostic.error(code, Span.wholeFile(plan.file()), message);
  }
}
