package org.uavc.internal.sparse;

import org.uavc.internal.sparse.kkt.Vectors;

/** A point of the homogeneous embedding. It stands for the solution (x, s, z)/τ. */
final class EmbeddedPoint {
  final double[] x;
  final double[] s;
  final double[] z;
  double tau;
  double kappa;

  EmbeddedPoint(int variables, int rows) {
    x = new double[variables];
    s = new double[rows];
    z = new double[rows];
  }

  /** Returns whether the point looks more like a certificate than like an optimum. */
  boolean isDiverging() {
    return kappa > tau;
  }

  void copyFrom(EmbeddedPoint other) {
    Vectors.copy(other.x, x);
    Vectors.copy(other.s, s);
    Vectors.copy(other.z, z);
    tau = other.tau;
    kappa = other.kappa;
  }
}
