package org.uavc.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/**
 * Where a UAV may fly among zones, with some clearance, and the short ways through. Thread-safe.
 */
final class ZonedAirspace implements Airspace {

  private static final double TIGHTEST = 0.02;
  private static final int MOST_CORNERS = 400;

  private final Geometry allowed;
  private final double clearance;
  private final Geometry clear;
  private final PreparedGeometry passable;
  private final List<Vec> corners;
  private final Map<List<Vec>, Boolean> sight = new HashMap<>();
  private @Nullable ZonedAirspace tighter;

  private ZonedAirspace(Geometry allowed, double clearance) {
    this.allowed = allowed;
    this.clearance = clearance;
    clear = shrunk(clearance);
    passable = PreparedGeometryFactory.prepare(shrunk(clearance / 2));
    List<Vec> all =
        Arrays.stream(clear.getCoordinates()).map(ZoneOutlines::vec).distinct().toList();
    int stride = 1 + all.size() / MOST_CORNERS;
    corners =
        IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
  }

  /** Returns what lies within a wide disc and all the inner zones, and outside all the others. */
  static ZonedAirspace of(
      Zone.Circle world, List<Zone> inside, List<Zone> outside, double clearance) {
    Geometry allowed = ZoneOutlines.of(world).getEnvelope();
    for (Zone zone : inside) {
      allowed =
          OverlayNGRobust.overlay(allowed, ZoneOutlines.of(zone), OverlayNG.INTERSECTION).buffer(0);
    }
    for (Zone zone : outside) {
      allowed = OverlayNGRobust.overlay(allowed, ZoneOutlines.of(zone), OverlayNG.DIFFERENCE);
    }
    return new ZonedAirspace(allowed, clearance);
  }

  @Override
  public synchronized boolean allows(Vec point) {
    return passable.intersects(point(point));
  }

  @Override
  public synchronized Vec nearest(Vec point) {
    if (clear.isEmpty()) {
      return clearance > TIGHTEST ? tighter().nearest(point) : point;
    }
    return ZoneOutlines.vec(DistanceOp.nearestPoints(clear, point(point))[0]);
  }

  @Override
  public synchronized List<Vec> route(Vec from, Vec to) {
    List<Vec> way = clear.isEmpty() ? List.of() : shortest(nearest(from), nearest(to));
    if (way.isEmpty()) {
      return clearance > TIGHTEST ? tighter().route(from, to) : List.of(from, to);
    }
    return Stream.of(List.of(from), way, List.of(to)).flatMap(List::stream).toList();
  }

  /** A* over the corners that see each other; empty if there is no way. */
  private List<Vec> shortest(Vec from, Vec to) {
    List<Vec> nodes = new ArrayList<>(List.of(from, to));
    nodes.addAll(corners);
    double[] distance = new double[nodes.size()];
    Arrays.fill(distance, 1, distance.length, Double.POSITIVE_INFINITY);
    int[] previous = new int[nodes.size()];
    BitSet settled = new BitSet();
    int at = 0;
    while (at != 1) {
      settled.set(at);
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = settled.nextClearBit(0); i < nodes.size(); i = settled.nextClearBit(i + 1)) {
        double through = distance[at] + nodes.get(at).distance(nodes.get(i));
        double rest = nodes.get(i).distance(to);
        if (through < distance[i]
            && through + rest <= distance[1]
            && sees(nodes.get(at), nodes.get(i))) {
          distance[i] = through;
          previous[i] = at;
        }
        if (distance[i] + rest < least) {
          least = distance[i] + rest;
          next = i;
        }
      }
      if (next < 0) {
        return List.of();
      }
      at = next;
    }
    Deque<Vec> way = new ArrayDeque<>(List.of(to));
    while (at != 0) {
      at = previous[at];
      way.push(nodes.get(at));
    }
    return List.copyOf(way);
  }

  private boolean sees(Vec from, Vec to) {
    return from.equals(to)
        || sight.computeIfAbsent(
            List.of(from, to), key -> passable.containsProperly(ZoneOutlines.line(from, to)));
  }

  private ZonedAirspace tighter() {
    if (tighter == null) {
      tighter = new ZonedAirspace(allowed, clearance / 5);
    }
    return tighter;
  }

  private Geometry shrunk(double by) {
    BufferParameters mitred =
        new BufferParameters(2, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    return BufferOp.bufferOp(allowed, -by, mitred);
  }

  private static Geometry point(Vec place) {
    return ZoneOutlines.FACTORY.createPoint(ZoneOutlines.coordinate(place));
  }
}
