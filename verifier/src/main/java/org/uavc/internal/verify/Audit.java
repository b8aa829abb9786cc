package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;
import org.uavc.plan.Vector3;

/** Checks a plan file of any tool: that it is for this mission, holds, and states true figures. */
public final class Audit {
  /** Stated figures this close to each other are equal, however small. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Mission mission;
  private final StatedPlan plan;
  private final List<Diagnostic> faults = new ArrayList<>();

  private Audit(Mission mission, StatedPlan plan) {
    this.mission = mission;
    this.plan = plan;
  }

  /**
   * Returns the verdict on a stated plan.
   *
   * @throws DiagnosticException if the plan is for another mission: one with other names, slots,
   *     station positions or objective
   */
  public static Verdict check(Mission mission, StatedPlan plan) {
    return new Audit(mission, plan).verdict();
  }

  private Verdict verdict() {
    Fit fit = new Fit(mission, plan);
    List<StatedPlan.Track> tracks = fit.tracks();
    List<StatedPlan.Site> sites = fit.sites();
    sameProblem(fit, sites);
    List<Sortie> sorties = fit.sorties();
    knownStations(tracks);
    if (faults.isEmpty()) {
      faults.addAll(Form.faults(mission, sorties));
    }
    if (!faults.isEmpty()) {
      return new Verdict(0, faults, List.of());
    }
    Replay replay = new Replay(mission, sorties);
    Verdict verdict = Verifier.check(replay);
    faults.addAll(verdict.faults());
    for (int m = 0; m < tracks.size(); m++) {
      Uav uav = mission.uavs().get(m);
      StatedPlan.Track track = tracks.get(m);
      level(uav, "altitude", track.position(), uav.altitude(), "m", Tolerance.POSITION);
      level(uav, "vertical velocity", track.velocity(), 0, "m/s", Tolerance.VELOCITY);
      level(
          uav,
          "vertical acceleration",
          track.acceleration(),
          0,
          "m/s^2",
          Tolerance.VELOCITY / mission.slot());
      figure("the energy of " + uav.name(), track.energy(), replay.energy(m), "J");
    }
    for (int k = 0; k < sites.size(); k++) {
      StatedPlan.Site site = sites.get(k);
      figure("the rate of " + site.name(), site.rate(), replay.rate(k), "bps/Hz");
      figure("the time connected of " + site.name(), site.connected(), replay.connected(k), "s");
    }
    figure("the objective", plan.value(), verdict.objective(), mission.objective().unit());
    return new Verdict(verdict.objective(), faults, verdict.margins());
  }

  private void sameProblem(Fit fit, List<StatedPlan.Site> sites) {
    if (plan.kind() != null && !plan.kind().equals(mission.goal().kind())) {
      throw fit.another(
          "its objective is " + plan.kind() + ", the mission's " + mission.goal().kind());
    }
    for (int k = 0; k < sites.size(); k++) {
      Vector3 stated = sites.get(k).position();
      Station station = mission.stations().get(k);
      if (stated != null) {
        double gap =
            Math.hypot(new Vec(stated.x(), stated.y()).distance(station.position()), stated.z());
        if (!(gap <= Tolerance.POSITION)) {
          throw fit.another(
              "its station "
                  + station.name()
                  + " lies "
                  + Quantities.of(gap, "m")
                  + " from the mission's");
        }
      }
    }
  }

  private void knownStations(List<StatedPlan.Track> tracks) {
    Set<String> known = mission.stations().stream().map(Station::name).collect(Collectors.toSet());
    for (StatedPlan.Track track : tracks) {
      track.serves().stream()
          .flatMap(Optional::stream)
          .filter(name -> !known.contains(name))
          .findFirst()
          .ifPresent(
              name ->
                  inFile(
                      "malformed-plan",
                      track.name() + " serves " + name + ", which is no station of the mission"));
    }
  }

  private void level(
      Uav uav, String what, List<Vector3> vectors, double height, String unit, double tolerance) {
    for (int n = 0; n < vectors.size(); n++) {
      double z = vectors.get(n).z();
      if (!(Math.abs(z - height) <= tolerance)) {
        faults.add(
            Diagnostic.error(
                "broken-altitude",
                uav.span(),
                "the "
                    + what
                    + " of "
                    + uav.name()
                    + " is "
                    + Quantities.precisely(z, unit)
                    + " at "
                    + Quantities.time(mission, n)
                    + ", not "
                    + Quantities.precisely(height, unit)));
        return;
      }
    }
  }

  private void figure(String what, @Nullable Double stated, double actual, String unit) {
    if (stated != null
        && !(Math.abs(stated - actual) <= Math.max(NEGLIGIBLE, Tolerance.RELATIVE * actual))) {
      inFile(
          "misstated-figure",
          "the plan gives "
              + what
              + " as "
              + Quantities.precisely(stated, unit)
              + ", but it is "
              + Quantities.precisely(actual, unit));
    }
  }

  private void inFile(String code, String message) {
    faults.add(Diagnostic.error(code, Span.wholeFile(plan.file()), message));
  }
}
