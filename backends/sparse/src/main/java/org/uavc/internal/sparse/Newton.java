package org.uavc.internal.sparse;

import org.uavc.internal.sparse.cone.Cones;
import org.uavc.internal.sparse.kkt.IterativeRefinement;
import org.uavc.internal.sparse.kkt.KktSystem;
import org.uavc.internal.sparse.kkt.RowLayout;
import org.uavc.internal.sparse.kkt.Vectors;

/**
 * Newton steps on the homogeneous embedding. A step removes the share η of the residuals r_d and
 * r_p, and is asked for a sum d of its scaled parts:
 *
 * <pre>
 *   AᵀΔz + c·Δτ = η·r_d,    A·Δx + Δs − b·Δτ = −η·r_p,    W·Δz + W⁻¹Δs = d
 * </pre>
 *
 * It is the solution for Δτ = 0 plus a multiple of the <i>ray</i>, the solution for Δτ = τ, η = 0
 * and d = 0. Near an optimum the ray is nearly the iterate itself, so only their difference is
 * solved for. Its right side, η = 1 and d = −2λ, vanishes in the limit, and the error with it. Near
 * a certificate it is the ray's own right side that vanishes.
 */
final class Newton {
  /** The error that a refined solve may leave, as a share of the residuals, and at the least. */
  private static final double ALLOWED = 1e-3;

  private static final double ROUNDING = 1e-14;

  /** Recentring aims at a step this much longer, with products within this factor of their mean. */
  private static final double AIM = 0.3;

  private static final double SPREAD = 10;

  private final ScaledProgram program;
  private final Cones cones;
  private final int equalities;
  private final KktSystem kkt;
  private final Assessment now;

  private final double[] lambda;
  private final double[] scaledResidual;
  private final double[] p;
  private final double[] v;
  private final double[] sum;

  // The ray, whether it was found from its difference to the iterate, and else its right side.
  private boolean anchored;
  private final double[] rayX;
  private final double[] rayZ;
  private final double[] plainP;
  private final double[] plainV;
  private double rayWeight;

  private Direction step;
  private Direction spare;

  // What the last step was asked for, beside the sum: η, and κ·Δτ + τ·Δκ.
  private double eta;
  private double change;

  private double tauKappa;
  private double gap;
  private double gapResidual;
  private final IterativeRefinement refinement;
  private boolean refining;

  Newton(ScaledProgram program, RowLayout layout, KktSystem kkt, Assessment now) {
    this.program = program;
    this.kkt = kkt;
    this.now = now;
    refinement = new IterativeRefinement(layout, kkt);
    cones = layout.cones();
    equalities = layout.equalities();
    int variables = program.c.length;
    int rows = program.b.length;
    lambda = new double[rows];
    scaledResidual = new double[rows];
    p = new double[variables];
    v = new double[rows];
    sum = new double[rows];
    rayX = new double[variables];
    rayZ = new double[rows];
    plainP = new double[variables];
    plainV = new double[rows];
    step = new Direction(variables, rows);
    spare = new Direction(variables, rows);
  }

  boolean isRefining() {
    return refining;
  }

  void setRefining(boolean refining) {
    this.refining = refining;
  }

  /** Scales the cones at an iterate. Returns false if rounding has put it on their boundary. */
  boolean scaleAt(EmbeddedPoint point) {
    tauKappa = point.tau * point.kappa;
    if (!cones.scale(point.s, point.z, lambda)) {
      return false;
    }
    gap = Vectors.dot(lambda, lambda) + tauKappa;
    return Double.isFinite(gap);
  }

  /** Finds the step that aims straight at the solution. The KKT matrix must be factored. */
  void predict(EmbeddedPoint point) {
    double floor = ROUNDING * point.tau;
    refinement.allow(ALLOWED * now.dualNorm + floor, ALLOWED * now.primalNorm + floor);
    cones.divide(now.primalResidual, scaledResidual);
    eta = 1;
    anchored = !point.isDiverging();
    if (anchored) {
      findAnchoredRay(point);
    } else {
      findPlainRay(point);
    }
    Vectors.scale(-1, lambda, sum);
    change = -tauKappa;
    findStep();
  }

