package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.Optional;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;

/**
 * τ·ln Σ πᵢ·exp(xᵢ/τ), in the place of the greatest xᵢ, or its mirror for the least. It is smooth,
 * and exact where the weights π are the branches' multipliers, towards which each update moves
 * them. For one thread.
 */
public final class SoftExtreme implements SweepRule {
  /** The width τ, as a part of the formula's size. */
  private static final double WIDTH = 0.01;

  /** The weight that the branches which lie behind keep together, so that they can come back. */
  private static final double KEPT = 0.003;

  private final boolean greatest;
  private final boolean inTime;
  private double width = 1;

  // By place and branch: the weights, and each branch's share in the last value.
  private final double[][] weights;
  private final double[][] shares;

  private SoftExtreme(boolean greatest, boolean inTime, int places, int branches) {
    this.greatest = greatest;
    this.inTime = inTime;
    weights = new double[places][branches];
    shares = new double[places][branches];
    Arrays.stream(weights).forEach(row -> Arrays.fill(row, 1.0 / branches));
  }

  /** Returns the stand-in for a formula, if it is a least or a greatest value. */
  public static Optional<SoftExtreme> of(Formula formula, int slots) {
    if (formula.operation() instanceof Operation.Extreme extreme) {
      return Optional.of(
          new SoftExtreme(
              extreme.greatest(),
              false,
              formula.timing().count(slots),
              formula.arguments().size()));
    }
    return formula.operation() instanceof Operation.ExtremeInTime extreme
        ? Optional.of(new SoftExtreme(extreme.greatest(), true, 1, slots))
        : Optional.empty();
  }

  public void resize(double size) {
    width = WIDTH * (size > 0 ? size : 1);
  }

  /** Takes the branches' last shares as their weights. */
  public void update() {
    for (int n = 0; n < weights.length; n++) {
      for (int i = 0; i < weights[n].length; i++) {
        weights[n][i] =
            Double.isNaN(shares[n][i])
                ? weights[n][i]
                : (1 - KEPT) * shares[n][i] + KEPT / weights[n].length;
      }
    }
  }

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    double scale = greatest ? width : -width;
    for (int n = 0; n < shares.length; n++) {
      double[] share = shares[n];
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < share.length; i++) {
        share[i] = (inTime ? x[0][i] : x[i][n]) / scale;
        most = Math.max(most, share[i]);
      }
      double sum = 0;
      for (int i = 0; i < share.length; i++) {
        share[i] = weights[n][i] * Math.exp(share[i] - most);
        sum += share[i];
      }
      for (int i = 0; i < share.length; i++) {
        share[i] /= sum;
      }
      values[n] = scale * (most + Math.log(sum));
    }
    Arrays.fill(values, shares.length, values.length, values[shares.length - 1]);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int n = 0; n < shares.length; n++) {
      double own = shares.length == 1 ? OverSlotsAtom.total(adjoint) : adjoint[n];
      for (int i = 0; i < shares[n].length && own != 0; i++) {
        into[inTime ? 0 : i][inTime ? i : n] += own * shares[n][i];
      }
    }
  }
}
