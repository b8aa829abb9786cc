package org.uavc.internal.schedule;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.RadioModel;

/** Whether whole slots have a link for every station. */
public final class Coverage {
  private Coverage() {}

  /**
   * Returns the number of slots that would give each station one link, if the mission has too few
   * for that and may not share them. A UAV that must keep silent for a part of the mission counts
   * for the rest.
   */
  public static OptionalInt slotsNeeded(Mission mission) {
    if (!mission.hasLinks() || mission.access().sharedSlots()) {
      return OptionalInt.empty();
    }
    RadioModel radio = new RadioModel(mission);
    long links = 0;
    for (int n = 0; n < mission.slots(); n++) {
      int slot = n;
      long sending =
          IntStream.range(0, mission.senders())
              .filter(sender -> radio.cap(sender, slot) > 0)
              .count();
      links += Math.min(sending, mission.uavs().size());
    }
    long stations = mission.stations().size();
    return links == 0 || links >= stations
        ? OptionalInt.empty()
        : OptionalInt.of((int) ((stations * mission.slots() + links - 1) / links));
  }
}
