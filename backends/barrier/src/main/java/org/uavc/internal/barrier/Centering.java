package org.uavc.internal.barrier;

import org.uavc.ir.ConicProgram;

/**
 * One stage of the barrier method: minimise, over the move d from the last centre x̄,
 *
 * <pre>F(d) = t·cᵀd + κ/2·‖d‖² + ψ(b − A·(x̄ + d) − y/σ)</pre>
 *
 * <p>where ψ is the {@link Barrier} at ρ = t·σ, and y are the last centre's duals. Working in d
 * keeps the digits that a line search needs. The small κ gives F a minimum whatever the program.
 */
public final class Centering {
  /**
   * The Newton decrement under which a point counts as the centre. Under 1, its duals lie in K*.
   */
  public static final double DECREMENT = 0.7;

  /** The share of the slope's promise that a damped step must deliver. */
  public static final double SUFFICIENT_DECREASE = 0.05;

  /** What a step that does not deliver is multiplied by. */
  public static final double BACKTRACK = 0.6;

  private static final int MAX_STEPS = 200;

  private final ConicProgram program;
  private final Barrier barrier;
  private final NewtonSystem system;
  private final double t;
  private final double rho;
  private final double[] base;
  private double[] step = new double[0];
  private int steps;

  Centering(
      ConicProgram program,
      Barrier barrier,
      NewtonSystem system,
      Center last,
      double t,
      double sigma) {
    this.program = program;
    this.barrier = barrier;
    this.system = system;
    this.t = t;
    this.rho = t * sigma;
    base = VectorMath.plus(program.slack(last.x()), -1 / sigma, last.z());
  }

  /** A point and its duals. */
  record Center(double[] x, double[] z) {}

  public double value(double[] d) {
    return t * VectorMath.dot(program.c(), d)
        + NewtonSystem.KAPPA / 2 * VectorMath.dot(d, d)
        + barrier.value(argument(d), rho);
  }

  /** Returns the gradient at d, and makes d the point at which the Hessian is taken. */
  public double[] gradient(double[] d) {
    barrier.differentiate(argument(d), rho);
    double[] gradient = VectorMath.plus(program.a().transposeTimes(barrier.force), t, program.c());
    return VectorMath.plus(gradient, NewtonSystem.KAPPA, d);
  }

  public double[] hessianTimes(double[] v) {
    return system.times(v);
  }

  /** Factors the Hessian with the library, and returns −H⁻¹·gradient. */
  public double[] newtonStep(double[] gradient) {
    steps++;
    system.factor();
    step = system.solve(VectorMath.times(-1, gradient));
    barrier.expect(program.a().times(step));
    return step;
  }

  /** Returns whether this stage has used up its steps. */
  public boolean isSpent() {
    return steps >= MAX_STEPS;
  }

  /**
   * Returns the centre one full step after d, which is the end of {@link NewtonLibrary#center}. The
   * duals move with that step, which makes Aᵀz + c all but 0 however loose the centering.
   */
  Center finish(Center last, double[] d) {
    // Otherwise the library stopped on the step that it had just worked out at d.
    if (steps == 0 || isSpent()) {
      newtonStep(gradient(d));
    }
    double[] force = VectorMath.plus(barrier.force, 1, barrier.curve(program.a().times(step)));
    return new Center(
        VectorMath.plus(last.x(), 1, VectorMath.plus(d, 1, step)), VectorMath.times(1 / t, force));
  }

  /**
   * Returns a start on the tangent of the central path, while the barrier and the factors still are
   * those of the last centre. Along that tangent the slacks of tight rows shrink as t grows.
   */
  double[] predict(Center last, double growth) {
    double[] surplus = VectorMath.plus(program.slack(last.x()), -1 / growth, barrier.slack);
    double[] d = system.solve(program.a().transposeTimes(barrier.curve(surplus)));
    barrier.expected.scale(growth);
    double least = value(d);
    // The tangent is most often nearly right, so it is shortened gently at first.
    for (int k = 0; k < 40; k++) {
      double[] shorter = VectorMath.times(k < 8 ? 0.93 : BACKTRACK, d);
      double value = value(shorter);
      if (value >= least) {
        break;
      }
      d = shorter;
      least = value;
    }
    return d;
  }

  private double[] argument(double[] d) {
    return VectorMath.plus(base, -1, program.a().times(d));
  }
}
