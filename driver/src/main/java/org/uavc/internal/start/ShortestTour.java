package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Vec;

/** The travelling salesman's order of some places: exact for a few, and by 2-opt for many. */
final class ShortestTour {
  /** Held and Karp's table has 2ⁿ·n entries, so it is used up to this many places. */
  private static final int EXACT = 11;

  /** Each sweep of 2-opt takes n² steps, and they stop at this many in all. */
  private static final double MOST_STEPS = 2e7;

  private ShortestTour() {}

  /** Returns the places in the order that makes a leg shortest. */
  static List<Vec> through(List<Vec> places, Leg leg) {
    if (places.size() < 2) {
      return places;
    }
    List<Vec> tour = new ArrayList<>(leg.loop() ? places.subList(1, places.size()) : places);
    Vec from = leg.loop() ? places.get(0) : leg.from();
    Vec to = leg.loop() ? places.get(0) : leg.to();
    tour =
        tour.size() <= EXACT
            ? exact(tour, from, to)
            : untangled(nearestFirst(tour, from), from, to);
    if (leg.loop()) {
      tour.add(0, places.get(0));
    }
    return tour;
  }

  private static List<Vec> exact(List<Vec> places, @Nullable Vec from, @Nullable Vec to) {
    int count = places.size();
    // The length of the shortest way from a place through a set of the others to the end.
    double[][] rest = new double[1 << count][count];
    Arrays.setAll(rest[0], at -> distance(places.get(at), to));
    for (int set = 1; set < rest.length; set++) {
      for (int at = 0; at < count; at++) {
        int next = bestNext(places, rest, set, places.get(at));
        rest[set][at] = distance(places.get(at), places.get(next)) + rest[set ^ (1 << next)][next];
      }
    }
    List<Vec> tour = new ArrayList<>();
    for (int set = rest.length - 1; set != 0; ) {
      int next = bestNext(places, rest, set, tour.isEmpty() ? from : tour.get(tour.size() - 1));
      tour.add(places.get(next));
      set ^= 1 << next;
    }
    return tour;
  }

  private static int bestNext(List<Vec> places, double[][] rest, int set, @Nullable Vec at) {
    int best = Integer.numberOfTrailingZeros(set);
    double least = Double.POSITIVE_INFINITY;
    for (int left = set; left != 0; left &= left - 1) {
      int next = Integer.numberOfTrailingZeros(left);
      double length = distance(at, places.get(next)) + rest[set ^ (1 << next)][next];
      if (length < least) {
        least = length;
        best = next;
      }
    }
    return best;
  }

  private static List<Vec> nearestFirst(List<Vec> places, @Nullable Vec from) {
    List<Vec> tour = new ArrayList<>(places);
    for (int i = 0; i < tour.size(); i++) {
      Vec at = i == 0 ? from : tour.get(i - 1);
      int nearest = i;
      for (int j = i + 1; j < tour.size(); j++) {
        nearest = distance(at, tour.get(j)) < distance(at, tour.get(nearest)) ? j : nearest;
      }
      Collections.swap(tour, i, nearest);
    }
    return tour;
  }

  private static List<Vec> untangled(List<Vec> tour, @Nullable Vec from, @Nullable Vec to) {
    int count = tour.size();
    boolean shorter = true;
    for (double steps = 0; shorter && steps < MOST_STEPS; steps += (double) count * count) {
      shorter = false;
      for (int first = 0; first < count; first++) {
        for (int last = first + 1; last < count; last++) {
          Vec before = first == 0 ? from : tour.get(first - 1);
          Vec after = last + 1 == count ? to : tour.get(last + 1);
          double saved =
              distance(before, tour.get(first))
                  + distance(tour.get(last), after)
                  - distance(before, tour.get(last))
                  - distance(tour.get(first), after);
          if (saved > 1e-6) {
            Collections.reverse(tour.subList(first, last + 1));
            shorter = true;
          }
        }
      }
    }
    return tour;
  }

  /** An end that is free costs nothing to reach. */
  private static double distance(@Nullable Vec one, @Nullable Vec other) {
    return one == null || other == null ? 0 : one.distance(other);
  }
}
