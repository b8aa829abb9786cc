package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/**
 * The zones that bind one UAV, as a geofence. A plan may touch a zone's edge, where a fence would
 * set off the failsafe, so the fence stands back from the flight by a margin.
 */
final class Fence {
  /** PX4 keeps 64 fence points. */
  private static final int MOST_POINTS = 64;

  /** An area to stay in or out of: a polygon, or a circle around its only point. */
  record FenceArea(boolean inclusion, List<Vec> points, double radius) {}

  private final List<FenceArea> parts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Flight flight;
  private final Route route;
  private final Geometry path;
  private final double margin;

  Fence(Plan plan, Flight flight, Route route, double margin) {
    this.flight = flight;
    this.route = route;
    this.margin = margin;
    Coordinate[] corners =
        Stream.concat(
                Stream.of(route.legs().get(0).from()), route.legs().stream().map(RouteLeg::to))
            .map(point -> new Coordinate(point.place().x(), point.place().y()))
            .toArray(Coordinate[]::new);
    this.path = AreaShapes.GEOMETRY.createLineString(corners);
    plan.scene().zones().forEach(area -> add(plan, area));
    int points = parts.stream().mapToInt(part -> part.points.size()).sum();
    if (points > MOST_POINTS) {
      notes.add(
          "the fence of "
              + flight.name()
              + " has "
              + points
              + " points, and PX4 holds "
              + MOST_POINTS
              + "; simplify the zones");
    }
  }

  List<FenceArea> parts() {
    return parts;
  }

  /** Returns what the pilot must know: the zones that are left out, and why. */
  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  private void add(Plan plan, Scene.Area area) {
    List<Margin> lines =
        plan.margins().stream()
            .filter(
                line ->
                    line.relation().equals(area.role())
                        && line.subjects().equals(List.of(flight.name(), area.name())))
            .toList();
    // Another tool's plan lists no margins, and then a zone is taken to hold for all.
    boolean always =
        plan.margins().isEmpty()
            ? !area.role().equals("unused")
            : lines.stream()
                .anyMatch(
                    line ->
                        !line.waived()
                            && line.from() <= 0
                            && line.to() >= plan.duration() - plan.slot() / 2);
    if (always) {
      add(area, area.role().equals("inside"));
    } else if (!lines.isEmpty()) {
      leaveOut(area, "it does not hold for the whole flight");
    }
  }

  private void add(Scene.Area area, boolean inside) {
    Geometry shape = AreaShapes.shape(area);
    if (shape.isEmpty() || (inside && shape.distance(path) > route.deviation())) {
      return; // It is a part of the zone that this UAV does not fly in.
    }
    double growth = inside ? margin : -margin;
    // Mitred corners keep the number of points.
    Geometry fenced =
        BufferOp.bufferOp(
            shape,
            growth,
            new BufferParameters(
                1,
                BufferParameters.CAP_FLAT,
                BufferParameters.JOIN_MITRE,
                BufferParameters.DEFAULT_MITRE_LIMIT));
    if (fenced.isEmpty()) {
      leaveOut(area, "it is narrower than twice the margin");
    } else if (inside ? fenced.covers(path) : !fenced.intersects(path)) {
      if (area.points().size() == 1) {
        Vector3 centre = area.points().get(0);
        parts.add(
            new FenceArea(
                inside, List.of(new Vec(centre.x(), centre.y())), area.radius() + growth));
      } else {
        AreaShapes.polygons(fenced).forEach(polygon -> addRings(polygon, inside));
      }
      if (inside && area.top() != null) {
        notes.add(
            "the top of zone "
                + area.name()
                + " is not in the fence; set the autopilot's own height limit");
      }
    } else if (area.top() != null && !inside) {
      leaveOut(area, "the UAV flies over it, and a fence has no top");
    } else {
      throw new ExportException(
          String.format(
              Locale.ROOT,
              "the legs of %s would cross the fence of zone %s, and the autopilot would refuse them or break off; give --fence %.0fm or more",
              flight.name(),
              area.name(),
              Math.floor(Math.max(margin, route.deviation())) + 1));
    }
  }

  /** A fence has no holes. The UAV stays on its side of each ring, so each ring is a part. */
  private void addRings(Polygon polygon, boolean inside) {
    List<LinearRing> holes =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(polygon::getInteriorRingN)
            .toList();
    Stream<LinearRing> rings =
        inside
            ? Stream.concat(Stream.of(polygon.getExteriorRing()), holes.stream())
            : Stream.of(
                holes.stream()
                    .filter(this::enclosesFlight)
                    .findFirst()
                    .orElse(polygon.getExteriorRing()));
    rings.forEach(ring -> parts.add(new FenceArea(enclosesFlight(ring), corners(ring), 0)));
  }

  private boolean enclosesFlight(LinearRing ring) {
    return PointLocation.isInRing(path.getCoordinate(), ring.getCoordinates());
  }

  /** QGroundControl lists corners clockwise, and does not repeat the first. */
  private static List<Vec> corners(LinearRing ring) {
    return Stream.of(ring.norm().getCoordinates())
        .skip(1)
        .map(corner -> new Vec(corner.x, corner.y))
        .toList();
  }

  private void leaveOut(Scene.Area area, String reason) {
    notes.add("zone " + area.name() + " is not in the fence of " + flight.name() + ": " + reason);
  }
}
