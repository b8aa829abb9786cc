package org.uavc.internal.lowering;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;

/**
 * Each objective as a concave gain, over its value at the iterate and times the number of slots.
 */
final class GoalLowering {
  /** The weight of the mean beside the worst, which keeps those with room from drifting. */
  private static final double MEAN_WEIGHT = 2e-3;

  private GoalLowering() {}

  static Affine gain(ConvexStep step) {
    Mission mission = step.at().mission();
    step.builder().block("objective", ConvexStep.origin(mission.goalSpan()));
    return switch (mission.goal()) {
      case MAX_MIN_RATE -> worst(step, rates(step, k -> 1 / mission.stations().get(k).weight()));
      case MAX_SUM_RATE -> mean(rates(step, k -> mission.stations().get(k).weight()));
      case MIN_SUM_ENERGY -> mean(savings(step));
      case MIN_MAX_ENERGY -> worst(step, savings(step));
      case MIN_DURATION, MAX_FORMULA, MIN_FORMULA -> throw new UnsupportedOperationException();
      // Dinkelbach's step: the ratio R/E grows whenever R/R̄ − E/Ē is positive.
      case MAX_EFFICIENCY -> mean(rates(step, k -> 1)).plus(mean(savings(step)));
    };
  }

  /** Returns the weighted rates, scaled so that their mean is the number of slots. */
  private static List<Affine> rates(ConvexStep step, IntToDoubleFunction weight) {
    Mission mission = step.at().mission();
    int stations = mission.stations().size();
    double mean =
        IntStream.range(0, stations)
                .mapToDouble(k -> weight.applyAsDouble(k) * step.at().rate(k))
                .sum()
            / stations;
    double scale = mission.slots() / (mean > 0 ? mean : 1);
    return IntStream.range(0, stations)
        .mapToObj(k -> step.links().rate(k, mission.whole()).times(scale * weight.applyAsDouble(k)))
        .toList();
  }

  /** Returns the energies, scaled so that their mean is minus the number of slots. */
  private static List<Affine> savings(ConvexStep step) {
    int uavs = step.at().paths().size();
    double mean = IntStream.range(0, uavs).mapToDouble(step.at()::energy).sum() / uavs;
    double scale = -step.at().mission().slots() / mean;
    return IntStream.range(0, uavs).mapToObj(m -> step.motion().energy(m).times(scale)).toList();
  }

  private static Affine mean(List<Affine> values) {
    Affine.Sum sum = new Affine.Sum();
    values.forEach(value -> sum.add(1.0 / values.size(), value));
    return sum.total();
  }

  private static Affine worst(ConvexStep step, List<Affine> values) {
    double[] start = step.start();
    int slots = step.at().mission().slots();
    double now = values.stream().mapToDouble(value -> value.at(start)).min().orElseThrow();
    Affine worst = step.variable("worst", now / slots).times(slots);
    values.forEach(value -> step.builder().nonNegative(value.minus(worst)));
    return worst.plus(MEAN_WEIGHT, mean(values));
  }
}
