package org.uavc.internal.radio;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;

/** What a schedule delivers along given paths, and what it costs the senders. Immutable. */
public final class LinkRates {
  private final Mission mission;
  private final Schedule schedule;
  private final double[] meanRates;
  private final double[] radioEnergies;
  // By slot, share and link; already multiplied by the share's part.
  private final double[][][] linkRates;

  public LinkRates(Mission mission, RadioModel radio, List<Spline> paths, Schedule schedule) {
    this.mission = mission;
    this.schedule = schedule;
    meanRates = new double[mission.stations().size()];
    radioEnergies = new double[mission.senders()];
    linkRates = new double[mission.slots()][][];
    for (int n = 0; n < linkRates.length; n++) {
      List<Schedule.Share> shares = schedule.in(n);
      Vec[] positions = new Vec[paths.size()];
      for (int m = 0; m < positions.length; m++) {
        positions[m] = paths.get(m).position(n);
      }
      linkRates[n] = new double[shares.size()][];
      for (int s = 0; s < shares.size(); s++) {
        LinkPattern pattern = shares.get(s).pattern();
        double[] rates = radio.rates(pattern, positions);
        for (int link = 0; link < rates.length; link++) {
          rates[link] *= shares.get(s).part();
          meanRates[pattern.station()[link]] += rates[link] / linkRates.length;
          int sender = (mission.access().uplink() ? pattern.station() : pattern.uav())[link];
          radioEnergies[sender] +=
              shares.get(s).part() * pattern.power()[link] * paths.get(0).slot();
        }
        linkRates[n][s] = rates;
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
        int[] served = schedule.in(n).get(s).pattern().station();
        for (int link = 0; link < served.length; link++) {
          sum += served[link] == station ? linkRates[n][s][link] : 0;
        }
      }
    }
    return sum / window.slots();
  }

  /** Returns what a sender spends, in J. */
  public double radioEnergy(int sender) {
    return radioEnergies[sender];
  }

  /**
   * Returns the schedule as a plan has it. Where slots are whole, each goes to its leading pattern.
   */
  public List<Transmission> transmissions() {
    List<Transmission> all = new ArrayList<>();
    for (int n = 0; n < linkRates.length; n++) {
      double begin = 0;
      for (Schedule.Share share :
          mission.access().sharedSlots()
              ? schedule.in(n)
              : List.of(new Schedule.Share(schedule.leading(n), 1))) {
        LinkPattern pattern = share.pattern();
        for (int link = 0; link < pattern.links(); link++) {
          all.add(
              new Transmission(
                  n,
                  begin,
                  share.part(),
                  pattern.uav()[link],
                  pattern.station()[link],
                  pattern.power()[link]));
        }
        begin += share.part();
      }
    }
    return all;
  }
}
