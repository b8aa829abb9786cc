package org.uavc.internal.iterate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;

/** Paths that meet the pins, and a schedule, with what they deliver. Immutable. */
public final class Iterate {
  private final Model model;
  private final List<Spline> paths;
  private final Schedule schedule;
  private final double[] energies;
  private final double[] meanRates;
  // By slot, share and link; already multiplied by the share's part.
  private final double[][][] linkRates;

  public Iterate(Model model, List<Spline> paths, Schedule schedule) {
    this.model = model;
    this.paths = List.copyOf(paths);
    this.schedule = schedule;
    Mission mission = model.mission();
    energies = new double[paths.size()];
    Arrays.setAll(energies, m -> PowerModel.energy(mission.uavs().get(m).airframe(), paths.get(m)));
    meanRates = new double[mission.stations().size()];
    linkRates = new double[mission.slots()][][];
    for (int n = 0; n < linkRates.length; n++) {
      List<Schedule.Share> shares = schedule.in(n);
      Vec[] positions = positions(n);
      linkRates[n] = new double[shares.size()][];
      for (int s = 0; s < shares.size(); s++) {
        LinkPattern pattern = shares.get(s).pattern();
        double[] rates = model.radio().rates(pattern, positions);
        for (int link = 0; link < rates.length; link++) {
          rates[link] *= shares.get(s).part();
          meanRates[pattern.station()[link]] += rates[link] / linkRates.length;
        }
        linkRates[n][s] = rates;
      }
    }
  }

  public Model model() {
    return model;
  }

  public Mission mission() {
    return model.mission();
  }

  public List<Spline> paths() {
    return paths;
  }

  public Spline path(int uav) {
    return paths.get(uav);
  }

  public Schedule schedule() {
    return schedule;
  }

  public Iterate with(Schedule other) {
    return new Iterate(model, paths, other);
  }

  /** Returns where every UAV is at a state. */
  public Vec[] positions(int state) {
    Vec[] positions = new Vec[paths.size()];
    for (int m = 0; m < positions.length; m++) {
      positions[m] = paths.get(m).position(state);
    }
    return positions;
  }

  public double energy(int uav) {
    return energies[uav];
  }

  /** Returns a station's average rate over the mission. */
  public double rate(int station) {
    return meanRates[station];
  }

  /** Returns a station's average rate over a window. */
  public double rate(int station, Window window) {
    if (window.slots() == linkRates.length) {
      return meanRates[station];
    }
    double sum = 0;
    for (int n = window.first(); n < window.last(); n++) {
      for (int s = 0; s < linkRates[n].length; s++) {
        int[] served = schedule.in(n).get(s).pattern().station();
        for (int link = 0; link < served.length; link++) {
          sum += served[link] == station ? linkRates[n][s][link] : 0;
        }
      }
    }
    return sum / window.slots();
  }

  /** Returns the mission's objective in its own unit. It is a claim until verified. */
  public double objective() {
    Mission mission = mission();
    List<Station> stations = mission.stations();
    IntStream each = IntStream.range(0, meanRates.length);
    return switch (mission.goal()) {
      case MAX_MIN_RATE ->
          each.mapToDouble(k -> meanRates[k] / stations.get(k).weight()).min().orElseThrow();
      case MAX_SUM_RATE -> each.mapToDouble(k -> meanRates[k] * stations.get(k).weight()).sum();
      case MIN_SUM_ENERGY -> Arrays.stream(energies).sum();
      case MIN_MAX_ENERGY -> Arrays.stream(energies).max().orElseThrow();
      case MAX_EFFICIENCY ->
          Arrays.stream(meanRates).sum()
              * requireNonNull(mission.channel().bandwidth())
              * mission.duration()
              / Arrays.stream(energies).sum();
    };
  }

  /** Returns the objective with the sign that makes more better. */
  public double merit() {
    return mission().goal().minimizes() ? -objective() : objective();
  }

  /** Returns the flights, with each slot given whole to its leading pattern. */
  public List<Sortie> sorties() {
    int slots = linkRates.length;
    List<Sortie> sorties = new ArrayList<>();
    for (Spline path : paths) {
      Sortie sortie =
          new Sortie(
              new Vec[slots + 1],
              new Vec[slots + 1],
              new Vec[slots],
              new double[slots],
              new int[slots]);
      Arrays.setAll(sortie.position(), path::position);
      Arrays.setAll(sortie.velocity(), path::velocity);
      Arrays.setAll(sortie.acceleration(), path::acceleration);
      Arrays.fill(sortie.serves(), Sortie.IDLE);
      sorties.add(sortie);
    }
    for (int n = 0; n < slots; n++) {
      LinkPattern pattern = schedule.leading(n);
      for (int link = 0; link < pattern.links(); link++) {
        Sortie sortie = sorties.get(pattern.uav()[link]);
        sortie.serves()[n] = pattern.station()[link];
        sortie.power()[n] = pattern.power()[link];
      }
    }
    return sorties;
  }
}
