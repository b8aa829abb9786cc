package org.uavc.internal.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Finds a flight along the wall between two buildings that touch, which is inside neither. */
final class SharedWalls {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Corners are rounded to a micrometre, so that two slanted walls that meet become one. */
  private static final PrecisionModel GRID = new PrecisionModel(1e6);

  private final List<Touch> touches = new ArrayList<>();

  private record Touch(Building building, FlightArc arc) {}

  /** Notes that an arc touches a building. Only one that runs under its roof can be walled in. */
  void touch(Building building, FlightArc arc) {
    if (!(building.footprint() instanceof Zone.Circle)
        && arc.lowest().value() < building.height() - Tolerance.POSITION) {
      touches.add(new Touch(building, arc));
    }
  }

  /** Measures against each two buildings that are touched at one time, as if they were one. */
  List<TownClearance.Nearest> flownAlong() {
    List<TownClearance.Nearest> found = new ArrayList<>();
    for (int i = 0; i < touches.size(); i++) {
      Touch one = touches.get(i);
      for (Touch other : touches.subList(0, i)) {
        double from = Math.max(0, other.arc.begins() - one.arc.begins());
        double to =
            Math.min(
                one.arc.duration(), other.arc.begins() + other.arc.duration() - one.arc.begins());
        if (from <= to && !one.building.equals(other.building)) {
          found.add(joined(other.building, one.building, one.arc.between(from, to)));
        }
      }
    }
    return found;
  }

  private static TownClearance.Nearest joined(Building one, Building other, FlightArc arc) {
    Geometry rings =
        OverlayNG.overlay(shape(one.footprint()), shape(other.footprint()), OverlayNG.UNION, GRID)
            .getBoundary();
    List<PolygonSide> edges = new ArrayList<>();
    for (int i = 0; i < rings.getNumGeometries(); i++) {
      Coordinate[] ring = ((LineString) rings.getGeometryN(i)).getCoordinates();
      edges.addAll(
          PolygonSide.around(Arrays.stream(ring).skip(1).map(it -> new Vec(it.x, it.y)).toList()));
    }
    double height = Math.min(one.height(), other.height());
    return TownClearance.Nearest.of(
        one.name() + " and " + other.name(),
        one.span(),
        Math.min(one.clearance(), other.clearance()),
        TownClearance.distance(new PolygonBorder(edges, false), height, arc));
  }

  private static Geometry shape(Zone footprint) {
    return footprint instanceof Zone.Region region
        ? SHAPES.createMultiPolygon(
            region.patches().stream()
                .map(patch -> polygon(patch.outline(), patch.holes()))
                .toArray(Polygon[]::new))
        : polygon(((Zone.Polygon) footprint).corners(), List.of());
  }

  private static Polygon polygon(List<Vec> outline, List<List<Vec>> holes) {
    return SHAPES.createPolygon(
        ring(outline), holes.stream().map(SharedWalls::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Vec> corners) {
    return SHAPES.createLinearRing(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }
}
