package org.uavc.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buildings and tables in and around a plan's map, and what the buildings hide. The shapes and
 * values are rounded and thinned for drawing. The verifier reads the mission's own.
 *
 * @param buildings one for each connected part of a footprint
 * @param tables those that a formula reads at a UAV's place
 * @param sightlines none where the mission has no buildings
 */
public record Surroundings(
    List<Building> buildings,
    List<Raster> rasters,
    List<Table> tables,
    List<Sightline> sightlines) {
  /** Open ground, and no tables. */
  public static final Surroundings NONE =
      new Surroundings(List.of(), List.of(), List.of(), List.of());

  /**
   * A building with a flat roof.
   *
   * @param outline three corners or more, on the ground
   * @param clearance how much farther a UAV keeps from the walls and from the roof
   */
  public record Building(
      String name,
      List<Vector3> outline,
      List<List<Vector3>> courtyards,
      double height,
      double clearance) {
    public Building {
      outline = List.copyOf(outline);
      courtyards = courtyards.stream().map(List::copyOf).toList();
    }

    /** Returns the prism that it fills. */
    public Scene.Area asZone() {
      return new Scene.Area(name, "outside", outline, 0, courtyards, height);
    }
  }

  /**
   * A rectangle of the ground, divided into equal cells.
   *
   * @param values one for each cell. Columns count eastwards, and rows northwards and fastest
   */
  public record Grid(
      double west, double south, double east, double north, int rows, List<Double> values) {
    public Grid {
      values = List.copyOf(values);
    }

    public int columns() {
      return values.size() / rows;
    }

    public double value(int column, int row) {
      return values.get(column * rows + row);
    }
  }

  /** Buildings as the greatest height in each cell. */
  public record Raster(Grid heights, double clearance) {}

  /**
   * A table of two places.
   *
   * @param unit an SI unit, {@code dB}, {@code dBm}, or empty for plain numbers
   * @param altitude that of the slice, if the table has the altitude as a third argument
   * @param grid the table's value at the centre of each cell
   */
  public record Table(String name, String unit, @Nullable Double altitude, Grid grid) {}

  /**
   * Whether a UAV sees a station, a site or another UAV, as the verifier decides it.
   *
   * @param inFormulas whether a formula reads this link; if not, only the schedule uses it
   * @param inSight for each of the N + 1 states
   */
  public record Sightline(String uav, String node, boolean inFormulas, List<Boolean> inSight) {
    public Sightline {
      inSight = List.copyOf(inSight);
    }
  }

  public Surroundings {
    buildings = List.copyOf(buildings);
    rasters = List.copyOf(rasters);
    tables = List.copyOf(tables);
    sightlines = List.copyOf(sightlines);
  }

  /** Returns whether there are buildings, as footprints or in a raster. */
  public boolean hasBuildings() {
    return !buildings.isEmpty() || !rasters.isEmpty();
  }
}
