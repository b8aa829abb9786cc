package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.RadioModel;

/** How much of the fleet's attention each station should get, on a common scale. */
final class ServiceNeeds {
  /** The part of the best rate that a UAV delivers on average, as a first guess. */
  private static final double YIELD = 0.4;

  private ServiceNeeds() {}

  static double[] of(Model model, SplittableRandom random) {
    Mission mission = model.mission();
    List<Station> stations = mission.stations();
    int links = Math.min(stations.size(), mission.uavs().size());
    double supply =
        YIELD
                * RadioModel.capacity(
                    mission.uavs().get(0).maxPower()
                        * model.radio().gain(0, stations.get(0).position(), 0))
            + 1e-12;
    double[] wishes = Arrays.stream(floors(mission)).map(floor -> floor / supply).toArray();
    double asked = Arrays.stream(wishes).sum();
    if (mission.goal() == Goal.MAX_MIN_RATE) {
      double weights = stations.stream().mapToDouble(Station::weight).sum();
      Arrays.setAll(wishes, k -> Math.max(wishes[k], links * stations.get(k).weight() / weights));
    } else if (!mission.goal().minimizes() || asked == 0) {
      for (int favourite : favourites(mission, links, random)) {
        wishes[favourite] += Math.max(0.3, 1 - asked / links);
      }
    }
    return wishes;
  }

  /** Returns the average rate over the mission that each station's floors come to. */
  static double[] floors(Mission mission) {
    double[] floors = new double[mission.stations().size()];
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      double average = floor.limit() * floor.window().slots() / mission.slots();
      floors[floor.station()] = Math.max(floors[floor.station()], average);
    }
    return floors;
  }

  /** A sum is best served by dwelling over heavy stations that lie far apart. */
  private static List<Integer> favourites(Mission mission, int count, SplittableRandom random) {
    List<Station> stations = mission.stations();
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      int best = 0;
      double most = -1;
      for (int k = 0; k < stations.size(); k++) {
        Vec place = stations.get(k).position();
        double room =
            chosen.stream()
                .mapToDouble(other -> stations.get(other).position().distance(place))
                .min()
                .orElse(1);
        double weight = mission.goal() == Goal.MAX_SUM_RATE ? stations.get(k).weight() : 1;
        double score =
            chosen.contains(k)
                ? -1
                : weight * weight * Math.sqrt(room) * (0.4 + random.nextDouble());
        if (score > most) {
          most = score;
          best = k;
        }
      }
      chosen.add(best);
    }
    return chosen;
  }
}
