package org.uavc.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * The model of one smooth term f in one slot: f̄ + g·Δ, and the part of ½·ΔᵀHΔ that works against
 * the side from which it is wanted. Δ is the change in the inputs, and g and H are the derivatives
 * at the iterate. The model is right to first order, but need not be safe.
 *
 * <p>A term that is wanted from one side keeps its curvature in its own cone, so steps stay nearly
 * feasible. From both sides that would pin the step, so such a term is flat in its rows, and its
 * curvature goes to the objective at the price that the last step put on the term, as in SQP.
 */
final class TermModel {
  private final Convexifier out;
  private final Formula formula;
  private final int slot;
  private final boolean inObjective;
  private final List<Formula> inputs;
  private final double value;
  private final double[] gradient;
  private final double[] hessian;
  private final double[] scales;
  private final double unit;
  private final @Nullable Affine[] changes = new Affine[2];
  private final Affine[][] deltas = new Affine[2][];
  private final int[] rows = {-1, -1};

  TermModel(Convexifier out, Formula formula, int slot, Term term, Term.Jets jets) {
    this.out = out;
    this.formula = formula;
    this.slot = slot;
    inObjective = out.isWritingObjective();
    inputs = term.inputs();
    value = out.at().of(formula, slot);
    double[] x = new double[inputs.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = out.at().of(inputs.get(i), slot);
    }
    jets.moveTo(x);
    gradient = finite(jets.gradient());
    hessian = finite(jets.hessian());
    scales = new double[x.length];
    double size = Math.max(Math.abs(value), Tuning.LEAST_UNIT * out.at().size(formula));
    double swing = 0;
    for (int i = 0; i < x.length; i++) {
      double bend = Math.abs(hessian[i * x.length + i]);
      scales[i] =
          Math.min(
              out.extent(inputs.get(i)),
              size > 0 && bend > 0 ? Math.sqrt(size / bend) : Double.POSITIVE_INFINITY);
      swing += Math.abs(gradient[i]) * scales[i];
      if (out.rests(inputs.get(i), slot)) {
        uncouple(i);
      }
    }
    unit = Math.max(size, swing) > 0 ? Math.max(size, swing) : 1;
    for (Term.Edge edge : jets.edges()) {
      keepInside(edge, finite(jets.gradient(edge.node())));
    }
  }

  Affine model(Side side) {
    Affine change = changes[side.index()];
    if (change == null) {
      Affine[] delta = new Affine[inputs.size()];
      Arrays.setAll(delta, i -> delta(i, side.through(gradient[i])));
      deltas[side.index()] = delta;
      change = out.step().variable("term", 0);
      changes[side.index()] = change;
    }
    return change.times(unit).plus(value);
  }

  /** Writes the rows, now that the sides are known, and returns the cost for the objective. */
  Affine write(CurvatureMemory memory) {
    boolean both = changes[0] != null && changes[1] != null;
    for (Side side : Side.values()) {
      Affine change = changes[side.index()];
      if (change != null) {
        Affine.Sum room = new Affine.Sum();
        room.add(-side.sign(), change);
        for (int i = 0; i < gradient.length; i++) {
          room.add(side.sign() * gradient[i] / unit, deltas[side.index()][i]);
        }
        Affine[] adverse = both ? new Affine[0] : adverse(side, inObjective ? memory.weight() : 1);
        if (adverse.length == 0) {
          rows[side.index()] = out.builder().nonNegative(room.total());
        } else {
          out.builder().rotated(room.total(), Affine.ONE, adverse);
        }
      }
    }
    double price = both ? memory.prices(formula, out.at().length(formula))[slot] : 0;
    Affine[] adverse =
        price == 0 ? new Affine[0] : adverse(Side.LOWER.through(price), memory.weight());
    if (adverse.length == 0) {
      return Affine.ZERO;
    }
    Affine bend = out.step().variable("curvature", 0);
    out.builder().rotated(bend, Affine.ONE, adverse);
    return bend.times(Math.abs(price) * unit);
  }

  /** Notes what a solution pays for a unit more of a term that is wanted from both sides. */
  void learn(double[] z, double scale, CurvatureMemory memory) {
    if (rows[0] >= 0 && rows[1] >= 0) {
      memory.prices(formula, out.at().length(formula))[slot] =
          (z[rows[Side.LOWER.index()]] - z[rows[Side.UPPER.index()]]) / unit / scale;
    }
  }

  /**
   * Returns the expressions whose squares add up to the curvature against a side, over the unit.
   */
  private Affine[] adverse(Side side, double weight) {
    int size = scales.length;
    double[] scaled = new double[hessian.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = -side.sign() * hessian[i] * scales[i / size] * scales[i % size] / unit;
    }
    SymmetricEigen eigen = new SymmetricEigen(scaled, size);
    List<Affine> parts = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (eigen.value(k) > Tuning.FLAT) {
        double root = Math.sqrt(weight * eigen.value(k) / 2);
        Affine.Sum part = new Affine.Sum();
        for (int i = 0; i < size; i++) {
          part.add(root * eigen.vector(k, i) / scales[i], deltas[side.index()][i]);
        }
        parts.add(part.total());
      }
    }
    return parts.toArray(Affine[]::new);
  }

  /** Keeps an argument's tangent some way from the edge of its domain. */
  private void keepInside(Term.Edge edge, double[] slopes) {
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
