package org.uavc.internal.sparse.kkt;

/** Some of the terms of the KKT matrix. A part adds their places to the pattern when it is made. */
interface KktTerms {
  /** Takes new values for the entries of A. */
  void load(double[] entries);

  /** Adds the terms for the cones' current scaling: term t goes to {@code matrix[slots[t]]}. */
  void addTo(double[] matrix, int[] slots);
}
