package org.uavc.internal.town;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/**
 * A part of a town: one building, or a box of smaller lots. Those are made when they are first
 * asked for, so the districts that a mission never comes near cost next to nothing. Thread-safe.
 */
public abstract sealed class Lot {
  private final Extent extent;

  private Lot(Extent extent) {
    this.extent = extent;
  }

  public Extent extent() {
    return extent;
  }

  /** Returns the building that a chord passes through, or if it is flown, too near to. */
  abstract @Nullable Solid across(Chord chord, boolean flown);

  /** Several buildings. */
  public static final class District extends Lot {
    private final Supplier<List<Lot>> parts;

    private District(Extent extent, Supplier<List<Lot>> parts) {
      super(extent);
      this.parts = Suppliers.memoize(parts::get);
    }

    public List<Lot> parts() {
      return parts.get();
    }

    @Override
    @Nullable Solid across(Chord chord, boolean flown) {
      double pad = flown ? extent().clearance() : 0;
      if (chord.leaves(extent(), pad) <= chord.enters(extent(), pad)) {
        return null;
      }
      List<Lot> lots = parts();
      Solid found = null;
      for (int i = 0; found == null && i < lots.size(); i++) {
        found = lots.get(i).across(chord, flown);
      }
      return found;
    }
  }

  /** One building, or some cells of a raster that have one height. */
  public static final class Solid extends Lot {
    private final Supplier<Zone> footprint;

    /** Null for cells, which fill their box. */
    private final @Nullable Walls walls;

    private Solid(Extent extent, Supplier<Zone> footprint, @Nullable Walls walls) {
      super(extent);
      this.footprint = footprint;
      this.walls = walls;
    }

    public Zone footprint() {
      return footprint.get();
    }

    public Walls walls() {
      return walls != null ? walls : new Walls(footprint());
    }

    @Override
    @Nullable Solid across(Chord chord, boolean flown) {
      double pad = flown ? extent().clearance() : 0;
      double first = chord.enters(extent(), pad);
      double last = chord.leaves(extent(), pad);
      return last - first > Walls.GRAZING && (walls == null || walls.meet(chord, first, last, pad))
          ? this
          : null;
    }
  }

  static Lot of(Building building) {
    Walls walls = new Walls(building.footprint());
    return new Solid(
        walls.extent(building.height(), building.clearance()), building::footprint, walls);
  }

  /** Returns the lot of one lot or more, which it halves across its longer side. */
  static Lot of(List<Lot> lots) {
    if (lots.size() == 1) {
      return lots.get(0);
    }
    Extent all = lots.stream().map(Lot::extent).reduce(Extent::with).orElseThrow();
    Vec axis = all.east() - all.west() > all.north() - all.south() ? new Vec(1, 0) : new Vec(0, 1);
    return new District(
        all,
        () -> {
          List<Lot> sorted = new ArrayList<>(lots);
          sorted.sort(Comparator.comparingDouble(lot -> lot.extent.centre().dot(axis)));
          int half = sorted.size() / 2;
          return List.of(of(sorted.subList(0, half)), of(sorted.subList(half, sorted.size())));
        });
  }

  /**
   * Returns the lot of the cells from (i, j) up to but without (k, l), unless all are open ground.
   */
  static List<Lot> of(HeightMap map, int i, int j, int k, int l) {
    double lowest = Double.POSITIVE_INFINITY;
    double top = 0;
    for (int column = i; column < k; column++) {
      for (int row = j; row < l; row++) {
        lowest = Math.min(lowest, map.height(column, row));
        top = Math.max(top, map.height(column, row));
      }
    }
    double side = map.cell();
    Extent box = new Extent(i * side, j * side, k * side, l * side, top, map.clearance());
    if (top == 0 || lowest == top) {
      return top == 0 ? List.of() : List.of(new Solid(box, () -> rectangle(box), null));
    }
    int east = (i + k) / 2;
    int north = (j + l) / 2;
    return List.of(
        new District(
            box,
            () -> {
              List<Lot> quarters = new ArrayList<>(of(map, i, j, east, north));
              quarters.addAll(of(map, east, j, k, north));
              quarters.addAll(of(map, i, north, east, l));
              quarters.addAll(of(map, east, north, k, l));
              return List.copyOf(quarters);
            }));
  }

  private static Zone rectangle(Extent box) {
    return new Zone.Polygon(
        "",
        List.of(
            new Vec(box.west(), box.south()),
            new Vec(box.east(), box.south()),
            new Vec(box.east(), box.north()),
            new Vec(box.west(), box.north())));
  }
}
