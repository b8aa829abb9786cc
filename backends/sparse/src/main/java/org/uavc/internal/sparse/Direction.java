package org.uavc.internal.sparse;

/** A direction to move in. Its s and z are scaled, and its τ and κ are relative. */
final class Direction {
  final double[] x;
  final double[] s;
  final double[] z;
  double tau;
  double kappa;

  /** How far it can go before it meets the cones' boundary; may be infinite. */
  double reach;

  Direction(int variables, int rows) {
    x = new double[variables];
    s = new double[rows];
    z = new double[rows];
  }
}
