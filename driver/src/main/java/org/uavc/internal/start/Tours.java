package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/**
 * Shares the stations among legs and orders each leg's visits, by simulated annealing.
 *
 * <p>A leg's load is the needs that it serves over the time that travel leaves it. The cost grows
 * faster than the load, so it favours both short tours and even ones.
 */
final class Tours {
  private static final int MOVES_PER_STATION = 120;

  /** A cap on the moves times the stations, since each move measures whole tours. */
  private static final int MOST_WORK = 3_000_000;

  private final List<Leg> legs;
  private final ServiceNeeds service;
  private final double[] needs;
  private final double slot;
  private final double travelCost;
  private final SplittableRandom random;
  // By leg and station: the nearest place that the leg may fly to, and how far off that is.
  private final Vec[][] places;
  private final double[][] misses;
  private final List<List<Integer>> stops = new ArrayList<>();
  private final double[] costs;

  Tours(Mission mission, List<Leg> legs, ServiceNeeds service, SplittableRandom random) {
    this.legs = legs;
    this.service = service;
    needs = service.needs();
    this.random = random;
    slot = mission.slot();
    travelCost = 0.6 + random.nextDouble();
    places = new Vec[legs.size()][needs.length];
    misses = new double[legs.size()][needs.length];
    costs = new double[legs.size()];
    for (int leg = 0; leg < legs.size(); leg++) {
      stops.add(new ArrayList<>());
      double midway = (legs.get(leg).window().first() + legs.get(leg).window().last()) * slot / 2;
      for (int k = 0; k < needs.length; k++) {
        Vec station = service.nodes().get(k).track().at(midway).horizontal();
        places[leg][k] = needs[k] > 0 ? legs.get(leg).airspace().nearest(station) : station;
        misses[leg][k] = places[leg][k].distance(station);
      }
    }
  }

  List<Leg> legs() {
    return legs;
  }

  ServiceNeeds service() {
    return service;
  }

  Vec place(int leg, int station) {
    return places[leg][station];
  }

  /**
   * Returns each leg's stations in order. With more heat, the result strays further from the best.
   */
  List<List<Integer>> plan(double heat) {
    int[] wanted = IntStream.range(0, needs.length).filter(k -> needs[k] > 0).toArray();
    for (int station : wanted) {
      int leg = random.nextInt(legs.size());
      stops.set(leg, inserted(leg, stops.get(leg), station));
    }
    Arrays.setAll(costs, leg -> cost(leg, stops.get(leg)));
    int moves = Math.min(MOST_WORK / Math.max(1, wanted.length), MOVES_PER_STATION * wanted.length);
    for (int move = 0; move < moves; move++) {
      double cooled = Math.pow(heat / 0.3, (double) move / moves);
      int leg = random.nextInt(legs.size());
      if (!stops.get(leg).isEmpty()) {
        change(
            leg, 0.3 * cooled * Arrays.stream(costs).sum() / Math.min(legs.size(), wanted.length));
      }
    }
    for (int leg = 0; leg < legs.size(); leg++) {
      untangle(leg);
    }
    return List.copyOf(stops);
  }

  /** Returns tours that differ from the given ones in one change that costs little. */
  List<List<Integer>> near(List<List<Integer>> tours) {
    Collections.copy(stops, tours);
    Arrays.setAll(costs, leg -> cost(leg, stops.get(leg)));
    double temperature = 0.12 * Arrays.stream(costs).sum() / legs.size();
    for (int tries = 0; tries < 60 && stops.equals(tours); tries++) {
      int leg = random.nextInt(legs.size());
      if (!stops.get(leg).isEmpty()) {
        change(leg, temperature);
      }
    }
    return List.copyOf(stops);
  }

  private void change(int leg, double temperature) {
    List<Integer> own = new ArrayList<>(stops.get(leg));
    int index = random.nextInt(own.size());
    int other = random.nextInt(legs.size());
    List<Integer> theirs = new ArrayList<>(stops.get(other));
    int kind = random.nextInt(4);
    if (other == leg || kind == 0) {
      other = leg;
      if (random.nextBoolean()) {
        int end = random.nextInt(own.size());
        Collections.reverse(own.subList(Math.min(index, end), Math.max(index, end) + 1));
      } else {
        int station = own.remove(index);
        own = inserted(leg, own, station);
      }
      theirs = own;
    } else if (kind == 1 && !theirs.isEmpty()) {
      int given = own.remove(index);
      int taken = theirs.remove(random.nextInt(theirs.size()));
      own = inserted(leg, own, taken);
      theirs = inserted(other, theirs, given);
    } else if (kind == 2) {
      List<Integer> tail = own.subList(index, own.size());
      List<Integer> theirTail = theirs.subList(random.nextInt(theirs.size() + 1), theirs.size());
      List<Integer> given = List.copyOf(tail);
      tail.clear();
      own.addAll(theirTail);
      theirTail.clear();
      theirs.addAll(given);
    } else {
      theirs = inserted(other, theirs, own.remove(index));
    }
    double ownCost = cost(leg, own);
    double theirCost = other == leg ? ownCost : cost(other, theirs);
    double change = ownCost - costs[leg] + (other == leg ? 0 : theirCost - costs[other]);
    if (change < -temperature * Math.log(1 - random.nextDouble())) {
      stops.set(leg, own);
      stops.set(other, theirs);
      costs[leg] = ownCost;
      costs[other] = theirCost;
    }
  }

  /** 2-opt: heat is meant to vary who serves whom, not to leave crossings. */
  private void untangle(int leg) {
    List<Integer> own = stops.get(leg);
    double length = legs.get(leg).length(places[leg], own);
    boolean shorter = own.size() <= 100;
    while (shorter) {
      shorter = false;
      for (int first = 0; first < own.size(); first++) {
        for (int end = first + 2; end <= own.size(); end++) {
          Collections.reverse(own.subList(first, end));
          double tried = legs.get(leg).length(places[leg], own);
          if (tried < length - 1e-6) {
            length = tried;
            shorter = true;
          } else {
            Collections.reverse(own.subList(first, end));
          }
        }
      }
    }
  }

  /** Puts a station where it lengthens the tour least, and returns the tour. */
  private List<Integer> inserted(int leg, List<Integer> tour, int station) {
    Leg span = legs.get(leg);
    Vec place = places[leg][station];
    boolean loop = span.loop() && !tour.isEmpty();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= tour.size(); i++) {
      Vec before =
          i > 0
              ? places[leg][tour.get(i - 1)]
              : loop ? places[leg][tour.get(tour.size() - 1)] : span.from();
      Vec after =
          i < tour.size() ? places[leg][tour.get(i)] : loop ? places[leg][tour.get(0)] : span.to();
      double added =
          (before == null ? 0 : before.distance(place))
              + (after == null ? 0 : after.distance(place))
              - (before == null || after == null ? 0 : before.distance(after));
      if (added < least) {
        least = added;
        best = i;
      }
    }
    tour.add(best, station);
    return tour;
  }

  private double cost(int leg, List<Integer> tour) {
    double need = 0;
    double length = legs.get(leg).length(places[leg], tour);
    for (int station : tour) {
      need += needs[station];
      length += misses[leg][station];
    }
    double time = legs.get(leg).window().slots() * slot;
    double travel = travelCost * length / (legs.get(leg).speed() * time);
    double load = need * (1 + travel + travel * travel / 2) / time;
    return need * load * load;
  }
}
