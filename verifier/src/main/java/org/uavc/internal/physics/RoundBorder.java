package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** The border of a disc. */
record RoundBorder(Vec centre, double radius, boolean keepsIn) implements ZoneBorder {
  @Override
  public double clearance(Vec3 point) {
    return clearanceAt(point.horizontal().distance(centre));
  }

  @Override
  public Extreme clearance(FlightArc arc) {
    FlightArc seen = arc.horizontal().seenFrom(Vec3.of(centre, 0));
    Extreme worst = keepsIn ? seen.farthest() : seen.nearest();
    return new Extreme(clearanceAt(worst.value()), worst.time());
  }

  private double clearanceAt(double distance) {
    return keepsIn ? radius - distance : distance - radius;
  }
}
