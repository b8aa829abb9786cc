package org.uavc.internal.convex;

/** The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations. */
final class SymmetricEigen {
  private static final int SWEEPS = 12;

  /** Entries off the diagonal under this part of the largest entry count as 0. */
  private static final double SETTLED = 1e-7;

  private final int size;
  private final double[] a;
  private final double[] vectors;

  /** Takes over the matrix, which is given row by row. */
  SymmetricEigen(double[] matrix, int size) {
    this.size = size;
    a = matrix;
    vectors = new double[size * size];
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    for (int i = 0; i < size; i++) {
      vectors[i * size + i] = 1;
    }
    boolean turned = true;
    for (int sweep = 0; sweep < SWEEPS && turned; sweep++) {
      turned = false;
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          if (Math.abs(a[p * size + q]) > SETTLED * largest) {
            rotate(p, q);
            turned = true;
          }
        }
      }
    }
  }

  /** Returns the matrix without its negative eigenvalues, row by row. */
  double[] positivePart() {
    double[] part = new double[a.length];
    for (int k = 0; k < size; k++) {
      double value = a[k * size + k];
      for (int i = 0; i < size && value > 0; i++) {
        double factor = value * vectors[k * size + i];
        for (int j = 0; j < size; j++) {
          part[i * size + j] += factor * vectors[k * size + j];
        }
      }
    }
    return part;
  }

  private void rotate(int p, int q) {
    double ratio = (a[q * size + q] - a[p * size + p]) / (2 * a[p * size + q]);
    double tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
    double cosine = 1 / Math.sqrt(tangent * tangent + 1);
    double sine = tangent * cosine;
    turn(a, p, q, size, cosine, sine);
    turn(a, p * size, q * size, 1, cosine, sine);
    turn(vectors, p * size, q * size, 1, cosine, sine);
  }

  /** Turns two rows, or two columns, which begin at the given entries. */
  private void turn(
      double[] matrix, int first, int second, int stride, double cosine, double sine) {
    for (int i = 0; i < size * stride; i += stride) {
      double x = matrix[first + i];
      double y = matrix[second + i];
      matrix[first + i] = cosine * x - sine * y;
      matrix[second + i] = sine * x + cosine * y;
    }
  }
}
