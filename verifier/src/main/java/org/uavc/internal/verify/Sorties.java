package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** Release 1's sorties as decisions, for the callers that still have them. */
final class Sorties {
  private Sorties() {}

  static Decisions decisions(Mission mission, List<Sortie> sorties) {
    List<Trajectory> paths = new ArrayList<>();
    List<Transmission> sent = new ArrayList<>();
    for (int m = 0; m < sorties.size(); m++) {
      Sortie it = sorties.get(m);
      paths.add(
          new Trajectory(
              lift(it.position(), mission.uavs().get(m).lowest()),
              lift(it.velocity(), 0),
              lift(it.acceleration(), 0)));
      for (int n = 0; n < it.serves().length; n++) {
        if (it.serves()[n] != Sortie.IDLE) {
          sent.add(new Transmission(n, 0, 1, m, it.serves()[n], it.power()[n]));
        }
      }
    }
    return new Decisions(mission.slot(), paths, sent, List.of());
  }

  static List<Sortie> of(Decisions decisions) {
    List<Sortie> sorties = new ArrayList<>();
    for (Trajectory path : decisions.trajectories()) {
      int[] serves = new int[path.acceleration().length];
      Arrays.fill(serves, Sortie.IDLE);
      sorties.add(
          new Sortie(
              level(path.position()),
              level(path.velocity()),
              level(path.acceleration()),
              new double[serves.length],
              serves));
    }
    for (Transmission sent : decisions.transmissions()) {
      sorties.get(sent.uav()).serves()[sent.slot()] = sent.station();
      sorties.get(sent.uav()).power()[sent.slot()] = sent.power();
    }
    return sorties;
  }

  private static Vec3[] lift(Vec[] vectors, double z) {
    return Arrays.stream(vectors).map(it -> Vec3.of(it, z)).toArray(Vec3[]::new);
  }

  private static Vec[] level(Vec3[] vectors) {
    return Arrays.stream(vectors).map(Vec3::horizontal).toArray(Vec[]::new);
  }
}
