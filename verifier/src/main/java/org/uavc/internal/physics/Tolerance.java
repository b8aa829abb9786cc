package org.uavc.internal.physics;

/** How far a plan may pass a limit and still hold. */
public final class Tolerance {
  /** On limits and stated figures, as a share of them. */
  public static final double RELATIVE = 1e-6;

  /** On positions and distances, in metres. */
  public static final double POSITION = 1e-3;

  /** On velocities, in metres per second. */
  public static final double VELOCITY = 1e-3;

  /** On a variable's range, the duration's range and a share of a slot: no more than rounding. */
  public static final double ROUNDING = 1e-9;

  /** An error this small comes of underflow, in a term such as exp(-1000) that is as good as 0. */
  public static final double UNDERFLOW = 1e-200;

  /** A line of sight may pass this far inside a building, in metres, and only graze it. */
  static final double GRAZE = 1e-9;

  /** A search for the least clearance comes this near to it, in metres, where rounding allows. */
  static final double SEARCH = 1e-7;

  /** A search along an arc halves it this often at most, which nears the precision of a double. */
  static final int HALVINGS = 48;

  private Tolerance() {}

  /** Returns whether an error is within the allowance of a value of some size. */
  public static boolean bears(double error, double size) {
    return error <= RELATIVE * size + UNDERFLOW;
  }

  /** Returns how near, in metres, a search along an arc finds its least clearance. */
  static double searchPrecision(FlightArc arc) {
    return SEARCH + 1e-14 * (arc.position().norm() + arc.reach());
  }
}
