package org.uavc.internal.physics;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;

/**
 * Finds the least room that a flight leaves to a town's buildings. It always opens the part of the
 * town that could leave the least, so it never comes to those that are far away.
 */
public final class TownClearance {
  private final Queue<Meeting> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Meeting::floor)
              .thenComparingDouble(it -> it.part().box().width()));

  /** The pieces of the flight, each with a raster, whose depth in it has been measured. */
  private final Set<List<?>> sounded = new HashSet<>();

  private final SharedWalls sharedWalls = new SharedWalls();
  private @Nullable Nearest nearest;

  /**
   * The building, or the raster's cell, that leaves the least room.
   *
   * @param room the distance from it less its clearance; negative where the flight is too near
   */
  public record Nearest(String name, Span span, double clearance, Extreme room) {
    static Nearest of(String name, Span span, double clearance, Extreme distance) {
      return new Nearest(
          name, span, clearance, new Extreme(distance.value() - clearance, distance.time()));
    }

    /** Returns what a UAV must keep out of, for messages. */
    public String body() {
      return clearance > 0
          ? "the clearance of " + Quantities.of(clearance, "m") + " around " + name
          : name;
    }
  }

  /** A part of the town and a piece of the flight, which leave at least the floor as room. */
  private record Meeting(TownPart part, FlightArc arc, double floor) {}

  private TownClearance() {}

  /** Returns what comes nearest at any instant of some arcs; nothing if the town is bare. */
  public static Optional<Nearest> of(Town town, List<FlightArc> arcs) {
    TownClearance search = new TownClearance();
    for (TownPart part : TownIndex.of(town).parts()) {
      arcs.forEach(arc -> search.offer(part, arc));
    }
    return search.run();
  }

  private Optional<Nearest> run() {
    while (!open.isEmpty() && matters(open.element())) {
      Meeting next = open.remove();
      FlightArc arc = next.arc();
      if (next.part() instanceof BuildingPart building) {
        measure(building, arc);
      } else if (next.part() instanceof RasterPart cell && cell.level() == 0) {
        measure(cell, arc);
      } else if (arc.horizontal().reach() > next.part().box().width()) {
        offer(next.part(), arc.between(0, arc.duration() / 2));
        offer(next.part(), arc.between(arc.duration() / 2, arc.duration()));
      } else {
        next.part().parts().forEach(part -> offer(part, arc));
      }
    }
    if (least() >= -Tolerance.POSITION) {
      sharedWalls.flownAlong().forEach(this::keep);
    }
    return Optional.ofNullable(nearest);
  }

  /** An arc that touches a box may be deep inside it, so that only the roof limits the room. */
  private void offer(TownPart part, FlightArc arc) {
    Cuboid box = part.box();
    double beside = box.distance(arc);
    double above = arc.lowest().value() - box.top();
    double floor = (beside > Tolerance.POSITION ? Math.max(beside, above) : above) - part.clearance();
    Meeting meeting = new Meeting(part, arc, floor);
    if (matters(meeting)) {
      open.add(meeting);
    }
  }

  private boolean matters(Meeting meeting) {
    return meeting.floor() < least() - Tolerance.searchPrecision(meeting.arc());
  }

  private void measure(BuildingPart part, FlightArc arc) {
    Building building = part.building();
    Extreme distance = new PrismBorder(part.walls(), building.height(), false).clearance(arc);
    keep(Nearest.of(building.name(), building.span(), building.clearance(), distance));
    if (distance.value() <= Tolerance.POSITION) {
      sharedWalls.touch(building, arc);
    }
  }

  /** Outside a raster the nearest cell counts. Inside, the way out may lead through many. */
  private void measure(RasterPart cell, FlightArc arc) {
    HeightMap map = cell.pyramid().map;
    if (least() > -map.clearance()) {
      Extreme distance = new PrismBorder(cell.walls(), cell.highest(), false).clearance(arc);
      keep(inCell(map, cell.column(), cell.row(), distance));
      if (distance.value() > Tolerance.POSITION) {
        return;
      }
    }
    if (sounded.add(List.of(cell.pyramid(), arc))) {
      Extreme known = new Extreme(Math.max(0, -least() - map.clearance()), arc.begins());
      Extreme depth = new RasterDepth(cell.pyramid()).deepest(arc, known);
      if (depth.value() > known.value()) {
        Vec3 cells = arc.at(depth.time() - arc.begins()).times(1 / map.cell());
        keep(inCell(map, (int) cells.x(), (int) cells.y(), depth.negated()));
      }
    }
  }

  private static Nearest inCell(HeightMap map, int column, int row, Extreme distance) {
    String name = "the raster's cell (" + column + ", " + row + ")";
    return Nearest.of(name, map.span(), map.clearance(), distance);
  }

  private void keep(Nearest found) {
    nearest = found.room().value() < least() ? found : nearest;
  }

  private double least() {
    return nearest == null ? Double.POSITIVE_INFINITY : nearest.room().value();
  }
}
