package org.uavc.internal.lowering;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.town.Extent;
import org.uavc.internal.town.Lot;
import org.uavc.internal.town.Skyline;

/** All buildings with their clearances, for one UAV. Each is an obstacle as a zone would be. */
final class TownObstacle implements Obstacle {
  private static final Vec3 UP = new Vec3(0, 0, 1);

  private final Skyline town;
  private final boolean level;
  private final Map<Lot, ZoneLowerings.Footprint> footprints = new ConcurrentHashMap<>();

  /** A UAV that flies level goes around all that reaches its altitude. */
  TownObstacle(Skyline town, boolean level) {
    this.town = town;
    this.level = level;
  }

  @Override
  public List<HalfSpace> cell(Hull hull, double lookahead) {
    return TownCell.of(
        town,
        lookahead,
        Extent::cleared,
        box -> gap(box, hull),
        (building, sides) -> sides.addAll(cell(building, hull, lookahead)));
  }

  private double gap(Extent box, Hull hull) {
    double above = hull.least(UP) - box.top();
    return level && above > -Lowering.TOLERANCE_METRES
        ? Double.POSITIVE_INFINITY
        : Math.max(above, box.distance(hull.anchor().horizontal()) - hull.reach());
  }

  private List<HalfSpace> cell(Lot.Solid building, Hull hull, double lookahead) {
    ZoneLowerings.Footprint base =
        footprints.computeIfAbsent(
            building, key -> ZoneLowerings.footprint(building.footprint(), false));
    double clearance = building.extent().clearance();
    Obstacle walls =
        (near, reach) ->
            base.obstacle().cell(near, reach + clearance).stream()
                .map(side -> side.raised(clearance))
                .toList();
    Vec3 origin = Vec3.of(base.origin(), 0);
    Hull local = hull.map(corner -> corner.minus(origin));
    List<HalfSpace> sides =
        level
            ? walls.cell(local.flat(), lookahead)
            : new PrismObstacle(walls, building.extent().top() + clearance, base.width())
                .cell(local, lookahead);
    return sides.stream().map(side -> side.raised(side.normal().dot(origin))).toList();
  }
}
