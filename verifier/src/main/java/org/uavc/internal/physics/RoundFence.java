package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec;

/** The border of a disc. */
record RoundFence(Vec centre, double radius, boolean keepsIn) implements Fence {
  @Override
  public double clearance(Vec point) {
    return clearanceAt(point.distance(centre));
  }

  @Override
  public Extreme clearance(Arc arc) {
    Arc seen = arc.seenFrom(centre);
    Extreme worst = keepsIn ? seen.farthest() : seen.nearest();
    return new Extreme(clearanceAt(worst.value()), worst.time());
  }

  private double clearanceAt(double distance) {
    return keepsIn ? radius - distance : distance - radius;
  }
}
