package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;

/** The lowerings that keep a UAV inside or outside a zone. */
record ZoneLowerings(Model model, int uav, boolean inside, Window window)
    implements Zone.Visitor<List<Lowering>> {
  /** A turn may waste this part of a zone's width. */
  private static final double PRECISION = 0.01;

  /** Outside a zone there is as a rule room to spare, so a turn may always waste so many metres. */
  static final double OUTSIDE_PRECISION = 1;

  /**
   * A zone's ground plan around a point of its own, which keeps the digits that projected
   * coordinates would waste.
   *
   * @param width the radius of a disc, and about half the width of any other shape
   */
  record Footprint(Vec origin, Obstacle obstacle, double width) {}

  @Override
  public List<Lowering> circle(Zone.Circle circle) {
    return inside
        ? List.of(
            KeepWithin.near(
                model,
                Offset.from(uav, Vec3.of(circle.centre(), 0), false),
                circle.radius(),
                window))
        : keepClear(circle, "a circle");
  }

  @Override
  public List<Lowering> polygon(Zone.Polygon polygon) {
    return keepClear(polygon, "a polygon");
  }

  @Override
  public List<Lowering> region(Zone.Region region) {
    return keepClear(region, "polygons");
  }

  @Override
  public List<Lowering> prism(Zone.Prism prism) {
    Uav craft = model.mission().uavs().get(uav);
    if (inside) {
      List<Lowering> both = new ArrayList<>(prism.base().accept(this));
      if (craft.highest() > prism.top()) {
        both.add(KeepWithin.altitude(model, uav, true, prism.top(), window));
      }
      return both;
    }
    if (craft.lowest() >= prism.top()) {
      return List.of();
    }
    if (craft.highest() < prism.top()) {
      return prism.base().accept(this);
    }
    Footprint base = footprint(prism.base(), inside);
    Obstacle obstacle = new PrismObstacle(base.obstacle(), prism.top(), base.width());
    Offset offset = Offset.from(uav, Vec3.of(base.origin(), 0), true);
    return List.of(
        new KeepClear("outside a prism", model, offset, obstacle, window, OUTSIDE_PRECISION));
  }

  private List<Lowering> keepClear(Zone zone, String shape) {
    Footprint footprint = footprint(zone, inside);
    double precision = Math.max(inside ? 0 : OUTSIDE_PRECISION, PRECISION * footprint.width());
    Offset offset = Offset.from(uav, Vec3.of(footprint.origin(), 0), false);
    return List.of(
        new KeepClear(
            (inside ? "inside " : "outside ") + shape,
            model,
            offset,
            footprint.obstacle(),
            window,
            precision));
  }

  static Footprint footprint(Zone zone, boolean inside) {
    return zone.accept(
        new Zone.Visitor<Footprint>() {
          @Override
          public Footprint circle(Zone.Circle circle) {
            return new Footprint(
                circle.centre(), new RoundObstacle(circle.radius()), circle.radius());
          }

          @Override
          public Footprint polygon(Zone.Polygon polygon) {
            return outline(List.of(polygon.corners()), inside);
          }

          @Override
          public Footprint region(Zone.Region region) {
            return outline(region.rings(), inside);
          }

          @Override
          public Footprint prism(Zone.Prism prism) {
            return prism.base().accept(this);
          }
        });
  }

  private static Footprint outline(List<List<Vec>> rings, boolean inside) {
    Vec origin = rings.get(0).get(0);
    List<List<Vec>> local =
        rings.stream()
            .map(ring -> ring.stream().map(corner -> corner.minus(origin)).toList())
            .toList();
    double area = 0;
    double perimeter = 0;
    for (List<Vec> ring : local) {
      for (int i = 0; i < ring.size(); i++) {
        Vec next = ring.get((i + 1) % ring.size());
        area += ring.get(i).cross(next) / 2;
        perimeter += ring.get(i).distance(next);
      }
    }
    return new Footprint(origin, new PolygonObstacle(local, inside), 2 * area / perimeter);
  }
}
