package org.uavc.internal.convex;

/** The side from which a model approaches a formula. */
public enum Side {
  /** A concave model from below, for a formula that should be large. */
  LOWER,
  /** A convex model from above, for a formula that should be small. */
  UPPER;

  public Side opposite() {
    return this == LOWER ? UPPER : LOWER;
  }

  /** Returns the side for an argument that enters with this factor. */
  public Side through(double factor) {
    return factor < 0 ? opposite() : this;
  }

  /** Returns 0 or 1, for what is kept once for each side. */
  int index() {
    return this == LOWER ? 0 : 1;
  }

  /** Returns 1 for a formula that should be large, and −1 otherwise. */
  public double sign() {
    return this == LOWER ? 1 : -1;
  }
}
