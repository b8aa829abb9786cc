package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Quantities;

/** Whether sorties can be measured at all: their lengths, numbers and stations. */
final class Form {
  /** No flight comes near this, and no product of a few such numbers overflows. */
  private static final double LARGEST = 1e30;

  private Form() {}

  static List<Diagnostic> faults(Mission mission, List<Sortie> sorties) {
    if (sorties.size() != mission.uavs().size()) {
      return List.of(
          Diagnostic.error(
              "malformed-plan",
              Span.wholeFile(mission.source().file()),
              "the plan flies "
                  + sorties.size()
                  + " UAVs, but the mission has "
                  + mission.uavs().size()));
    }
    List<Diagnostic> faults = new ArrayList<>();
    for (int m = 0; m < sorties.size(); m++) {
      Uav uav = mission.uavs().get(m);
      for (String flaw : flaws(mission, sorties.get(m))) {
        faults.add(Diagnostic.error("malformed-plan", uav.span(), uav.name() + " " + flaw));
      }
    }
    return faults;
  }

  private static List<String> flaws(Mission mission, Sortie sortie) {
    int slots = mission.slots();
    int stations = mission.stations().size();
    double[] power = sortie.power();
    int[] serves = sortie.serves();
    return Stream.of(
            flaw(mission, "position", sortie.position(), slots + 1),
            flaw(mission, "velocity", sortie.velocity(), slots + 1),
            flaw(mission, "acceleration", sortie.acceleration(), slots),
            flaw(mission, "power", power.length, slots, n -> sound(power[n])),
            flaw(
                mission,
                "served station",
                serves.length,
                slots,
                n -> serves[n] >= Sortie.IDLE && serves[n] < stations))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> flaw(Mission mission, String what, Vec[] vectors, int needed) {
    return flaw(
        mission, what, vectors.length, needed, n -> sound(vectors[n].x()) && sound(vectors[n].y()));
  }

  private static Optional<String> flaw(
      Mission mission, String what, int length, int needed, IntPredicate sound) {
    if (length != needed) {
      return Optional.of(
          "has "
              + length
              + " entries for its "
              + what
              + ", but "
              + mission.slots()
              + " slots need "
              + needed);
    }
    for (int n = 0; n < length; n++) {
      if (!sound.test(n)) {
        return Optional.of(
            "has no usable value for its " + what + " at " + Quantities.time(mission, n));
      }
    }
    return Optional.empty();
  }

  private static boolean sound(double number) {
    return Math.abs(number) <= LARGEST;
  }
}
