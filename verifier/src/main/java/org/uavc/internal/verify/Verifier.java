package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.plan.Margin;

/** Checks what a fleet does against a mission. */
public final class Verifier {
  private Verifier() {}

  /** Checks one sortie per UAV, in the mission's order. No input makes it throw. */
  public static Verdict check(Mission mission, List<Sortie> sorties) {
    List<Diagnostic> malformed = Form.faults(mission, sorties);
    return malformed.isEmpty()
        ? check(new Replay(mission, sorties))
        : new Verdict(0, malformed, List.of());
  }

  static Verdict check(Replay replay) {
    List<Diagnostic> faults = new ArrayList<>(Laws.faults(replay));
    // The pairs of one separation are read together, and the closest speaks for them.
    Map<Object, Reading> readings = new LinkedHashMap<>();
    Gauges gauges = new Gauges(replay);
    for (Constraint constraint : replay.mission().constraints()) {
      Object key = constraint instanceof Constraint.Separation ? constraint.span() : constraint;
      readings.merge(key, gauges.read(constraint), Reading::worse);
    }
    List<Margin> margins = new ArrayList<>();
    for (Reading reading : readings.values()) {
      margins.add(reading.margin());
      if (!reading.margin().holds()) {
        faults.add(reading.fault());
      }
    }
    return new Verdict(replay.objective(), faults, margins);
  }
}
