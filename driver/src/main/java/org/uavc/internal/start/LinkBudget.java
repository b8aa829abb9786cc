package org.uavc.internal.start;

import java.util.stream.IntStream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.radio.RadioModel;

/** What a lone link at full power would carry, in a mission that has links. */
final class LinkBudget {
  private final Model model;
  private final Mission mission;

  LinkBudget(Model model) {
    this.model = model;
    mission = model.mission();
  }

  /** Returns the signal over the noise in a slot, between a UAV and a station at given places. */
  double snr(int uav, Vec3 place, int station, Vec3 ground, int slot) {
    RadioModel radio = model.radio();
    return radio.cap(radio.sender(uav, station), slot) * radio.gain(place, ground);
  }

  /** Returns the rate in bps/Hz of a signal amid interference, both in units of the noise. */
  double rate(double signal, double interference) {
    return RadioModel.capacity(model.radio().sinr(signal, interference));
  }

  /** Returns a station's rate with the first UAV straight above it. It is never quite 0. */
  double overheadRate(int station) {
    Vec3 ground = mission.stations().get(station).track().at(0);
    Vec3 above =
        Vec3.of(ground.horizontal(), Math.max(mission.uavs().get(0).lowest(), ground.z() + 1));
    // Radio silence may cover any one slot.
    double snr =
        IntStream.of(0, mission.slots() / 2, mission.slots() - 1)
            .mapToDouble(slot -> snr(0, above, station, ground, slot))
            .max()
            .orElseThrow();
    return rate(snr, 0) + 1e-12;
  }
}
