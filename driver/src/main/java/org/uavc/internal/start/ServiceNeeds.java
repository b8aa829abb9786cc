package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;

/**
 * The places that a start may visit, and how much of the fleet's attention each should get.
 *
 * @param nodes the stations in their order, then the places that only formulas may care for
 * @param needs on a common scale; 0 for a node that no route goes to
 * @param skipped the nodes that the routes pass by for now, though a hill climb may put them back
 * @param seconds how long each node's floors take to meet from straight above
 */
record ServiceNeeds(List<Station> nodes, double[] needs, Set<Integer> skipped, double[] seconds) {
  /** The part of the best rate that a UAV delivers on average, as a first guess. */
  private static final double YIELD = 0.4;

  /** Up to this many nodes, the places halfway between any two are worth a try as well. */
  private static final int FEW_NODES = 4;

  /** Returns the needs of a mission whose duration is fixed. The budget is null without links. */
  static ServiceNeeds of(
      Mission mission,
      MissionTraits traits,
      @Nullable LinkBudget budget,
      RouteKind route,
      List<Vec> detours,
      SplittableRandom random) {
    List<Station> nodes = new ArrayList<>(mission.stations());
    if (traits.readsPlaces()) {
      nodes.addAll(mission.sites());
    }
    int real = nodes.size();
    if (traits.readsPlaces()) {
      nodes.addAll(placesBetween(nodes));
    }
    int ordinary = nodes.size();
    detours.forEach(place -> nodes.add(new Station("", place, 1, mission.goalSpan())));
    double[] needs = new double[nodes.size()];
    double[] seconds = new double[nodes.size()];
    Set<Integer> light = new HashSet<>();
    if (budget != null) {
      double[] floors = floors(mission);
      for (int k = 0; k < floors.length; k++) {
        seconds[k] = floors[k] * mission.duration() / budget.overheadRate(k);
        needs[k] = seconds[k] / mission.duration() / YIELD;
      }
      double[] forFloors = needs.clone();
      addObjective(needs, mission, traits, random);
      // A floor that is light beside the objective can often be met from afar.
      IntStream.range(0, floors.length)
          .filter(k -> traits.sumsRates() && needs[k] == forFloors[k])
          .forEach(light::add);
    }
    double usual = Arrays.stream(needs).filter(need -> need > 0).average().orElse(1);
    boolean served = Arrays.stream(needs).anyMatch(need -> need > 0);
    Set<Integer> skipped = new HashSet<>();
    for (int k = 0; k < needs.length; k++) {
      boolean optional = needs[k] == 0;
      if (optional && (traits.readsPlaces() || (!served && budget != null))) {
        needs[k] = usual;
      }
      boolean skip =
          switch (route) {
            case TOUR, SCATTERED_TOUR, TURNED_TOUR, NEAR_TOUR, LAPS, ORBIT ->
                optional && (k >= real || (served && traits.isFair()));
            case PARTIAL_TOUR ->
                (optional || light.contains(k)) && random.nextInt(k >= real ? 6 : 2) > 0;
            case DIRECT -> true;
            case DETOUR -> optional && k < ordinary && random.nextInt(3) > 0;
          };
      if (skip || (optional && traits.excused().contains(nodes.get(k).name()))) {
        skipped.add(k);
      }
    }
    return new ServiceNeeds(nodes, needs, skipped, seconds);
  }

  /** Returns the average rate over the mission that each station's floors come to. */
  static double[] floors(Mission mission) {
    double[] floors = new double[mission.stations().size()];
    // The windows of one line add up, as with "every". Different lines may ask for the same bits.
    Map<List<Object>, Double> byLine = new HashMap<>();
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      double average =
          byLine.merge(
              List.of(floor.station(), floor.span()),
              floor.limit() * floor.window().slots() / mission.slots(),
              Double::sum);
      floors[floor.station()] = Math.max(floors[floor.station()], average);
    }
    return floors;
  }

  private static void addObjective(
      double[] needs, Mission mission, MissionTraits traits, SplittableRandom random) {
    List<Station> stations = mission.stations();
    int links = Math.min(stations.size(), mission.uavs().size());
    if (traits.sumsRates()) {
      double asked = Arrays.stream(needs).sum();
      for (int favourite : favourites(mission, links, random)) {
        needs[favourite] += Math.max(0.3, 1 - asked / links);
      }
      return;
    }
    double weights =
        traits.rated().stream().sorted().mapToDouble(k -> stations.get(k).weight()).sum();
    for (int k : traits.rated()) {
      needs[k] = Math.max(needs[k], links * stations.get(k).weight() / weights);
    }
  }

  /** A relay belongs between its ends, and a broadcaster in the middle of its listeners. */
  private static List<Station> placesBetween(List<Station> nodes) {
    List<Vec> places = new ArrayList<>();
    if (nodes.size() > 2) {
      places.add(Vec.mean(nodes.stream().map(Station::position).toList()));
    }
    for (int i = 0; i < nodes.size() && nodes.size() <= FEW_NODES; i++) {
      for (int j = 0; j < i; j++) {
        places.add(Vec.mean(List.of(nodes.get(i).position(), nodes.get(j).position())));
      }
    }
    return places.stream().map(place -> new Station("", place, 1, nodes.get(0).span())).toList();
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
        double weight = stations.get(k).weight();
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
