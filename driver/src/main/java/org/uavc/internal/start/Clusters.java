package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Vec;

/**
 * Appendix C's k-means. A cluster may be empty where there are more of them than places.
 *
 * @param members by cluster, the indices of its points
 */
public record Clusters(List<Vec> points, List<Vec> centres, List<List<Integer>> members) {
  /** The tightest of this many runs is kept, so that the seed seldom matters. */
  private static final int RUNS = 10;

  private static final int MOST_ROUNDS = 100;

  public static Clusters of(List<Vec> points, int count, Random random) {
    return Stream.generate(() -> run(points, count, random))
        .limit(RUNS)
        .min(Comparator.comparingDouble(Clusters::scatter))
        .orElseThrow();
  }

  private static Clusters run(List<Vec> points, int count, Random random) {
    List<Vec> shuffled = new ArrayList<>(points);
    Collections.shuffle(shuffled, random);
    Clusters clusters =
        around(
            points,
            IntStream.range(0, count).mapToObj(i -> shuffled.get(i % shuffled.size())).toList());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Clusters next = around(points, IntStream.range(0, count).mapToObj(clusters::mean).toList());
      if (next.members.equals(clusters.members)) {
        return next;
      }
      clusters = next;
    }
    return clusters;
  }

  private static Clusters around(List<Vec> points, List<Vec> centres) {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(centres.size()).toList();
    for (int i = 0; i < points.size(); i++) {
      int nearest = 0;
      for (int c = 1; c < centres.size(); c++) {
        nearest =
            points.get(i).distance(centres.get(c)) < points.get(i).distance(centres.get(nearest))
                ? c
                : nearest;
      }
      members.get(nearest).add(i);
    }
    return new Clusters(points, centres, members);
  }

  /** Returns the mean distance of a cluster's points from its centre. */
  double radius(int cluster) {
    return distances(cluster).average().orElse(0);
  }

  private Vec mean(int cluster) {
    Vec centre = centres.get(cluster);
    List<Integer> own = members.get(cluster);
    return own.stream()
        .map(i -> points.get(i).minus(centre).times(1.0 / own.size()))
        .reduce(centre, Vec::plus);
  }

  private double scatter() {
    return IntStream.range(0, centres.size())
        .mapToDouble(c -> distances(c).map(it -> it * it).sum())
        .sum();
  }

  private DoubleStream distances(int cluster) {
    return members.get(cluster).stream()
        .mapToDouble(i -> points.get(i).distance(centres.get(cluster)));
  }
}
