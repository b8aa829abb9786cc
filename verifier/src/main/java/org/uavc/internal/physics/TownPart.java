package org.uavc.internal.physics;

import java.util.List;
import org.uavc.internal.mission.Vec3;

/** A node of a town's index: one building, a group of parts, or a square of a raster. */
sealed interface TownPart permits TownPart.District, BuildingPart, RasterPart {
  /** Returns a box that holds all of it, without its clearance. */
  Cuboid box();

  /** Returns the widest clearance that anything in it asks for. */
  double clearance();

  /** Returns what it consists of; nothing for one building or one cell. */
  List<? extends TownPart> parts();

  /** Returns whether the straight line between two points passes through it. */
  default boolean blocks(Vec3 a, Vec3 b) {
    for (TownPart part : parts()) {
      if (part.box().meets(a, b) && part.blocks(a, b)) {
        return true;
      }
    }
    return false;
  }

  /** Parts that lie near each other. */
  record District(Cuboid box, double clearance, List<TownPart> parts) implements TownPart {}
}
