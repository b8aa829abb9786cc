package org.uavc.internal.convex;

import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * The model of one smooth term f in one slot: f̄ + g·Δ, and the part of ½·ΔᵀHΔ that works against
 * the side from which it is wanted. Δ is the change in the inputs, and g and H are the derivatives
 * at the iterate. The model is right to first order, but need not be safe. So after each step it is
 * compared with the truth, and its curvature is eased or stiffened to fit, as in Svanberg's
 * conservative approximations. A hard term then shortens the step in its own inputs and slot alone.
 *
 * <p>A term keeps its curvature in its own cone, so steps stay nearly feasible. In an equality that
 * would pin the step, so there it is flat in its rows, and its curvature goes to the objective at
 * the price that the last step put on the term, as in SQP.
 */
final class TermModel {
  private final Convexifier out;
  private final Formula formula;
  private final int slot;

  private final List<Formula> inputs;
  private final Term term;
  private final double[] x;
  private final double value;
  private final double[] gradient;
  private final double[] hessian;
  private final double[] scales;
  private final double unit;
  private final boolean[] moves;
  private final @Nullable Affine[] models = new Affine[2];
  private final @Nullable Affine[] changes = new Affine[2];
  private final Affine[][] deltas = new Affine[2][];
  private final int[] rows = {-1, -1};
  private final double[] @Nullable [] against = new double[2][];

  TermModel(Convexifier out, Formula formula, int slot, Term term, Term.Jets jets) {
    this.out = out;
    this.formula = formula;
    this.slot = slot;

    inputs = term.inputs();
    value = out.at().of(formula, slot);
    this.term = term;
    x = new double[inputs.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = out.at().of(inputs.get(i), slot);
    }
    jets.moveTo(x);
    gradient = finite(jets.gradient());
    hessian = finite(jets.hessian());
    scales = new double[x.length];
    moves = new boolean[x.length];
    double size = Math.max(Math.abs(value), Tuning.LEAST_UNIT * out.extent(formula));
    double swing = 0;
    for (int i = 0; i < x.length; i++) {
      double bend = Math.abs(hessian[i * x.length + i]);
      scales[i] =
          Math.min(
              out.extent(inputs.get(i)),
              size > 0 && bend > 0 ? Math.sqrt(size / bend) : Double.POSITIVE_INFINITY);
      swing += Math.abs(gradient[i]) * scales[i];
      moves[i] = out.moves(inputs.get(i));
      if (out.rests(inputs.get(i), slot) || !moves[i]) {
        uncouple(i);
      }
      hessian[i * x.length + i] *= moves[i] ? 1 : 0;
    }
    unit = Math.max(size, swing) > 0 ? Math.max(size, swing) : 1;
    for (Term.Edge edge : jets.edges()) {
      keepInside(edge, finite(jets.gradient(edge.node())));
    }
  }

  Affine model(Side side) {
    Affine model = models[side.index()];
    if (model == null) {
      Affine[] delta = new Affine[inputs.size()];
      Arrays.setAll(delta, i -> moves[i] ? delta(i, side.through(gradient[i])) : Affine.ZERO);
      deltas[side.index()] = delta;
      Affine change = isStraight(side) ? null : out.step().variable("term", 0);
      changes[side.index()] = change;
      model = (change == null ? tangent(side) : change).times(unit).plus(value);
      models[side.index()] = model;
    }
    return model;
  }

  /** Returns whether it follows at most one input, and linearly. It then needs no rows. */
  private boolean isStraight(Side side) {
    int input = Booleans.indexOf(moves, true);
    if (out.step().flat() || input != Booleans.lastIndexOf(moves, true)) {
      return false;
    }
    CurvatureMemory.Lesson lesson = lesson(side);
    return input < 0
        || adverse(side)[input * x.length + input] * lesson.weight + lesson.damping[input]
            <= Tuning.FLAT;
  }

