package org.uavc.internal.physics;

import org.uavc.internal.mission.Vec3;

/**
 * The walls and the roof of a prism. A UAV that is kept in must clear both. One that is kept out
 * need only clear one of them, and which one may change within a slot.
 */
record PrismBorder(ZoneBorder walls, double top, boolean keepsIn) implements ZoneBorder {
  @Override
  public double clearance(Vec3 point) {
    return keepsIn
        ? Math.min(walls.clearance(point), top - point.z())
        : Math.max(walls.clearance(point), point.z() - top);
  }

  @Override
  public Extreme clearance(FlightArc arc) {
    if (keepsIn) {
      Extreme highest = arc.highest();
      return walls.clearance(arc).lesser(new Extreme(top - highest.value(), highest.time()));
    }
    return least(arc, clearanceAt(arc, arc.begins()), Tolerance.HALVINGS);
  }

  /** Branch and bound: a piece clears the prism by at least what it clears walls or roof alone. */
  private Extreme least(FlightArc piece, Extreme known, int halvings) {
    Extreme beside = walls.clearance(piece);
    Extreme lowest = piece.lowest();
    Extreme least =
        known.lesser(clearanceAt(piece, beside.time())).lesser(clearanceAt(piece, lowest.time()));
    double floor = Math.max(beside.value(), lowest.value() - top);
    if (halvings == 0 || floor >= least.value() - Tolerance.searchPrecision(piece)) {
      return least;
    }
    double half = piece.duration() / 2;
    least = least(piece.between(0, half), least, halvings - 1);
    return least(piece.between(half, piece.duration()), least, halvings - 1);
  }

  private Extreme clearanceAt(FlightArc arc, double time) {
    return new Extreme(clearance(arc.at(time - arc.begins())), time);
  }
}