  /** Replaces the predicted step by one that aims at σ·μ on the central path, to second order. */
  void correct(double sigma) {
    eta = 1 - sigma;
    cones.correct(lambda, step.s, step.z, sigma * mu(), sum);
    change = sigma * mu() - tauKappa * (1 + step.tau * step.kappa);
    findStep();
  }

  /**
   * Tries Gondzio's corrector, which evens out the products s ∘ z a little beyond the step's reach.
   * Keeps the longer step, and returns whether the gain was worth another try.
   */
  boolean recentre() {
    Direction before = step;
    step = spare;
    double trial = Math.min(1, before.reach + AIM);
    double mean = (1 - trial * eta) * mu();
    Vectors.combine(1, lambda, trial, before.s, step.s);
    Vectors.combine(1, lambda, trial, before.z, step.z);
    cones.recentre(lambda, step.s, step.z, mean / SPREAD, mean * SPREAD, sum);
    double product = tauKappa * (1 + trial * before.tau) * (1 + trial * before.kappa);
    change += Cones.pull(product, mean / SPREAD, mean * SPREAD);
    findStep();
    if (step.reach > before.reach) {
      spare = before;
    } else {
      step = before;
    }
    return step.reach > before.reach + AIM / 10;
  }

  /** Returns how far the step can go before it meets the cones' boundary; it may be infinite. */
  double reach() {
    return step.reach;
  }

  /** Sets {@code to} to the point a step of length α away from {@code from}. */
  void advance(EmbeddedPoint from, double alpha, EmbeddedPoint to) {
    Vectors.combine(1, from.x, alpha, step.x, to.x);
    cones.times(step.s, v);
    Vectors.combine(1, from.s, alpha, v, to.s);
    cones.divide(step.z, v);
    Vectors.combine(1, from.z, alpha, v, to.z);
    to.tau = from.tau * (1 + alpha * step.tau);
    to.kappa = from.kappa * (1 + alpha * step.kappa);
  }

  private double mu() {
    return gap / (cones.degree() + 1);
  }

  private void findAnchoredRay(EmbeddedPoint point) {
    Vectors.combine(1, scaledResidual, -2, lambda, v);
    solve(now.dualResidual, v, rayX, rayZ);
    rayWeight = gap + coupling(rayX, rayZ);
    gapResidual = gap;
    Vectors.combine(1, rayX, 1, point.x, rayX);
    Vectors.combine(1, rayZ, 1, lambda, rayZ);
    for (int i = 0; i < equalities; i++) {
      rayZ[i] += point.z[i]; // Here λ is 0 and not the scaled z.
    }
  }

  private void findPlainRay(EmbeddedPoint point) {
    Vectors.scale(-point.tau, program.c, plainP);
    Vectors.scale(-point.tau, program.b, plainV);
    cones.divide(plainV, plainV);
    solve(plainP, plainV, rayX, rayZ);
    rayWeight = tauKappa + coupling(rayX, rayZ);
    gapResidual = point.tau * (now.cx + now.bz + point.kappa);
  }

  private void findStep() {
    Vectors.scale(eta, now.dualResidual, p);
    Vectors.combine(1, sum, eta, scaledResidual, v);
    solve(p, v, step.x, step.z);
    double asked = change + eta * gapResidual + (anchored ? Vectors.dot(lambda, sum) : 0);
    step.tau = (asked - coupling(step.x, step.z)) / rayWeight;
    step.kappa = change / tauKappa - step.tau;
    Vectors.combine(1, step.x, step.tau, rayX, step.x);
    Vectors.combine(1, step.z, step.tau, rayZ, step.z);
    cones.slackStep(sum, step.z, step.s);
    double inverse = Math.max(cones.inverseStep(lambda, step.s), cones.inverseStep(lambda, step.z));
    step.reach = 1 / Math.abs(Math.max(inverse, Math.max(-step.tau, -step.kappa)));
  }

  private void solve(double[] dualSide, double[] primalSide, double[] x, double[] y) {
    kkt.solve(dualSide, primalSide, x, y);
    if (refining) {
      refinement.refine(dualSide, primalSide, x, y);
    }
  }

  /** Returns a step's product with the ray's right side, which enters the equation for κ. */
  private double coupling(double[] x, double[] y) {
    return Vectors.dot(anchored ? now.dualResidual : plainP, x)
        + Vectors.dot(anchored ? scaledResidual : plainV, y);
  }
}
