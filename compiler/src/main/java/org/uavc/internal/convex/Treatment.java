package org.uavc.internal.convex;

/** How a convex step treats an operation, from the most faithful way to the least. */
public enum Treatment {
  LINEAR("kept exact: linear"),
  CONE("kept exact: linear rows or a cone"),
  LEADING_BRANCH("bounded safely: by the branch that leads now"),
  TANGENT("bounded safely: by its tangent"),
  RATIO("bounded safely: by Dinkelbach's step for a ratio"),
  FUSED("bounded safely: by its hand-made bound"),
  LINEARISED("approximated: by its tangent, with a line search"),
  QUADRATIC("approximated: by its tangent and its adverse curvature, with a line search");

  private final String words;

  Treatment(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Returns whether the model never promises more than the formula gives. */
  public boolean isSafe() {
    return compareTo(LINEARISED) < 0;
  }
}
