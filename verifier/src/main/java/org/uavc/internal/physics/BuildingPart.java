package org.uavc.internal.physics;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

/** One building in a town's index. Its walls are made when asked for, since few ever are. */
record BuildingPart(Building building, Cuboid box) implements TownPart {
  static BuildingPart of(Building building) {
    Envelope ground = new Envelope();
    if (building.footprint() instanceof Zone.Circle disc) {
      ground.expandToInclude(disc.centre().x(), disc.centre().y());
      ground.expandBy(disc.radius());
    } else {
      ((PolygonBorder) ZoneBorder.of(building.footprint(), false))
          .edges()
          .forEach(edge -> ground.expandToInclude(edge.from().x(), edge.from().y()));
    }
    return new BuildingPart(building, Cuboid.over(ground, building.height()));
  }

  @Override
  public double clearance() {
    return building.clearance();
  }

  @Override
  public List<TownPart> parts() {
    return List.of();
  }

  ZoneBorder walls() {
    return ZoneBorder.of(building.footprint(), false);
  }

  @Override
  public boolean blocks(Vec3 a, Vec3 b) {
    double roof = building.height() - Tolerance.GRAZE;
    double[] under = {0, 1};
    if (!Cuboid.clip(under, a.z() - roof, b.z() - roof)) {
      return false;
    }
    Vec run = b.minus(a).horizontal();
    PolygonSide line =
        new PolygonSide(a.horizontal().plus(under[0], run), a.horizontal().plus(under[1], run));
    return building.footprint() instanceof Zone.Circle disc
        ? line.distance(disc.centre()) < disc.radius() - Tolerance.GRAZE
        : enters(line, (PolygonBorder) walls());
  }

  /** Between two places where it meets the walls, a line is all inside or all outside. */
  private static boolean enters(PolygonSide line, PolygonBorder walls) {
    Vec run = line.to().minus(line.from());
    double[] cuts = new double[walls.edges().size() + 2];
    int count = 1;
    for (PolygonSide edge : walls.edges()) {
      Vec corner = edge.from().minus(line.from());
      double here = run.cross(corner);
      double next = run.cross(edge.to().minus(line.from()));
      boolean atCorner = Math.abs(here) <= Tolerance.GRAZE * run.norm();
      if (atCorner || here * next < 0) {
        Vec met = corner.plus(atCorner ? 0 : here / (here - next), edge.to().minus(edge.from()));
        double share = met.dot(run) / run.squaredNorm();
        if (share > 0 && share < 1) {
          cuts[count++] = share;
        }
      }
    }
    cuts[count] = 1;
    Arrays.sort(cuts, 0, count);
    for (int i = 0; i < count; i++) {
      Vec middle = line.from().plus((cuts[i] + cuts[i + 1]) / 2, run);
      if (walls.clearance(Vec3.of(middle, 0)) < -Tolerance.GRAZE) {
        return true;
      }
    }
    return false;
  }
}
