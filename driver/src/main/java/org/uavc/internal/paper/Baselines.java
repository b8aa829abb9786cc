package org.uavc.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.start.Circles;
import org.uavc.plan.Run;

/** The two simple schemes that the paper compares itself with, with time shared optimally. */
public final class Baselines {
  private Baselines() {}

  /**
   * Returns those that apply. Neither knows floors or another objective than the least rate, and
   * circles know no pins, zones or windows.
   */
  public static List<Run.Baseline> of(Model model, long seed) {
    Mission mission = model.mission();
    List<Run.Baseline> baselines = new ArrayList<>();
    if (Scope.beyondCircles(mission, "circle").isEmpty()) {
      baselines.add(
          new Run.Baseline(
              "circle", PricedShares.value(model.flying(Circles.of(mission, seed).paths()))));
    }
    if (mission.goal() == Goal.MAX_MIN_RATE && mission.all(Constraint.RateFloor.class).isEmpty()) {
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

  /**
   * One transmitter stays over the stations' mean; each station's time goes as weight over rate.
   */
  private static double accessPoint(Model model, int uav) {
    List<Station> stations = model.mission().stations();
    Vec centre = Vec.mean(stations.stream().map(Station::position).toList());
    double power = model.mission().uavs().get(uav).maxPower();
    return 1
        / IntStream.range(0, stations.size())
            .mapToDouble(
                k ->
                    stations.get(k).weight()
                        / RadioModel.capacity(power * model.radio().gain(uav, centre, k)))
            .sum();
  }
}
