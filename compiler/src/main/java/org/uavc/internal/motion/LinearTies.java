package org.uavc.internal.motion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Linear equations between the control points of one axis, solved by Gaussian elimination.
 *
 * <p>Some points are left free; they are the leaders. Every point is then a weighted sum of leaders
 * and of givens, which are the equations' right sides. Their values are supplied later, so that one
 * elimination serves any duration and both horizontal axes. Immutable.
 */
public final class LinearTies {
  /** A weight this small is what rounding has left of 0. */
  private static final double NEGLIGIBLE = 1e-11;

  /** A fit is done once it has cut the squared slope of its error by this factor. */
  private static final double FIT_TOLERANCE = 1e-17;

  private static final int MOST_FIT_STEPS = 200;

  /** Σ weights[i]·c[points[i]] equals the given of this number, or 0 if that is {@link #NONE}. */
  record Equation(int[] points, double[] weights, int given) {
    static final int NONE = -1;
  }

  /** A leader or a given, by its number, with its weight in a point. */
  public record Weighted(int index, double weight) {}

  private final List<List<Weighted>> leaders = new ArrayList<>();
  private final List<List<Weighted>> givens = new ArrayList<>();

  /** An equation that repeats or contradicts the earlier ones is dropped. */
  LinearTies(int points, List<Equation> equations) {
    // A sum maps each point i, and each given j under the key −1 − j, to its weight.
    Map<Integer, Map<Integer, Double>> solved = new HashMap<>();
    for (Equation equation : equations) {
      TreeMap<Integer, Double> sum = new TreeMap<>();
      for (int i = 0; i < equation.points().length; i++) {
        add(sum, equation.weights()[i], resolve(equation.points()[i], solved));
      }
      if (equation.given() != Equation.NONE) {
        add(sum, -1, Map.of(-1 - equation.given(), 1.0));
      }
      // Solving for the heaviest point keeps all weights small. Of equals, the latest is taken.
      sum.tailMap(0, true).descendingMap().entrySet().stream()
          .max(Comparator.comparingDouble(term -> Math.abs(term.getValue())))
          .map(Map.Entry::getKey)
          .ifPresent(
              pivot -> {
                double own = requireNonNull(sum.remove(pivot));
                sum.replaceAll((key, weight) -> -weight / own);
                solved.put(pivot, sum);
              });
    }
    for (int point = 0; point < points; point++) {
      List<Weighted> free = new ArrayList<>(1);
      List<Weighted> given = new ArrayList<>(0);
      resolve(point, solved)
          .forEach(
              (key, weight) ->
                  (key >= 0 ? free : given).add(new Weighted(key >= 0 ? key : -1 - key, weight)));
      leaders.add(free);
      givens.add(given);
    }
  }

  /** Returns the leaders that a point moves with. A leader moves with itself alone. */
  public List<Weighted> leaders(int point) {
    return leaders.get(point);
  }

  /** Returns a point's value if all leaders are 0. */
  double offset(int point, double[] given) {
    double sum = 0;
    for (Weighted term : givens.get(point)) {
      sum += term.weight() * given[term.index()];
    }
    return sum;
  }

  /**
   * Returns the points that meet the equations and are nearest to the wanted ones. The leaders are
   * fitted by conjugate gradients, which take a step or two unless long runs are tied together.
   */
  double[] nearest(double[] wanted, double[] given) {
    int size = wanted.length;
    double[] points = spread(wanted);
    double[] diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      points[i] += offset(i, given);
      for (Weighted term : leaders.get(i)) {
        diagonal[term.index()] += term.weight() * term.weight();
      }
    }
    double[] direction = new double[size];
    double first = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_FIT_STEPS; step++) {
      double[] pull = pull(wanted, points);
      double slope = 0;
      for (int i = 0; i < size; i++) {
        double scaled = diagonal[i] > 0 ? pull[i] / diagonal[i] : 0;
        slope += scaled * pull[i];
        pull[i] = scaled;
      }
      first = Math.max(first, slope);
      if (slope <= FIT_TOLERANCE * Math.max(1, first)) {
        break;
      }
      for (int i = 0; i < size; i++) {
        direction[i] = pull[i] + slope / previous * direction[i];
      }
      previous = slope;
      double[] move = spread(direction);
      double along = 0;
      double squared = 0;
      for (int i = 0; i < size; i++) {
        along += move[i] * (wanted[i] - points[i]);
        squared += move[i] * move[i];
      }
      double length = squared > 0 ? along / squared : 0;
      Arrays.setAll(points, i -> points[i] + length * move[i]);
    }
    return points;
  }

  /** Returns how far each point moves when the leaders move so. */
  private double[] spread(double[] moves) {
    double[] points = new double[moves.length];
    for (int i = 0; i < points.length; i++) {
      for (Weighted term : leaders.get(i)) {
        points[i] += term.weight() * moves[term.index()];
      }
    }
    return points;
  }

  /** Returns the direction in which each leader brings its points nearer to the wanted ones. */
  private double[] pull(double[] wanted, double[] points) {
    double[] pull = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      for (Weighted term : leaders.get(i)) {
        pull[term.index()] += term.weight() * (wanted[i] - points[i]);
      }
    }
    return pull;
  }

  /** Returns a point in terms of the present leaders, and remembers that. */
  private static Map<Integer, Double> resolve(
      int point, Map<Integer, Map<Integer, Double>> solved) {
    if (!solved.containsKey(point)) {
      return Map.of(point, 1.0);
    }
    // A chain of ties can be as long as the mission, which is too deep for recursion.
    Deque<Integer> pending = new ArrayDeque<>(List.of(point));
    while (!pending.isEmpty()) {
      Map<Integer, Double> sum = solved.getOrDefault(pending.peek(), new TreeMap<>());
      Integer stale =
          sum.keySet().stream().filter(key -> isStale(key, solved)).findFirst().orElse(null);
      if (stale != null) {
        pending.push(stale);
        continue;
      }
      for (Integer key : List.copyOf(sum.keySet())) {
        Map<Integer, Double> known = solved.get(key);
        if (known != null) {
          add(sum, requireNonNull(sum.remove(key)), known);
        }
      }
      pending.pop();
    }
    return solved.getOrDefault(point, new TreeMap<>());
  }

  /** Returns whether a point was solved in terms of others that have been solved since. */
  private static boolean isStale(int point, Map<Integer, Map<Integer, Double>> solved) {
    Map<Integer, Double> sum = solved.get(point);
    return sum != null && sum.keySet().stream().anyMatch(solved::containsKey);
  }

  private static void add(Map<Integer, Double> sum, double factor, Map<Integer, Double> terms) {
    terms.forEach(
        (key, weight) -> {
          double total = sum.getOrDefault(key, 0.0) + factor * weight;
          if (Math.abs(total) > NEGLIGIBLE) {
            sum.put(key, total);
          } else {
            sum.remove(key);
          }
        });
  }
}
