package org.uavc.internal.barrier;

/** Arithmetic on plain arrays. No argument is changed. */
public final class VectorMath {
  private VectorMath() {}

  public static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  /** Returns u + factor·v. */
  public static double[] plus(double[] u, double factor, double[] v) {
    double[] sum = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      sum[i] = u[i] + factor * v[i];
    }
    return sum;
  }

  public static double[] times(double factor, double[] v) {
    return plus(new double[v.length], factor, v);
  }

  /** Returns the product entry by entry, as long as u. */
  static double[] product(double[] u, double[] v) {
    double[] product = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      product[i] = u[i] * v[i];
    }
    return product;
  }
}
