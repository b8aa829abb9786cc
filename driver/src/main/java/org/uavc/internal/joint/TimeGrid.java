package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;

/** A mission on one time grid, with all that its starts share. Immutable. */
record TimeGrid(Model model, Lowerings lowerings) {
  /** Starts race on about this many slots. */
  private static final int COARSE_SLOTS = 50;

  /** In a coarse slot, no UAV flies more than this many altitudes. */
  private static final double STRIDE = 2.5;

  static TimeGrid of(Mission mission) {
    Model model = new Model(mission);
    return new TimeGrid(model, new Lowerings(model));
  }

  Mission mission() {
    return model.mission();
  }

  /** Returns a grid with fewer slots that still shows the mission's shape, or this one. */
  TimeGrid coarse() {
    Mission mission = mission();
    double longest =
        mission.uavs().stream()
            .mapToDouble(uav -> STRIDE * uav.altitude() / uav.topSpeed())
            .min()
            .orElseThrow();
    int needed =
        (int)
            Math.max(
                COARSE_SLOTS, Math.min(6 * COARSE_SLOTS, Math.ceil(mission.duration() / longest)));
    // Splitting slots evenly keeps the very curve, so look for a divisor nearby.
    int slots =
        IntStream.rangeClosed(needed, needed * 13 / 10)
            .filter(count -> mission.slots() % count == 0)
            .findFirst()
            .orElse(needed);
    return slots * 3 > mission.slots() * 2 ? this : of(Coarsening.to(slots, mission));
  }

  /** Returns another grid's iterate on this one, with each slot's patterns carried over. */
  Iterate adopt(Iterate other) {
    Mission mission = mission();
    Iterate flying =
        model.flying(
            other.paths().stream()
                .map(path -> path.resampled(mission.slots(), mission.slot()))
                .toList());
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < mission.slots(); n++) {
      int slot = n;
      int source =
          (int)
              Math.min(
                  other.mission().slots() - 1,
                  Math.round((double) n * other.mission().slots() / mission.slots()));
      slots.add(
          other.schedule().in(source).stream()
              .filter(share -> isAllowed(share.pattern(), slot))
              .toList());
    }
    return flying.with(new Schedule(slots));
  }

  private boolean isAllowed(LinkPattern pattern, int slot) {
    return IntStream.range(0, pattern.links())
        .allMatch(
            link ->
                pattern.power()[link]
                    <= model.radio().cap(model.radio().sender(pattern, link), slot));
  }
}
