package org.uavc.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * One transmission between a UAV and a station. It fills its slot from {@code begin} to {@code
 * begin + share}, and those that overlap are on the air together.
 *
 * @param begin the part of the slot that has passed when it begins; 0 for a whole slot
 * @param share the part of the slot that it lasts; 1 for a whole slot
 * @param power the sender's, in W
 * @param rate in bps/Hz, averaged over its own time on the air; NaN if a file does not state it
 */
public record ScheduledLink(
    int slot, double begin, double share, String uav, String station, double power, double rate) {
  /** Returns the whole-slot links that the flights' {@code serves} name, in order of slots. */
  public static List<ScheduledLink> wholeSlots(List<Flight> flights) {
    List<ScheduledLink> links = new ArrayList<>();
    int slots = flights.stream().mapToInt(flight -> flight.serves().size()).min().orElse(0);
    for (int n = 0; n < slots; n++) {
      for (Flight flight : flights) {
        if (flight.serves().get(n).isPresent()) {
          String station = flight.serves().get(n).orElseThrow();
          double rate = n < flight.rate().size() ? flight.rate().get(n) : Double.NaN;
          links.add(
              new ScheduledLink(n, 0, 1, flight.name(), station, flight.power().get(n), rate));
        }
      }
    }
    return links;
  }
}
