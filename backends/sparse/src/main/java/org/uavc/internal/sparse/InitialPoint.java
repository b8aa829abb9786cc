package org.uavc.internal.sparse;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.uavc.backend.Request;
import org.uavc.internal.sparse.cone.Cones;
import org.uavc.internal.sparse.kkt.KktSystem;
import org.uavc.internal.sparse.kkt.RowLayout;
import org.uavc.internal.sparse.kkt.Vectors;

/** Finds the first iterate. Either way costs one factorisation. */
final class InitialPoint {
  /** How far inside the cones a start is put, where a typical entry of b is 1. */
  private static final double COLD_MARGIN = 0.01;

  private static final double WARM_MARGIN = 0.1;

  /**
   * The most that a warm margin may be in the program's own units, where a stiff cone is narrow.
   */
  private static final double WIDEST = 0.3;

  /** A warm start's gap, as a multiple of ‖c‖₁. */
  private static final double WARM_GAP = 1;

  /** The share of its centred value that a dual keeps when it is fitted to the cost. */
  private static final double LEAST_DUAL = 0.3;

  /** If fitting the duals widens the gap this much, the hint is far from optimal and of no use. */
  private static final double FAR = 100;

  private final ScaledProgram program;
  private final Cones cones;
  private final int equalities;
  private final KktSystem kkt;
  private final double[] columns;
  private final double[] rows;
  private final double[] lambda;

  InitialPoint(ScaledProgram program, RowLayout layout, KktSystem kkt) {
    this.program = program;
    this.kkt = kkt;
    cones = layout.cones();
    equalities = layout.equalities();
    columns = new double[program.c.length];
    rows = new double[program.b.length];
    lambda = new double[program.b.length];
  }

  /** Sets the point, near the request's start if that is of use. */
  void find(Request request, EmbeddedPoint point) {
    double[] hint = request.start();
    double cost = Vectors.sumOfSizes(program.c);
    point.tau = 1;
    if (hint != null && cost > 0 && cones.degree() > 0 && adopt(hint, point)) {
      double gap = WARM_GAP * cost;
      fitDuals(gap / cones.degree(), request.stop(), point);
      if (Vectors.dot(point.s, point.z) < FAR * gap) {
        return;
      }
    }
    leastSquares(request.stop(), point);
  }

  /** Sets x and s from a hint, and returns whether it is nearly feasible. */
  private boolean adopt(double[] hint, EmbeddedPoint point) {
    if (hint.length != point.x.length) {
      return false;
    }
    program.scalePrimal(hint, point.x);
    kkt.times(point.x, point.s);
    Vectors.combine(1, program.b, -1, point.s, point.s);
    double outside = Math.max(0, -cones.margin(point.s));
    for (int i = 0; i < equalities; i++) {
      outside = Math.max(outside, Math.abs(point.s[i]));
      point.s[i] = 0;
    }
    Arrays.fill(rows, 0);
    cones.shift(rows, 1);
    for (int i = equalities; i < rows.length; i++) {
      point.s[i] += rows[i] * (outside + Math.min(WARM_MARGIN, WIDEST / program.primalUnit[i]));
    }
    return outside < 1 && Double.isFinite(Vectors.sumOfSizes(point.s));
  }

  /** Centres z = μ·s⁻¹, moves it the least way to Aᵀz + c = 0, and keeps it well inside. */
  private void fitDuals(double mu, BooleanSupplier stop, EmbeddedPoint point) {
    Arrays.fill(rows, 0);
    cones.scale(point.s, point.s, lambda);
    cones.correct(lambda, rows, rows, mu, point.z);
    Vectors.combine(1, point.z, 1, lambda, point.z);
    cones.scale(point.s, point.z, lambda);
    kkt.factor(stop);
    Vectors.scale(-1, program.c, columns);
    kkt.subtractTransposed(point.z, columns);
    kkt.solve(columns, rows, columns, point.z);
    Vectors.combine(1, lambda, 1, point.z, point.z);
    Vectors.copy(point.z, rows);
    cones.recentre(lambda, rows, lambda, LEAST_DUAL * mu, Double.POSITIVE_INFINITY, point.z);
    cones.divide(point.z, point.z);
    point.kappa = mu;
  }

  /** Mehrotra's start: the least ‖z‖ and ‖s‖ that solve the equations, moved into the cones. */
  private void leastSquares(BooleanSupplier stop, EmbeddedPoint point) {
    Arrays.fill(rows, 0);
    cones.shift(rows, 1);
    cones.scale(rows, rows, lambda);
    kkt.factor(stop);
    Arrays.fill(rows, 0);
    Vectors.scale(-1, program.c, columns);
    kkt.solve(columns, rows, point.x, point.z);
    Arrays.fill(columns, 0);
    Vectors.scale(-1, program.b, rows);
    kkt.solve(columns, rows, point.x, point.s);
    Vectors.scale(-1, point.s, point.s);
    Arrays.fill(point.s, 0, equalities, 0);
    point.kappa = 1;
    if (cones.degree() > 0) {
      cones.shift(point.s, Math.max(-1.5 * cones.margin(point.s), 0) + COLD_MARGIN);
      cones.shift(point.z, Math.max(-1.5 * cones.margin(point.z), 0) + COLD_MARGIN);
      double gap = Vectors.dot(point.s, point.z);
      double traceS = cones.trace(point.s);
      cones.shift(point.s, 0.5 * gap / cones.trace(point.z));
      cones.shift(point.z, 0.5 * gap / traceS);
      point.kappa = Vectors.dot(point.s, point.z) / cones.degree();
    }
  }
}
