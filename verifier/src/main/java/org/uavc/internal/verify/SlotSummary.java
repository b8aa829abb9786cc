package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.uavc.plan.ScheduledLink;

/**
 * One UAV's links, summed up slot by slot as a {@link Flight} has them.
 *
 * @param power averaged over each slot
 * @param serves the station of the slot's longest link
 * @param rate averaged over each slot
 */
public record SlotSummary(List<Double> power, List<Optional<String>> serves, List<Double> rate) {
  public static SlotSummary of(String uav, int slots, List<ScheduledLink> links) {
    double[] power = new double[slots];
    double[] rate = new double[slots];
    double[] longest = new double[slots];
    List<Optional<String>> serves = new ArrayList<>(Collections.nCopies(slots, Optional.empty()));
    for (ScheduledLink link : links) {
      int n = link.slot();
      if (link.uav().equals(uav)) {
        power[n] += link.share() * link.power();
        rate[n] += link.share() * link.rate();
        if (link.share() > longest[n]) {
          longest[n] = link.share();
          serves.set(n, Optional.of(link.station()));
        }
      }
    }
    return new SlotSummary(
        Arrays.stream(power).boxed().toList(), serves, Arrays.stream(rate).boxed().toList());
  }
}
