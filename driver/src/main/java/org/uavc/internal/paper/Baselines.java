package org.uavc.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Watchdog;
import org.uavc.internal.start.Circles;
import org.uavc.plan.Run;

/** The two simple schemes that the paper compares itself with, with time shared optimally. */
public final class Baselines {
  /** How long they may take once the time is up. */
  private static final double GRACE_SECONDS = 0.4;

  private Baselines() {}

  /** Returns those that apply. Each abstains on a mission whose terms it does not keep. */
  public static List<Run.Baseline> of(Mission mission, Search search) {
    // They are remarks, and must cost the plan neither its time nor its memory.
    try {
      return Watchdog.call(
              search,
              () -> GRACE_SECONDS,
              () -> of(mission, search.settings().seed(), search.clock()::isAbandoned))
          .orElse(List.of());
    } catch (OutOfMemoryError full) {
      return List.of();
    }
  }

  static List<Run.Baseline> of(Mission mission, long seed, BooleanSupplier stop) {
    Model model = new Model(mission);
    List<Run.Baseline> baselines = new ArrayList<>();
    if (PaperScope.beyondCircles(mission, "circle").isEmpty()
        && PricedShares.isAffordable(mission)) {
      baselines.add(
          new Run.Baseline(
              "circle", PricedShares.value(model.flying(Circles.of(mission, seed).paths()), stop)));
    }
    if (suitsAnAccessPoint(mission)) {
      baselines.add(
          new Run.Baseline(
              "static",
              IntStream.range(0, mission.uavs().size())
                  .mapToDouble(m -> accessPoint(model, m))
                  .max()
                  .orElseThrow()));
    }
    return baselines.stream().filter(baseline -> baseline.value() > 0).toList();
  }

  /** A fixed transmitter ignores the limits on flight, but must meet all that the radio asks. */
  private static boolean suitsAnAccessPoint(Mission mission) {
    return mission.goal() == Goal.MAX_MIN_RATE
        && mission.hasLinks()
        && !mission.access().uplink()
        && mission.uavs().stream().allMatch(Uav::isLevel)
        && mission.stations().stream().noneMatch(station -> station.track().moves())
        && mission.constraints().stream()
            .allMatch(
                line ->
                    line instanceof Constraint.OnUav
                        || line instanceof Constraint.MaxPower
                        || line instanceof Constraint.MinPower);
  }

  /**
   * One transmitter stays over the stations' mean; each station's time goes as weight over rate.
   */
  private static double accessPoint(Model model, int uav) {
    List<Station> stations = model.mission().stations();
    Uav craft = model.mission().uavs().get(uav);
    Vec3 centre =
        Vec3.of(Vec.mean(stations.stream().map(Station::position).toList()), craft.altitude());
    RadioModel radio = model.radio();
    double time = 0;
    for (Station station : stations) {
      double signal = craft.maxPower() * radio.gain(centre, station.track().at(0));
      time += station.weight() / RadioModel.capacity(radio.sinr(signal, 0));
    }
    return 1 / time;
  }
}
