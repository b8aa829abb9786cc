package org.uavc.internal.physics;

/** How far a plan may pass a limit and still hold. */
public final class Tolerance {
  /** On limits and stated figures, as a share of them. */
  public static final double RELATIVE = 1e-6;

  /** On positions and distances, in metres. */
  public static final double POSITION = 1e-3;

  /** On velocities, in metres per second. */
  public static final double VELOCITY = 1e-3;

  private Tolerance() {}
}
