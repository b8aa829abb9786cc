package org.uavc.internal.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;

/**
 * How to turn a plan into a file for each UAV.
 *
 * @param start the time of day at which a KML track begins
 */
public record Export(
    ExportFormat format, Placement placement, AutopilotSettings settings, Instant start) {
  /**
   * One UAV's file.
   *
   * @param name a plain file name, distinct from the others' on any file system
   * @param points the number of waypoints, or of points on the track
   * @param route what an autopilot is told; a map has none
   */
  public record File(
      String uav, String name, int points, byte[] content, Optional<RouteReport> route) {}

  /**
   * How a file for an autopilot stands to the plan. Lengths are in metres.
   *
   * @param tolerance the one that was used, which is more than was asked if the items ran out
   * @param deviation how far the legs stray; it passes the tolerance where they cannot be shorter
   * @param notes what the pilot must know about the fence, the buildings and the loiters
   */
  public record RouteReport(
      int items, double tolerance, double deviation, boolean fenced, List<String> notes) {}

  public List<File> files(Plan plan) {
    List<String> names = FileNames.of(plan.uavs().stream().map(Flight::name).toList());
    return IntStream.range(0, names.size())
        .mapToObj(uav -> file(plan, uav, names.get(uav) + format.extension()))
        .toList();
  }

  private File file(Plan plan, int uav, String name) {
    Flight flight = plan.uavs().get(uav);
    return switch (format) {
      case QGC, WPL -> flown(plan, flight, name);
      case KML -> map(flight, name, Kml.write(plan, uav, placement, start));
      case GEOJSON -> map(flight, name, GeoJson.write(plan, flight, placement));
      case MAT ->
          throw new IllegalStateException("a MATLAB file holds the whole plan: see MatlabPlan");
    };
  }

  private static File map(Flight flight, String name, byte[] content) {
    return new File(flight.name(), name, flight.position().size(), content, Optional.empty());
  }

  private File flown(Plan plan, Flight flight, String name) {
    Route route = Route.of(plan, flight, placement, settings);
    Optional<Fence> fence =
        settings.fenceMargin().stream()
            .mapToObj(margin -> new Fence(plan, flight, route, margin))
            .findFirst();
    List<Fence.FenceArea> parts = fence.map(Fence::parts).orElse(List.of());
    byte[] content =
        format == ExportFormat.QGC
            ? QgcPlan.write(flight, route, parts, placement)
            : WaypointList.write(route);
    List<String> notes = new ArrayList<>(fence.map(Fence::notes).orElse(List.of()));
    notes.addAll(new BuildingNotes(plan.surroundings(), flight.name(), route).notes());
    if (route.items().stream().anyMatch(MissionItem.Loiter.class::isInstance)) {
      notes.add(
          flight.name()
              + " loiters where the plan circles too tightly for waypoints; the autopilot's own loiter radius will take it farther out");
    }
    RouteReport report =
        new RouteReport(
            route.items().size(), route.tolerance(), route.deviation(), !parts.isEmpty(), notes);
    return new File(flight.name(), name, route.legs().size(), content, Optional.of(report));
  }
}