  private Affine tangent(Side side) {
    Affine.Sum change = new Affine.Sum();
    for (int i = 0; i < gradient.length; i++) {
      change.add(gradient[i] / unit, deltas[side.index()][i]);
    }
    return change.total();
  }

  /** Writes the rows, now that the sides are known, and returns the cost for the objective. */
  Affine write() {
    boolean both = isFlat();
    for (Side side : Side.values()) {
      Affine change = changes[side.index()];
      if (change != null) {
        Affine room = tangent(side).minus(change).times(side.sign());
        Affine[] adverse = both ? new Affine[0] : squares(side, lesson(side));
        if (adverse.length == 0) {
          rows[side.index()] = out.builder().nonNegative(room);
        } else {
          out.builder().rotated(room, Affine.ONE, adverse);
        }
      }
    }
    CurvatureMemory.Lesson lesson = lesson(Side.LOWER);
    double price = both ? lesson.price : 0;
    Affine[] adverse = price == 0 ? new Affine[0] : squares(Side.LOWER.through(price), lesson);
    if (adverse.length == 0) {
      return Affine.ZERO;
    }
    Affine bend = out.step().variable("curvature", 0);
    out.builder().rotated(bend, Affine.ONE, adverse);
    return bend.times(Math.abs(price) * unit);
  }

  /** Notes its price, and how far the step's end lies behind its tangent. */
  void learn(double[] z, double scale, Evaluation trial) {
    double[] move = new double[x.length];
    boolean moved = false;
    for (int i = 0; i < move.length; i++) {
      move[i] = (trial.of(inputs.get(i), slot) - x[i]) / scales[i];
      moved |= Math.abs(move[i]) > Tuning.FLAT;
    }
    if (isFlat()) {
      CurvatureMemory.Lesson lesson = lesson(Side.LOWER);
      lesson.price = (z[rows[Side.LOWER.index()]] - z[rows[Side.UPPER.index()]]) / unit / scale;
      if (moved) {
        fit(lesson, Side.LOWER.through(lesson.price), move);
      }
      return;
    }
    for (Side side : Side.values()) {
      if (moved && models[side.index()] != null) {
        fit(lesson(side), side, move);
      }
    }
  }

  private boolean isFlat() {
    return out.step().flat() && changes[0] != null && changes[1] != null;
  }

  private void fit(CurvatureMemory.Lesson lesson, Side side, double[] move) {

    double adverse = adverse(side, move);
    double shortfall = shortfall(side, move);
    lesson.fit(
        shortfall / adverse,
        shortfall > adverse ? blame(side, move, shortfall - adverse) : new double[x.length]);
  }

  /**
   * Returns the damping of each input that makes up for an excess. Each is moved alone, since one
   * in which the term is linear must stay free: it may be a state that all later slots follow.
   */
  private double[] blame(Side side, double[] move, double excess) {
    double[] alone = new double[move.length];
    for (int i = 0; i < move.length; i++) {
      double[] own = new double[move.length];
      own[i] = move[i];
      alone[i] =
          Math.abs(shortfall(side, own) - adverse(side, own))
              + Tuning.FLAT * excess * move[i] * move[i];
    }
    double sum = Arrays.stream(alone).sum();
    Arrays.setAll(alone, i -> alone[i] > 0 ? 2 * excess * alone[i] / sum / (move[i] * move[i]) : 0);
    return alone;
  }

  /**
   * Returns how far the term lies behind its tangent after a move; a whole unit if it has no value.
   */
  private double shortfall(Side side, double[] move) {
    double[] there = new double[x.length];
    double tangent = value;
    for (int i = 0; i < there.length; i++) {
      there[i] = x[i] + move[i] * scales[i];
      tangent += gradient[i] * move[i] * scales[i];
    }
    double shortfall = side.sign() * (tangent - term.value(there)) / unit;
    return Double.isFinite(shortfall) ? shortfall : adverse(side, move) + 1;
  }

