package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * The space over a base, up to a height. A path may pass over it or around it.
 *
 * <p>The part of a hull that is below the top gets a cell of the base. For each of the cell's
 * walls, let s be the distance from the wall and h the height over the top. The wall is tilted
 * about its upper edge to α·s + β·h ≥ 0, with α, β ≥ 0 chosen to leave the whole hull the most
 * room. A point that meets this has s ≥ 0 or h ≥ 0, so it is in the cell or above the prism. Steps
 * can thus slide a path over the rim.
 *
 * @param width about half the base's width. A path deeper than that below the top goes around
 */
record PrismObstacle(Obstacle base, double top, double width) implements Obstacle {
  private static final Vec UPRIGHT = new Vec(1, 0);
  private static final Vec FLAT = new Vec(0, 1);

  @Override
  public List<HalfSpace> cell(Hull hull, double lookahead) {
    HalfSpace roof = HalfSpace.above(top);
    if (roof.room(hull) > lookahead) {
      return List.of();
    }
    Hull low = hull.below(top);
    Hull shadow = (low.size() > 0 ? low : hull).flat();
    List<HalfSpace> walls = base.cell(shadow, lookahead);
    if (low.size() == 0 && walls.stream().anyMatch(wall -> wall.room(shadow) < 0)) {
      return List.of(roof);
    }
    return walls.stream().map(wall -> tilted(wall, hull)).toList();
  }

  @Override
  public boolean engulfs(Hull hull) {
    return HalfSpace.below(top).room(hull) > width && base.engulfs(hull.flat());
  }

  @Override
  public @Nullable HalfSpace commonExit(List<Hull> run) {
    return base.commonExit(run.stream().map(Hull::flat).toList());
  }

  private HalfSpace tilted(HalfSpace wall, Hull hull) {
    Hull section = hull.map(corner -> new Vec3(wall.room(corner), corner.z() - top, 0));
    List<Vec> tilts = new ArrayList<>(List.of(UPRIGHT, FLAT));
    tilts.add(section.nearestTo(Vec3.ZERO).horizontal());
    tilts.addAll(section.sideNormals());
    Vec best =
        tilts.stream()
            .filter(tilt -> tilt.x() >= 0 && tilt.y() >= 0)
            .map(tilt -> tilt.unitOr(UPRIGHT))
            .max(Comparator.comparingDouble(tilt -> section.least(Vec3.of(tilt, 0))))
            .orElseThrow();
    return new HalfSpace(
        Vec3.of(wall.normal().horizontal().times(best.x()), best.y()),
        best.x() * wall.level() + best.y() * top);
  }
}
