package org.uavc.internal.physics;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** The border of one polygon or several, convex or not, with their holes. */
record PolygonBorder(List<PolygonSide> edges, boolean keepsIn) implements ZoneBorder {
  @Override
  public double clearance(Vec3 place) {
    Vec point = place.horizontal();
    boolean inside = false;
    double nearest = Double.POSITIVE_INFINITY;
    for (PolygonSide edge : edges) {
      inside ^= edge.liesEastOf(point);
      nearest = Math.min(nearest, edge.distance(point));
    }
    return inside == keepsIn ? nearest : 0 - nearest;
  }

  /**
   * Cuts the arc where it crosses an edge's line, so that each piece lies on one side. An arc with
   * no piece on the wrong side comes nearest at an end, to a corner, or parallel to an edge.
   */
  @Override
  public Extreme clearance(FlightArc flown) {
    FlightArc arc = flown.horizontal();
    Extreme least = clearanceAt(arc, 0).lesser(clearanceAt(arc, arc.duration()));
    double range = Math.abs(clearance(arc.position())) + 2 * arc.reach();
    TreeSet<Double> cuts = new TreeSet<>(List.of(arc.duration()));
    for (PolygonSide edge : edges) {
      if (edge.distance(arc.position().horizontal()) <= range) {
        least = least.lesser(arc.seenFrom(Vec3.of(edge.from(), 0)).nearest());
        for (double time : edge.parallels(arc)) {
          least =
              least.lesser(
                  new Extreme(edge.distance(arc.at(time).horizontal()), arc.begins() + time));
        }
        Arrays.stream(edge.crossings(arc)).forEach(cuts::add);
      }
    }
    double from = 0;
    for (double to : cuts) {
      least = least.lesser(clearanceAt(arc, to));
      if (clearance(arc.at((from + to) / 2)) < 0) {
        double precision = Tolerance.searchPrecision(arc);
        least = deepest(arc.between(from, to), least, precision, Tolerance.HALVINGS);
      }
      from = to;
    }
    return least;
  }

  /** Branch and bound over a piece on the forbidden side. */
  private Extreme deepest(FlightArc piece, Extreme known, double precision, int halvings) {
    double half = piece.duration() / 2;
    Extreme least = known.lesser(clearanceAt(piece, half));
    double deepest = edges.stream().mapToDouble(edge -> edge.atMost(piece)).min().orElseThrow();
    if (halvings == 0 || deepest <= precision - least.value() * (1 + 1e-9)) {
      return least;
    }
    least = deepest(piece.between(0, half), least, precision, halvings - 1);
    return deepest(piece.between(half, piece.duration()), least, precision, halvings - 1);
  }

  private Extreme clearanceAt(FlightArc arc, double time) {
    return new Extreme(clearance(arc.at(time)), arc.begins() + time);
  }
}
