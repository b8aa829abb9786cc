package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.internal.solid.Solid;
import org.uavc.internal.solid.Solids;
import org.uavc.plan.Surroundings;

/**
 * What a pilot must know of buildings. A plan may touch them, and straight legs cut its corners.
 */
record BuildingNotes(Surroundings town, String uav, Route route) {
  /** A plan keeps its buildings to the centimetre, so a leg must enter one by more than this. */
  private static final double ROUNDING = 0.02;

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (town.hasBuildings()) {
      notes.add("the autopilot of " + uav + " does not know of the buildings: no fence holds them");
    }
    List<String> cut =
        town.buildings().stream()
            .filter(it -> Solids.of(it).stream().anyMatch(this::isEntered))
            .map(Surroundings.Building::name)
            .distinct()
            .toList();
    if (!cut.isEmpty()) {
      String more = cut.size() > 1 ? " and " + (cut.size() - 1) + " more" : "";
      notes.add(advice("cut through the building " + cut.get(0) + more));
    }
    // A plan's raster is coarser than the mission's, so it cannot tell for sure.
    if (town.rasters().stream()
        .filter(it -> it.clearance() < route.deviation())
        .anyMatch(it -> Solids.of(it).stream().anyMatch(this::isEntered))) {
      notes.add(advice("may cut through the buildings of the raster"));
    }
    return notes;
  }

  private String advice(String fault) {
    return String.format(
        Locale.ROOT,
        "the legs of %s %s; plan again with a clearance of %.0f m or more",
        uav,
        fault,
        Math.floor(Math.max(route.tolerance(), route.deviation())) + 1);
  }

  private boolean isEntered(Solid solid) {
    return route.legs().stream().anyMatch(leg -> enters(leg, solid));
  }

  private static boolean enters(RouteLeg leg, Solid solid) {
    boolean climbs = leg.from().place().z() < leg.to().place().z();
    Vec3 low = (climbs ? leg.from() : leg.to()).place();
    Vec3 high = (climbs ? leg.to() : leg.from()).place();
    double roof = solid.height() - ROUNDING;
    if (low.z() >= roof) {
      return false;
    }
    Vec3 end =
        high.z() > roof ? low.plus((roof - low.z()) / (high.z() - low.z()), high.minus(low)) : high;
    var from = new Coordinate(low.x(), low.y());
    var to = new Coordinate(end.x(), end.y());
    Geometry below =
        from.equals2D(to)
            ? AreaShapes.GEOMETRY.createPoint(from)
            : AreaShapes.GEOMETRY.createLineString(new Coordinate[] {from, to});
    return solid.base().intersects(below) && solid.base().buffer(-ROUNDING).intersects(below);
  }
}
