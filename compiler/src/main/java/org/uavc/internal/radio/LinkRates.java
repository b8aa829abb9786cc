package org.uavc.internal.radio;

import java.util.List;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;

/** What a schedule delivers along given paths, and what it costs the senders. Immutable. */
public final class LinkRates {
  private final Mission mission;
  private final Schedule schedule;
  private final double duration;
  private final double[] meanRates;
  private final double[] meanPowers;
  // By slot, share and link.
  private final double[][][] linkRates;

  public LinkRates(Mission mission, RadioModel radio, List<Spline> paths, Schedule schedule) {
    this.mission = mission;
    this.schedule = schedule;
    int slots = mission.slots();
    duration = slots * paths.get(0).slot();
    meanRates = new double[mission.stations().size()];
    meanPowers = new double[mission.senders()];
    linkRates = new double[slots][][];
    for (int n = 0; n < slots; n++) {
      List<Schedule.Share> shares = schedule.in(n);
      linkRates[n] = new double[shares.size()][];
      if (shares.isEmpty()) {
        continue;
      }
      SlotChannel gains = radio.gains(paths, n);
      for (int s = 0; s < shares.size(); s++) {
        LinkPattern pattern = shares.get(s).pattern();
        double weight = shares.get(s).part() / slots;
        linkRates[n][s] = radio.rates(pattern, gains);
        for (int link = 0; link < pattern.links(); link++) {
          meanRates[pattern.station()[link]] += weight * linkRates[n][s][link];
          meanPowers[radio.sender(pattern, link)] += weight * pattern.power()[link];
        }
      }
    }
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
        Schedule.Share share = schedule.in(n).get(s);
        int link = share.pattern().linkTo(station);
        sum += link < 0 ? 0 : share.part() * linkRates[n][s][link];
      }
    }
    return sum / window.slots();
  }

  /** Returns the part of a slot in which a link is on. */
  public double airtime(int uav, int station, int slot) {
    return schedule.in(slot).stream()
        .filter(share -> share.pattern().joins(uav, station))
        .mapToDouble(Schedule.Share::part)
        .sum();
  }

  /** Returns a sender's power in W, averaged over the mission. */
  public double meanPower(int sender) {
    return meanPowers[sender];
  }

  /** Returns what a sender spends, in J. */
  public double radioEnergy(int sender) {
    return duration * meanPowers[sender];
  }

  /**
   * Returns the schedule as a plan has it. A slot that must be whole goes to its leading pattern.
   */
  public List<Transmission> transmissions() {
    return (mission.access().sharedSlots() ? schedule : schedule.leaders()).transmissions();
  }
}
