package org.uavc.internal.descent;

import com.google.common.primitives.Ints;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.search.SearchTuning;

/**
 * Lets the variables follow the paths. Moving a UAV turns the best beams and phases quickly, so
 * with those held a path looks far stiffer than it is. A step is therefore judged after they have
 * climbed to their best again. That needs no solver, and costs in proportion to their entries. It
 * belongs to one start.
 */
final class VariableProjection {
  /** So small a part of a step turns no phase noticeably, and is still far above rounding. */
  private static final double NUDGE = 1e-7;

  /** In a shorter move, in units of length, the climb's own error would pass for curvature. */
  private static final double LEAST_MOVE = 0.01;

  private final Tape tape;
  private final AugmentedLagrangian lagrangian;
  private final AugmentedLagrangian rival;
  private final SplittableRandom random = new SplittableRandom(0);
  private long work;
  private int attempts;

  /** The fresh attempts in a row that have gained nothing. */
  private int failures;

  VariableProjection(Model model) {
    tape = model.tape().orElseThrow();
    lagrangian = new AugmentedLagrangian(model);
    rival = new AugmentedLagrangian(model);
  }

  /** Returns the work since it was last asked, in the units of a solver's. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Returns the iterate with the variables that are best under its paths, to about a tolerance. */
  Iterate follow(Iterate at, double tolerance, BooleanSupplier stop) {
    return climb(lagrangian, at, tolerance, stop);
  }

  /**
   * Returns an iterate in which some slots have gone to a better optimum, if one attempt finds any.
   * A beam that is off has no slope, so no climb would change whom a slot serves. Fresh arrays
   * climb in all slots at once, and each slot keeps what is worth more at the present prices.
   */
  Iterate renewed(Iterate at, Acceptance acceptance, BooleanSupplier stop) {
    if (failures >= SearchTuning.FRUITLESS_RENEWALS
        || at.model().arrays().isEmpty()
        || at.undefinedTerm().isPresent()
        || SearchTuning.WITHOUT.contains("renewal")) {
      return at;
    }
    Iterate next = attempt(at, stop);
    if (!(acceptance.pricedGain(at, next) > SearchTuning.RENEWING_GAIN / at.mission().slots())) {
      failures++;
      return at;
    }
    failures = 0;
    lagrangian.adopt(rival, n -> true);
    return next;
  }

  private Iterate attempt(Iterate at, BooleanSupplier stop) {
    rival.adopt(lagrangian, n -> true);
    Iterate fresh = climb(rival, fresh(at, attempts++), SearchTuning.ROUGH_FOLLOWING, stop);
    AugmentedLagrangian.Around now = lagrangian.new Around(at);
    AugmentedLagrangian.Around other = rival.new Around(fresh);
    now.evaluate();
    other.evaluate();
    double[] own = now.worthBySlot(now);
    double[] theirs = other.worthBySlot(now);
    int slots = at.mission().slots();
    IntPredicate better = n -> theirs[n] > own[n] + SearchTuning.RENEWING_GAIN / slots;
    boolean bySlot = slots > 1 && at.model().arrays().stream().anyMatch(ComplexArray::perSlot);
    Iterate next = fresh;
    if (bySlot && IntStream.range(0, slots).anyMatch(better)) {
      rival.adopt(lagrangian, better.negate());
      next = climb(rival, mixed(at, fresh, better, n -> n), SearchTuning.ROUGH_FOLLOWING, stop);
    }
    return next;
  }

  /**
   * Returns, for each state, the curvature in the UAVs' places that a step has shown once the
   * variables had followed; NaN where nothing moved. At their best the variables add nothing to the
   * first slope, so a tiny part of the step with them held gives the tangent.
   */
  double[] curvatures(Iterate from, Iterate to) {
    AugmentedLagrangian.Around now = lagrangian.new Around(from);
    now.evaluate();
    double[] before = now.worthBySlot(now);
    double[] nudged =
        worthBySlot(
            from.with(
                IntStream.range(0, from.paths().size())
                    .mapToObj(m -> from.path(m).toward(to.path(m), NUDGE))
                    .toList(),
                from.schedule()),
            now);
    double[] after = worthBySlot(to, now);
    double length = from.model().length();
    return IntStream.range(0, before.length)
        .mapToDouble(
            n -> {
              double moved =
                  IntStream.range(0, from.paths().size())
                      .mapToDouble(
                          m -> Math.pow(to.place(m, n).minus(from.place(m, n)).norm() / length, 2))
                      .sum();
              double shortfall = (nudged[n] - before[n]) / NUDGE - (after[n] - before[n]);
              return moved > LEAST_MOVE * LEAST_MOVE
                  ? shortfall * from.mission().slots() / moved
                  : Double.NaN;
            })
        .toArray();
  }

  private double[] worthBySlot(Iterate at, AugmentedLagrangian.Around pricing) {
    AugmentedLagrangian.Around function = lagrangian.new Around(at);
    function.evaluate();
    return function.worthBySlot(pricing);
  }

  /**
   * The attempts take turns: the beams of the textbook, and those of the slots before and after.
   */
  private Iterate fresh(Iterate at, int attempt) {
    int last = at.mission().slots() - 1;
    int shift = attempt % 4 == 1 ? -1 : 1;
    return attempt % 2 == 1
            && last > 0
            && at.model().arrays().stream().anyMatch(ComplexArray::perSlot)
        ? mixed(at, at, n -> true, n -> Ints.constrainToRange(n + shift, 0, last))
        : (attempt % 4 == 0 ? BeamKind.REGULARISED : BeamKind.RANDOM)
            .set(at, at.model().arrays(), random);
  }

  /**
   * Returns an iterate that has, in some slots, the variables that another has in their sources.
   */
  private static Iterate mixed(
      Iterate at, Iterate other, IntPredicate slots, IntUnaryOperator source) {
    return at.withVariables(
        IntStream.range(0, at.variables().size())
            .mapToObj(
                v -> {
                  double[] own = at.variables().get(v);
                  double[] theirs = other.variables().get(v);
                  return own.length == 1
                      ? own
                      : IntStream.range(0, own.length)
                          .mapToDouble(n -> slots.test(n) ? theirs[source.applyAsInt(n)] : own[n])
                          .toArray();
                })
            .toList());
  }

  private Iterate climb(
      AugmentedLagrangian priced, Iterate at, double tolerance, BooleanSupplier stop) {
    AugmentedLagrangian.Around function = priced.new Around(at);
    VariableHill hill = new VariableHill(at, function);
    Lbfgs climber = new Lbfgs(hill, hill.slots());
    double[] x = hill.start();
    for (int round = 0; round < SearchTuning.FOLLOWING_ROUNDS; round++) {
      double gain = climber.climb(x, SearchTuning.FOLLOWING_STEPS, tolerance, stop);
      if (!Double.isFinite(hill.at(x, new double[x.length]))) {
        return at;
      }
      if (function.update() < 10 * tolerance && gain < 10 * tolerance) {
        break;
      }
    }
    work +=
        (long) climber.evaluations()
            * tape.operations().size()
            * at.mission().slots()
            / SearchTuning.SWEEPS_PER_WORK;
    return hill.iterate(x);
  }
}
