package org.uavc.internal.physics;

import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;

/** Which points of a town see each other. Any number of threads may ask. */
public final class Sightlines {
  private final TownPart town;

  private Sightlines(TownPart town) {
    this.town = town;
  }

  /** Returns a town's lines of sight. Only the first call for a town takes time. */
  public static Sightlines of(Town town) {
    return new Sightlines(TownIndex.of(town));
  }

  /** Returns false where the line between two points passes more than 1 nm inside a building. */
  public boolean sees(Vec3 a, Vec3 b) {
    return !town.blocks(a, b);
  }
}
