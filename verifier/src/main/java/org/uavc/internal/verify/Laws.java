package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;

/** The rules of the model that no mission has to state. Each is reported at its first breach. */
final class Laws {
  private final Replay replay;
  private final Mission mission;
  private final List<Diagnostic> faults = new ArrayList<>();

  private Laws(Replay replay) {
    this.replay = replay;
    this.mission = replay.mission();
  }

  static List<Diagnostic> faults(Replay replay) {
    Laws laws = new Laws(replay);
    for (int m = 0; m < replay.mission().uavs().size(); m++) {
      laws.motion(m);
      laws.power(m);
    }
    laws.oneUavPerStation();
    return laws.faults;
  }

  private void motion(int uav) {
    Sortie sortie = replay.sortie(uav);
    double slot = mission.slot();
    IntToDoubleFunction jump =
        n -> replay.arc(uav, n, mission.whole()).seenFrom(sortie.position()[n + 1]).at(slot).norm();
    IntToDoubleFunction jerk =
        n ->
            replay.arc(uav, n, mission.whole()).velocityAt(slot).distance(sortie.velocity()[n + 1]);
    forbid(
        uav,
        "broken-motion",
        n -> jump.applyAsDouble(n) > Tolerance.POSITION,
        n ->
            "ends "
                + Quantities.of(jump.applyAsDouble(n), "m")
                + " from the position to which its velocity and acceleration lead");
    forbid(
        uav,
        "broken-motion",
        n -> jerk.applyAsDouble(n) > Tolerance.VELOCITY,
        n ->
            "ends "
                + Quantities.of(jerk.applyAsDouble(n), "m/s")
                + " off the velocity to which its acceleration leads");
  }

  private void power(int uav) {
    double[] power = replay.sortie(uav).power();
    int[] serves = replay.sortie(uav).serves();
    forbid(
        uav,
        "negative-power",
        n -> power[n] < 0,
        n -> "has a negative power, " + Quantities.of(power[n], "W") + ",");
    forbid(
        uav,
        "idle-power",
        n -> power[n] > 0 && serves[n] == Sortie.IDLE,
        n -> "transmits " + Quantities.of(power[n], "W") + " while it serves nobody");
  }

  private void forbid(int uav, String code, IntPredicate broken, IntFunction<String> what) {
    int[] slots = IntStream.range(0, mission.slots()).filter(broken).toArray();
    if (slots.length > 0) {
      Uav culprit = mission.uavs().get(uav);
      String others = slots.length > 1 ? " (the first of " + slots.length + " such slots)" : "";
      faults.add(
          Diagnostic.error(
              code,
              culprit.span(),
              culprit.name() + " " + what.apply(slots[0]) + inSlot(slots[0]) + others));
    }
  }

  private void oneUavPerStation() {
    int[] lastSlot = new int[mission.stations().size()];
    int[] lastUav = new int[lastSlot.length];
    Arrays.fill(lastSlot, -1);
    BitSet reported = new BitSet();
    for (int n = 0; n < mission.slots(); n++) {
      for (int m = 0; m < mission.uavs().size(); m++) {
        int k = replay.sortie(m).serves()[n];
        if (k == Sortie.IDLE) {
          continue;
        }
        if (lastSlot[k] == n && !reported.get(k)) {
          reported.set(k);
          Station station = mission.stations().get(k);
          String both =
              mission.uavs().get(lastUav[k]).name() + " and " + mission.uavs().get(m).name();
          faults.add(
              Diagnostic.error(
                  "shared-station",
                  station.span(),
                  both + " both serve " + station.name() + inSlot(n)));
        }
        lastSlot[k] = n;
        lastUav[k] = m;
      }
    }
  }

  private String inSlot(int slot) {
    return " in the slot " + Quantities.when(mission, new Window(slot, slot + 1));
  }
}
