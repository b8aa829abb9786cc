package org.uavc.internal.barrier;

import java.util.stream.IntStream;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;

/**
 * The logarithmic barrier of K, relaxed so that it is finite everywhere:
 *
 * <pre>ψ(u) = min over s in K of −ln det s + ρ/2·‖s − u‖²</pre>
 *
 * <p>Outside K it is a quadratic penalty, so any point can start the method, and a program with
 * equalities or without an interior needs nothing more. A row gives s = (u + √(u² + 4/ρ))/2. A
 * second-order cone gives the same for its two eigenvalues u₀ ± ‖ū‖, each with half the weight.
 *
 * <p>The Hessian, with its {@link ExpectedForces}, is D = diag(curvature) + Σ extra·v·vᵀ, where a
 * second-order cone has two terms, on its unit eigenvectors v = (1, ±ū/‖ū‖)/√2.
 */
final class Barrier {

  /** The first row of each second-order cone, and the row after its last. */
  final int[] coneStart;

  final int[] coneEnd;

  /**
   * At the point of the last {@link #differentiate}: the minimiser s, and −∇ψ, which lies in K*.
   */
  final double[] slack;

  final double[] force;
  final double[] curvature;

  /** Two a cone, for + and −. */
  final double[] extra;

  /** By row, the eigenvector for +. The one for − has the opposite tail. */
  final double[] axis;

  /** One for each row, then two a cone. */
  final ExpectedForces expected;

  private final int[] zeroRows;
  private final int[] signRows;

  Barrier(ConicProgram program) {
    IntStream.Builder zeros = IntStream.builder();
    IntStream.Builder signs = IntStream.builder();
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder ends = IntStream.builder();
    int first = 0;
    for (Cone cone : program.cones()) {
      if (cone.kind() == Cone.Kind.SECOND_ORDER) {
        starts.add(first);
        ends.add(first + cone.size());
      } else {
        IntStream.range(first, first + cone.size())
            .forEach(cone.kind() == Cone.Kind.ZERO ? zeros : signs);
      }
      first += cone.size();
    }
    zeroRows = zeros.build().toArray();
    signRows = signs.build().toArray();
    coneStart = starts.build().toArray();
    coneEnd = ends.build().toArray();
    slack = new double[first];
    force = new double[first];
    curvature = new double[first];
    axis = new double[first];
    extra = new double[2 * coneStart.length];
    expected = new ExpectedForces(first + extra.length);
  }

  double value(double[] u, double rho) {
    double sum = 0;
    for (int i : zeroRows) {
      sum += rho * u[i] * u[i] / 2;
    }
    for (int i : signRows) {
      sum += value(u[i], rho);
    }
    for (int k = 0; k < coneStart.length; k++) {
      double head = u[coneStart[k]];
      double tail = tailNorm(u, k);

      sum += (value(head + tail, rho) + value(head - tail, rho)) / 2;
    }
    return sum;
  }

  void differentiate(double[] u, double rho) {
    for (int i : zeroRows) {
      force[i] = -rho * u[i];
      curvature[i] = rho;
    }
    for (int i : signRows) {
      slack[i] = slack(u[i], rho);
      force[i] = 1 / slack[i];
      curvature[i] = expected.curvature(i, slack[i], rho);
    }
    for (int k = 0; k < coneStart.length; k++) {
      differentiateCone(u, rho, k);
    }
  }

  /** Returns D·v. */
  double[] curve(double[] v) {
    double[] product = VectorMath.product(v, curvature);
    for (int k = 0; k < coneStart.length; k++) {
      int first = coneStart[k];
      double head = axis[first] * v[first];
      double tail = alongTail(v, k);
      double plus = extra[2 * k] * (head + tail);
      double minus = extra[2 * k + 1] * (head - tail);
      product[first] += (plus + minus) * axis[first];
      for (int i = first + 1; i < coneEnd[k]; i++) {
        product[i] += (plus - minus) * axis[i];
      }
    }
    return product;
  }

  /** Takes note of a full Newton step, which would lower u by this much. */
  void expect(double[] fall) {
    for (int i : signRows) {
      expected.step(i, fall[i]);
    }
    for (int k = 0; k < coneStart.length; k++) {
      double tail = Math.sqrt(2) * alongTail(fall, k);
      expected.step(force.length + 2 * k, fall[coneStart[k]] + tail);
      expected.step(force.length + 2 * k + 1, fall[coneStart[k]] - tail);
    }
  }

  private double alongTail(double[] v, int k) {
    double sum = 0;
    for (int i = coneStart[k] + 1; i < coneEnd[k]; i++) {
      sum += axis[i] * v[i];
    }
    return sum;
  }

  private void differentiateCone(double[] u, double rho, int k) {
    int first = coneStart[k];

    double tail = tailNorm(u, k);
    double plus = slack(u[first] + tail, rho);
    double minus = slack(u[first] - tail, rho);
    int pair = force.length + 2 * k;
    double alongPlus = expected.curvature(pair, plus, rho);
    double alongMinus = expected.curvature(pair + 1, minus, rho);
    double across = expected.across(pair, plus + minus, rho);
    extra[2 * k] = alongPlus - across;
    extra[2 * k + 1] = alongMinus - across;
    slack[first] = (plus + minus) / 2;
    force[first] = (1 / plus + 1 / minus) / 2;
    axis[first] = Math.sqrt(0.5);
    curvature[first] = across;
    for (int i = first + 1; i < coneEnd[k]; i++) {
      double direction = tail > 0 ? u[i] / tail : 0;
      slack[i] = direction * (plus - minus) / 2;
      force[i] = -u[i] / (plus * minus + 1 / rho);
      axis[i] = direction * Math.sqrt(0.5);
      curvature[i] = across;
    }
  }

  private double tailNorm(double[] u, int k) {
    double squares = 0;
    for (int i = coneStart[k] + 1; i < coneEnd[k]; i++) {
      squares += u[i] * u[i];
    }
    return Math.sqrt(squares);
  }

  private static double value(double u, double rho) {
    double s = slack(u, rho);
    return 1 / (2 * rho * s * s) - Math.log(s);
  }

  // The second form avoids cancellation.
  private static double slack(double u, double rho) {
    double root = Math.sqrt(u * u + 4 / rho);
    return u > 0 ? (u + root) / 2 : 2 / rho / (root - u);
  }
}