  private double adverse(Side side, double[] move) {
    double[] matrix = adverse(side);
    double sum = 0;
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j < move.length && move[i] != 0; j++) {
        sum += matrix[i * move.length + j] * move[i] * move[j] / 2;
      }
    }
    return sum;
  }

  private CurvatureMemory.Lesson lesson(Side side) {
    return out.memory().of(formula, side, slot, out.at().length(formula), x.length);
  }

  /**
   * Returns the part of the Hessian that works against a side, with the inputs and the term in
   * their own units.
   */
  private double[] adverse(Side side) {
    double[] matrix = against[side.index()];
    if (matrix == null) {
      int size = x.length;
      double[] scaled = new double[hessian.length];
      for (int i = 0; i < size; i++) {
        double factor = -side.sign() * scales[i] / unit;
        for (int j = 0; j < size; j++) {
          scaled[i * size + j] = factor * hessian[i * size + j] * scales[j];
        }
      }
      matrix = new SymmetricEigen(scaled, size).positivePart();
      against[side.index()] = matrix;
    }
    return matrix;
  }

  /**
   * Returns the expressions whose squares add up to the curvature against a side, over the unit.
   */
  private Affine[] squares(Side side, CurvatureMemory.Lesson lesson) {
    int size = x.length;
    double[] left = adverse(side).clone();
    for (int k = 0; k < left.length; k++) {
      left[k] *= lesson.weight;
    }
    for (int i = 0; i < size; i++) {
      left[i * size + i] += moves[i] ? lesson.damping[i] : 0;
    }
    // Cholesky's factor, by the largest pivot first, has as many columns as the curvature has rank.
    List<Affine> parts = new ArrayList<>();
    for (int step = 0; step < size; step++) {
      int pivot = 0;
      for (int i = 1; i < size; i++) {
        pivot = left[i * size + i] > left[pivot * size + pivot] ? i : pivot;
      }
      double bend = left[pivot * size + pivot];
      if (!(bend > Tuning.FLAT)) {
        break;
      }
      double[] column = Arrays.copyOfRange(left, pivot * size, (pivot + 1) * size);
      Affine.Sum part = new Affine.Sum();
      for (int i = 0; i < size; i++) {
        double share = column[i] / bend;
        for (int j = 0; j < size; j++) {
          left[i * size + j] -= share * column[j];
        }
        if (Math.abs(column[i]) > Tuning.FLAT * bend) {
          part.add(column[i] / Math.sqrt(2 * bend) / scales[i], deltas[side.index()][i]);
        }
      }
      parts.add(part.total());
    }
    return parts.toArray(Affine[]::new);
  }

  /** Keeps an argument's tangent some way from the edge of its domain. */
  private void keepInside(Term.Edge edge, double[] slopes) {
    if (IntStream.range(0, slopes.length).noneMatch(i -> moves[i] && slopes[i] != 0)) {
      return;
    }
    Affine.Sum room = new Affine.Sum();
    room.add((1 - Tuning.KEPT_FROM_EDGE) * edge.distance());
    double swing = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] != 0) {
        double slope = edge.sign() * slopes[i];
        room.add(slope, delta(i, Side.LOWER.through(slope)));
        swing += Math.abs(slope) * scales[i];
      }
    }
    if (swing > 0) {
      out.builder().nonNegative(room.total().times(1 / Math.max(swing, edge.distance())));
    }
  }

  private Affine delta(int input, Side side) {
    Formula formula = inputs.get(input);
    return out.compact(formula, slot, side).plus(-out.at().of(formula, slot));
  }

  /**
   * An input that is likely to stay would only brake the others through their mixed derivatives.
   */
  private void uncouple(int input) {
    int size = scales.length;
    for (int other = 0; other < size; other++) {
      if (other != input) {
        hessian[input * size + other] = 0;
        hessian[other * size + input] = 0;
      }
    }
  }

  private static double[] finite(double[] derivatives) {
    double[] copy = derivatives.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Double.isFinite(copy[i]) ? copy[i] : 0;
    }
    return copy;
  }
}
