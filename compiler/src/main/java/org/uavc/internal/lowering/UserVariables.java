package org.uavc.internal.lowering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.presolve.Angles;
import org.uavc.internal.presolve.Ranges;
import org.uavc.ir.Affine;

/** The user's variables in a convex step. Each is written when a formula first needs it. */
final class UserVariables {
  /** A variable near 0 is measured in this part of its extent. */
  private static final double LEAST_UNIT = 0.02;

  /** Within this part of its extent from an end, a variable counts as resting there. */
  private static final double RESTING = 1e-4;

  /**
   * What an accurate solve leaves of the way to an end, as a part of the extent, is only its noise.
   */
  private static final double NOISE = 1e-7;

  /** One step moves a variable by at most so many extents, so that its rows stay scaled. */
  private static final double FARTHEST = 100;

  private final ConvexStep step;
  private final List<Variable> declared;
  private final Ranges ranges;
  private final Angles angles;
  private final @Nullable Affine[][] values;
  private final NavigableMap<Integer, ArrayVariables> arrays;

  UserVariables(ConvexStep step) {
    this.step = step;
    declared = step.at().mission().variables();
    ranges = step.at().model().ranges();
    angles = step.at().model().presolved().angles();
    values = new Affine[declared.size()][];
    Arrays.setAll(
        values,
        v -> new Affine[declared.get(v).isComplex() ? 0 : step.at().variables().get(v).length]);
    arrays = ArrayVariables.of(step);
  }

  /** Returns a variable in SI units. */
  Affine value(int index, int slot) {
    if (ranges.of(index, slot).width() == 0) {
      return Affine.constant(now(index, slot));
    }
    if (declared.get(index).isComplex()) {
      return array(index).value(index, slot);
    }
    Affine value = values[index][slot];
    if (value == null) {
      value =
          step.variable(declared.get(index).name(), 0)
              .times(unit(index, slot))
              .plus(now(index, slot));
      values[index][slot] = value;
    }
    return value;
  }

  /**
   * Returns the changes in the free variables that are in use: a slot's, or those for the mission.
   */
  List<Affine> moves(boolean perSlot, int slot) {
    List<Affine> moves = new ArrayList<>();
    for (int v = 0; v < values.length; v++) {
      Affine value =
          declared.get(v).perSlot() == perSlot && !declared.get(v).isComplex()
              ? values[v][slot]
              : null;
      if (value != null && step.at().model().presolved().definition(v).isEmpty()) {
        moves.add(value.plus(-now(v, slot)).times(1 / unit(v, slot)));
      }
    }
    arrays.values().forEach(array -> array.addMoves(perSlot, slot, moves));
    return moves;
  }

  /** Returns the sum of the squares of the real variables' changes, on the way to an iterate. */
  double squaredMove(Iterate to) {
    double sum = 0;
    for (int v = 0; v < values.length; v++) {
      for (int n = 0;
          n < values[v].length && step.at().model().presolved().definition(v).isEmpty();
          n++) {
        double move =
            values[v][n] == null ? 0 : (to.variables().get(v)[n] - now(v, n)) / unit(v, n);
        sum += move * move * step.at().mission().slots() / values[v].length;
      }
    }
    return sum;
  }

  boolean rests(int index, int slot) {
    Interval range = ranges.of(index, slot);
    return !angles.has(index)
        && Math.min(now(index, slot) - range.low(), range.high() - now(index, slot))
            <= RESTING * extent(index);
  }

  /** Writes the ranges of the variables that are in use. */
  void writeRanges() {
    arrays.values().forEach(ArrayVariables::writeDiscs);
    for (int v = 0; v < values.length; v++) {
      step.builder()
          .block(declared.get(v).name() + ": range", ConvexStep.origin(declared.get(v).span()));
      for (int n = 0; n < values[v].length; n++) {
        Affine value = values[v][n];
        if (value != null) {
          double now = now(v, n);
          double least = LEAST_UNIT * extent(v);
          Interval range =
              angles.has(v)
                  ? new Interval(now - Math.PI, now + Math.PI)
                  : ranges
                      .of(v, n)
                      .meet(new Interval(now - FARTHEST * extent(v), now + FARTHEST * extent(v)));
          step.builder()
              .nonNegative(value.plus(-range.low()).times(1 / Math.max(now - range.low(), least)));
          step.builder()
              .nonNegative(
                  value.plus(-range.high()).times(-1 / Math.max(range.high() - now, least)));
        }
      }
    }
  }

  /**
   * Returns the variables at a point of the program, exactly within their ranges.
   *
   * @param snapped whether those that all but touch an end go onto it
   */
  List<double[]> read(double[] x, boolean snapped) {
    List<double[]> all = new ArrayList<>();
    for (int v = 0; v < values.length; v++) {
      if (declared.get(v).isComplex()) {
        all.add(step.at().model().holds(v) ? step.at().variables().get(v) : array(v).read(v, x));
        continue;
      }
      double[] moved = step.at().variables().get(v).clone();
      double noise = snapped ? NOISE * extent(v) : 0;
      for (int n = 0; n < moved.length; n++) {
        Affine value = values[v][n];
        Interval range = ranges.of(v, n);
        double found = value == null ? moved[n] : angles.within(v, range, value.at(x));
        moved[n] =
            found < range.low() + noise
                ? range.low()
                : found > range.high() - noise ? range.high() : found;
      }
      all.add(moved);
    }
    return all;
  }

  private ArrayVariables array(int component) {
    return requireNonNull(arrays.floorEntry(component)).getValue();
  }

  private double now(int index, int slot) {
    return step.at().variables().get(index)[slot];
  }

  private double extent(int index) {
    return step.at().extents().variable(index);
  }

  private double unit(int index, int slot) {
    return angles.has(index)
        ? angles.unit()
        : Math.min(extent(index), Math.max(Math.abs(now(index, slot)), LEAST_UNIT * extent(index)));
  }
}
