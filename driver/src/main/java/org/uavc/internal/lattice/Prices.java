package org.uavc.internal.lattice;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.demand.LinkPrices;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Iterate;

/**
 * What turns a mission into a sum over slots: a weight for each branch of a worst case, a price for
 * each limit on the whole mission, and the worth of each link. They learn from each path that they
 * lead to, by multiplicative steps that shrink. For one thread.
 */
final class Prices {
  /** A branch that is this part behind the others gets a whole step. */
  private static final double FAR_BEHIND = 0.1;

  /** How far the logarithm of a price moves at first, at most. A path answers with a jump. */
  private static final double FIRST_STEP = 0.6;

  /** A limit that has room begins at this part of the first price. */
  private static final double SLACK = 0.05;

  private final Map<Formula, double[]> weights = new LinkedHashMap<>();
  private final Map<Terrain.Line, Double> multipliers = new HashMap<>();
  private final int firstTurn;
  private @Nullable LinkPrices links;

  /** What room in the links' limits is worth, where the objective itself asks nothing of them. */
  private double roomPrice = 1;

  private int lessons;

  /** The scatter is how far the logarithm of a first weight may lie from that of an even one. */
  Prices(
      Terrain terrain,
      Iterate at,
      @Nullable LinkPrices links,
      double scatter,
      SplittableRandom random) {
    this.links = links;
    firstTurn = random.nextInt(LatticeTuning.HEAD_STARTS.size());
    for (Formula worst : terrain.worstCases()) {
      double[] own =
          worst.arguments().stream()
              .mapToDouble(
                  it -> it.isConstant() ? 0 : Math.exp(scatter * (2 * random.nextDouble() - 1)))
              .toArray();
      weights.put(worst, normalised(own));
    }
    for (Terrain.Line line : terrain.lines()) {
      if (!line.isPerSlot()) {
        multipliers.put(
            line, LatticeTuning.FIRST_PRICE * (room(at, line) < LatticeTuning.BINDING ? 1 : SLACK));
      }
    }
  }

  /** Returns whether another pass could find another path. */
  boolean canChange() {
    return links != null || !weights.isEmpty() || !multipliers.isEmpty();
  }

  /** Takes an iterate, and the prices at which its schedule is best. */
  void learn(Iterate at, @Nullable LinkPrices found) {
    double step = FIRST_STEP / Math.sqrt(++lessons);
    links = links == null || found == null ? found : links.toward(found, step / 2);
    if (found != null) {
      Demands demands = Demands.at(at);
      boolean forRoom = demands.aim() == Demands.Aim.ROOM;
      roomPrice =
          forRoom
              ? roomPrice * Math.exp(2 * step * urge(1 - demands.gain(0, demands.levels())))
              : 1;
    }
    weights.replaceAll((worst, own) -> reweighted(at, worst, own, step));
    multipliers.replaceAll((line, price) -> price * Math.exp(step * urge(-room(at, line))));
  }

  private static double[] reweighted(Iterate at, Formula worst, double[] own, double step) {
    double[] values = worst.arguments().stream().mapToDouble(it -> at.values(it)[0]).toArray();
    double mean = 0;
    for (int i = 0; i < own.length; i++) {
      mean += own[i] * values[i];
    }
    double sign = ((Operation.Extreme) worst.operation()).greatest() ? 1 : -1;
    double[] next = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      next[i] = own[i] * Math.exp(step / 2 * urge(sign * (values[i] - mean) / Math.abs(mean)));
    }
    return normalised(next);
  }

  private static double urge(double behind) {
    return Double.isNaN(behind) ? 0 : Doubles.constrainToRange(behind / FAR_BEHIND, -1, 1);
  }

  private static double[] normalised(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double room(Iterate at, Terrain.Line line) {
    return room(at.values(line.small())[0], at.values(line.large())[0]);
  }

  /** Returns by what part of the larger size one side exceeds the other. */
  static double room(double small, double large) {
    return large == small ? 0 : (large - small) / Math.max(Math.abs(small), Math.abs(large));
  }

  /** Returns the weights of a formula's branches; none unless it is a worst case. */
  List<Double> weights(Formula formula) {
    return Doubles.asList(weights.getOrDefault(formula, new double[0]));
  }

  /** Returns the weight of a branch of some worst case, if a formula is one. */
  Optional<Double> weight(Formula branch) {
    return weights.entrySet().stream()
        .filter(worst -> worst.getKey().arguments().contains(branch))
        .map(worst -> worst.getValue()[worst.getKey().arguments().indexOf(branch)])
        .findFirst();
  }

  double headStart() {
    return LatticeTuning.HEAD_STARTS.get((firstTurn + lessons) % LatticeTuning.HEAD_STARTS.size());
  }

  double multiplier(Terrain.Line line) {
    return Objects.requireNonNull(multipliers.get(line));
  }

  @Nullable LinkPrices links() {
    return links == null ? null : links.times(roomPrice);
  }
}
