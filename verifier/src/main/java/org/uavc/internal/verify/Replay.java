package org.uavc.internal.verify;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Arc;
import org.uavc.internal.physics.Propulsion;
import org.uavc.internal.physics.Radio;

/** What well-formed sorties deliver and cost. */
final class Replay {
  private final Mission mission;
  private final List<Sortie> sorties;

  /** By UAV and slot. */
  private final double[][] linkRate;

  /** By UAV and slot. */
  private final double[][] propulsion;

  private final double[] energy;
  private final double[] rate;
  private final int[] slotsServed;

  Replay(Mission mission, List<Sortie> sorties) {
    this.mission = mission;
    this.sorties = sorties;
    linkRate = new double[sorties.size()][mission.slots()];
    propulsion = new double[sorties.size()][mission.slots()];
    energy = new double[sorties.size()];
    rate = new double[mission.stations().size()];
    slotsServed = new int[rate.length];
    for (int m = 0; m < sorties.size(); m++) {
      fly(m);
      transmit(m);
    }
  }

  private void fly(int uav) {
    Airframe airframe = mission.uavs().get(uav).airframe();
    Vec[] velocity = sortie(uav).velocity();
    energy[uav] =
        Propulsion.speedGain(airframe, velocity[0].norm(), velocity[mission.slots()].norm());
    for (int n = 0; n < mission.slots(); n++) {
      propulsion[uav][n] =
          Propulsion.power(airframe, velocity[n].norm(), sortie(uav).acceleration()[n].norm());
      energy[uav] += mission.slot() * propulsion[uav][n];
    }
  }

  private void transmit(int uav) {
    for (int n = 0; n < mission.slots(); n++) {
      int station = sortie(uav).serves()[n];
      if (station != Sortie.IDLE) {
        double interference = 0;
        for (int other = 0; other < sorties.size(); other++) {
          interference += other == uav ? 0 : heard(station, other, n);
        }
        linkRate[uav][n] = Radio.rate(mission.channel(), heard(station, uav, n), interference);
        rate[station] += linkRate[uav][n] / mission.slots();
        slotsServed[station]++;
      }
    }
  }

  /** A negative power is a fault of its own, and counts as silence here. */
  private double heard(int station, int uav, int slot) {
    return Radio.received(
        mission.channel(),
        Math.max(0, sortie(uav).power()[slot]),
        mission.uavs().get(uav).altitude(),
        sortie(uav).position()[slot].distance(mission.stations().get(station).position()));
  }

  Mission mission() {
    return mission;
  }

  Sortie sortie(int uav) {
    return sorties.get(uav);
  }

  /** Returns a UAV's flight from a state: through its slot, or the instant that ends the window. */
  Arc arc(int uav, int state, Window window) {
    Sortie sortie = sortie(uav);
    boolean ends = state == window.last();
    return new Arc(
        sortie.position()[state],
        sortie.velocity()[state],
        ends ? Vec.ZERO : sortie.acceleration()[state],
        state * mission.slot(),
        ends ? 0 : mission.slot());
  }

  double energy(int uav) {
    return energy[uav];
  }

  List<Double> propulsion(int uav) {
    return Arrays.stream(propulsion[uav]).boxed().toList();
  }

  List<Double> linkRates(int uav) {
    return Arrays.stream(linkRate[uav]).boxed().toList();
  }

  double connected(int station) {
    return slotsServed[station] * mission.slot();
  }

  double rate(int station) {
    return rate[station];
  }

  /** Returns a station's average rate over a window's slots. */
  double rate(int station, Window window) {
    if (window.equals(mission.whole())) {
      return rate[station];
    }
    double average = 0;
    for (int m = 0; m < sorties.size(); m++) {
      int[] serves = sortie(m).serves();
      for (int n = window.first(); n < window.last(); n++) {
        average += serves[n] == station ? linkRate[m][n] / window.slots() : 0;
      }
    }
    return average;
  }

  double objective() {
    List<Station> stations = mission.stations();
    return switch (mission.goal()) {
      case MAX_MIN_RATE ->
          IntStream.range(0, rate.length)
              .mapToDouble(k -> rate[k] / stations.get(k).weight())
              .min()
              .orElseThrow();
      case MAX_SUM_RATE ->
          IntStream.range(0, rate.length)
              .mapToDouble(k -> rate[k] * stations.get(k).weight())
              .sum();
      case MIN_SUM_ENERGY -> Arrays.stream(energy).sum();
      case MIN_MAX_ENERGY -> Arrays.stream(energy).max().orElseThrow();
      case MIN_DURATION, MAX_FORMULA, MIN_FORMULA -> throw new UnsupportedOperationException();
      case MAX_EFFICIENCY ->
          Arrays.stream(rate).sum()
              * requireNonNull(mission.channel().bandwidth())
              * mission.duration()
              / Arrays.stream(energy).sum();
    };
  }
}
