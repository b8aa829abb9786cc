package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.Collections;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * ‖x‖. From above it is a second-order cone. From below it is u·x for the unit vector u along x at
 * the iterate, which the Cauchy–Schwarz inequality makes safe. In an equality it is a smooth term,
 * away from 0.
 */
final class NormAtom extends PointwiseAtom {
  @Override
  double value(double[] x) {
    double sum = 0;
    for (double part : x) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    double norm = value(x);
    for (int i = 0; i < x.length && norm > 0; i++) {
      gradient[i] = x[i] / norm;
      for (int j = 0; j < x.length && hessian.length > 0; j++) {
        hessian[i * x.length + j] = ((i == j ? 1 : 0) - x[i] * x[j] / (norm * norm)) / norm;
      }
    }
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    double[] norms = new double[adjoint.length];
    fill(x, norms);
    for (int i = 0; i < x.length; i++) {
      for (int n = 0; n < norms.length; n++) {
        into[i][n] += adjoint[n] != 0 && norms[n] > 0 ? adjoint[n] * x[i][n] / norms[n] : 0;
      }
    }
  }

  @Override
  boolean isSmooth() {
    return false;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    if (out.step().flat()
        && out.at().of(formula, slot) > 0
        && formula.arguments().size() <= Tuning.MOST_INPUTS) {
      return super.model(formula, slot, side, out);
    }
    return side == Side.UPPER ? cone(formula, slot, out) : tangent(formula, slot, out);
  }

  @Override
  public Treatment treatment(Side side) {
    return side == Side.UPPER ? Treatment.CONE : Treatment.TANGENT;
  }

  private static Affine tangent(Formula formula, int slot, Convexifier out) {
    double norm = out.at().of(formula, slot);
    Affine.Sum sum = new Affine.Sum();
    boolean pointed = norm > 0;
    for (int i = 0; i < formula.arguments().size(); i++) {
      Formula part = formula.argument(i);
      double direction = norm > 0 ? out.at().of(part, slot) / norm : 0;
      if (!pointed && !part.isConstant()) {
        // At the origin any direction is as good as another.
        direction = 1;
        pointed = true;
      }
      sum.add(direction, out.argument(formula, i, slot, Side.LOWER.through(direction)));
    }
    return sum.total();
  }

  private static Affine cone(Formula formula, int slot, Convexifier out) {
    double unit = out.at().of(formula, slot);
    for (Formula part : formula.arguments()) {
      unit = Math.max(unit, part.isConstant() ? 0 : Tuning.LEAST_UNIT * out.extent(part));
    }
    Affine[] parts = new Affine[formula.arguments().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = out.argument(formula, i, slot, Side.UPPER).times(1 / unit);
      if (!out.atoms().isAffine(formula.argument(i))) {
        Affine size =
            out.step().variable("norm", Math.abs(out.at().of(formula.argument(i), slot)) / unit);
        out.builder().nonNegative(size.minus(parts[i]));
        out.builder().nonNegative(size.plus(1 / unit, out.argument(formula, i, slot, Side.LOWER)));
        parts[i] = size;
      }
    }
    Affine norm = out.step().variable("norm", out.at().of(formula, slot) / unit);
    out.builder().secondOrder(norm, parts);
    return norm.times(unit);
  }

  @Override
  public Interval interval(Interval[] x) {
    return new Interval(
        value(Arrays.stream(x).mapToDouble(part -> part.abs().low()).toArray()),
        value(Arrays.stream(x).mapToDouble(part -> part.abs().high()).toArray()));
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return Collections.nCopies(x.length, new Interval(-result.high(), result.high()))
        .toArray(Interval[]::new);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.ofSlope(x[argument]);
  }
}
