package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Variable;
import org.uavc.ir.Affine;

/** The user's variables in a convex step. Each is written when a formula first needs it. */
final class UserVariables {
  /** A variable near 0 is measured in this part of its range. */
  private static final double LEAST_UNIT = 0.02;

  /** Within this part of its range from an end, a variable counts as resting there. */
  private static final double RESTING = 1e-4;

  private final ConvexStep step;
  private final double reach;
  private final List<Variable> declared;
  private final @Nullable Affine[][] values;

  /** A step changes each variable by at most the reach, which is a part of its range. */
  UserVariables(ConvexStep step, double reach) {
    this.step = step;
    this.reach = reach;
    declared = step.at().mission().variables();
    values = new Affine[declared.size()][];
    Arrays.setAll(values, v -> new Affine[step.at().variables().get(v).length]);
  }

  /** Returns a variable in SI units. */
  Affine value(int index, int slot) {
    Affine value = values[index][slot];
    if (value == null) {
      Variable variable = declared.get(index);
      double now = step.at().variables().get(index)[slot];
      double range = range(index);

      value =
          range > 0
              ? step.variable(variable.name(), 0).times(unit(index, slot)).plus(now)
              : Affine.constant(now);
      values[index][slot] = value;
    }
    return value;
  }

  /** Returns the changes in the variables that are in use: a slot's, or those for the mission. */
  List<Affine> moves(boolean perSlot, int slot) {
    List<Affine> moves = new ArrayList<>();
    for (int v = 0; v < values.length; v++) {
      Affine value = declared.get(v).perSlot() == perSlot && range(v) > 0 ? values[v][slot] : null;
      if (value != null) {
        moves.add(value.plus(-step.at().variables().get(v)[slot]).times(1 / unit(v, slot)));
      }
    }
    return moves;
  }

  private double unit(int index, int slot) {
    double now = step.at().variables().get(index)[slot];
    return Math.min(range(index), Math.max(Math.abs(now), LEAST_UNIT * range(index)));
  }

  double range(int index) {
    return declared.get(index).high() - declared.get(index).low();
  }

  boolean rests(int index, int slot) {
    double now = step.at().variables().get(index)[slot];
    return Math.min(now - declared.get(index).low(), declared.get(index).high() - now)
        <= RESTING * range(index);
  }

  /** Writes the ranges of the variables that are in use. */
  void writeRanges() {
    for (int v = 0; v < values.length; v++) {
      Variable variable = declared.get(v);
      step.builder().block(variable.name() + ": range", ConvexStep.origin(variable.span()));
      for (int n = 0; n < values[v].length && range(v) > 0; n++) {
        Affine value = values[v][n];
        if (value != null) {
          double now = step.at().variables().get(v)[n];
          double low = Math.max(variable.low(), now - reach * range(v));
          double high = Math.min(variable.high(), now + reach * range(v));
          step.builder()
              .nonNegative(
                  value.plus(-low).times(1 / Math.max(now - low, LEAST_UNIT * (high - low))));
          step.builder()
              .nonNegative(
                  value.plus(-high).times(-1 / Math.max(high - now, LEAST_UNIT * (high - low))));
        }
      }
    }
  }

  /** Returns the variables at a point of the program, exactly within their ranges. */
  List<double[]> read(double[] x) {
    List<double[]> all = new ArrayList<>();
    for (int v = 0; v < values.length; v++) {
      double[] moved = step.at().variables().get(v).clone();
      for (int n = 0; n < moved.length; n++) {
        Affine value = values[v][n];
        if (value != null) {
          moved[n] = Math.max(declared.get(v).low(), Math.min(declared.get(v).high(), value.at(x)));
        }
      }
      all.add(moved);
    }
    return all;
  }
}
