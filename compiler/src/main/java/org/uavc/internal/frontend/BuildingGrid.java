package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.locationtech.jts.geom.Envelope;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/**
 * The square blocks of {@code buildings random}, with Rayleigh heights as in ITU-R P.1410. The
 * order of the draws is part of the language.
 *
 * @param pitch the side of a cell in metres, which is infinite if there are to be no buildings
 * @param share the part of its cell that each building covers
 */
record BuildingGrid(ZoneCover zone, double pitch, double share, double heightScale, long seed) {
  private static final ValueSpec SHARE = ValueSpec.plain("the built share", 0, 1);
  private static final ValueSpec DENSITY = ValueSpec.plain("`per_km2`", 0, 1e6);
  private static final ValueSpec SCALE =
      new ValueSpec("the scale of heights", Dimension.LENGTH, 0, 1e4);

  /** Lengths that differ by less than this, in metres, differ by rounding. */
  private static final double ROUNDING = 1e-6;

  static BuildingGrid read(Expression zone, BlockFields fields, Evaluator evaluator) {
    return new BuildingGrid(
        ZoneCover.of(evaluator.zone(zone)),
        1000 / Math.sqrt(Math.abs(evaluator.number(fields.get("per_km2"), DENSITY))),
        evaluator.number(fields.get("built_share"), SHARE),
        evaluator.number(fields.get("height_scale"), SCALE),
        fields.find("seed").map(evaluator::seed).orElse(1L));
  }

  /** Returns the number of cells. They cover the box around the zone, and each takes one draw. */
  double cells() {
    return across(zone.box().getWidth()) * across(zone.box().getHeight());
  }

  List<Building> buildings(NodeIndex nodes, double clearance, Span span) {
    DoubleSupplier uniform = Draws.stream(seed, "buildings");
    int columns = (int) across(zone.box().getWidth());
    int cells = (int) cells();
    double reach = pitch * Math.sqrt(share) / 2;
    List<Building> buildings = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      int row = cell / columns;
      Vec centre =
          new Vec(
              zone.box().getMinX() + (cell % columns + 0.5) * pitch,
              zone.box().getMinY() + (row + 0.5) * pitch);
      double height = heightScale * Math.sqrt(-2 * StrictMath.log1p(-uniform.getAsDouble()));
      Envelope square = ZoneCover.square(centre, reach);
      if (height > 0
          && reach > ROUNDING
          && zone.covers(centre, reach - ROUNDING)
          && nodes.within(square).isEmpty()) {
        String name = "block " + (cell + 1);
        buildings.add(
            new Building(
                name,
                ZoneShapes.rectangle(
                    name,
                    new Vec(square.getMinX(), square.getMinY()),
                    new Vec(square.getMaxX(), square.getMaxY())),
                height,
                clearance,
                span));
      }
    }
    return buildings;
  }

  private double across(double length) {
    return Math.ceil((length - ROUNDING) / pitch);
  }
}
