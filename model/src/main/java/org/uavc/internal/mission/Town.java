package org.uavc.internal.mission;

import java.util.List;

/** All that blocks a UAV or a line of sight. Towns are large, so they compare by identity. */
public final class Town {
  public static final Town NONE = new Town(List.of(), List.of());

  private final List<Building> buildings;
  private final List<HeightMap> rasters;

  /** The buildings may touch and overlap. */
  public Town(List<Building> buildings, List<HeightMap> rasters) {
    this.buildings = List.copyOf(buildings);
    this.rasters = List.copyOf(rasters);
  }

  public List<Building> buildings() {
    return buildings;
  }

  public List<HeightMap> rasters() {
    return rasters;
  }

  public boolean isEmpty() {
    return buildings.isEmpty() && rasters.isEmpty();
  }
}
