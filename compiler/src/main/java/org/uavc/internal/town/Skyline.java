package org.uavc.internal.town;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;

/** A town's buildings in a tree of {@link Lot}s. Thread-safe. */
public final class Skyline {
  /** A search makes hundreds of models of one town. */
  private static final Map<Town, Skyline> KNOWN = new MapMaker().weakKeys().makeMap();

  /** The buildings of the town by which effort is measured. */
  private static final int SMALL_TOWN = 50;

  private final @Nullable Lot root;
  private final double effort;

  private Skyline(Town town) {
    List<Lot> lots = new ArrayList<>();
    town.buildings().forEach(building -> lots.add(Lot.of(building)));
    town.rasters().forEach(map -> lots.addAll(Lot.of(map, 0, 0, map.columns(), map.rows())));
    root = lots.isEmpty() ? null : Lot.of(lots);
    double parts =
        town.buildings().size()
            + town.rasters().stream().mapToDouble(map -> map.heights().length()).sum();
    effort = Math.pow(Math.max(1, Math.log(parts) / Math.log(SMALL_TOWN)), 1.5);
  }

  public static Skyline of(Town town) {
    return KNOWN.computeIfAbsent(town, Skyline::new);
  }

  /** Returns about how many times as long as in a small town it takes to try a line. */
  public double effort() {
    return effort;
  }

  public Optional<Lot> root() {
    return Optional.ofNullable(root);
  }

  /** Returns whether some building's clearance reaches above a height. */
  public boolean reaches(double height) {
    return root != null && root.extent().cleared().top() > height;
  }

  /**
   * Returns whether a building may lie within a horizontal distance, at or above a point's height.
   */
  public boolean isNear(Vec3 point, double distance) {
    return root != null && isNear(root, point, distance);
  }

  private static boolean isNear(Lot lot, Vec3 point, double distance) {
    Extent box = lot.extent().cleared();
    if (box.top() <= point.z() || box.distance(point.horizontal()) > distance) {
      return false;
    }
    return !(lot instanceof Lot.District district)
        || district.parts().stream().anyMatch(part -> isNear(part, point, distance));
  }

  public boolean sees(Vec3 from, Vec3 to) {
    return blocker(from, to) == null;
  }

  /** Returns some building that stands between two points. */
  public Lot.@Nullable Solid blocker(Vec3 from, Vec3 to) {
    return root == null ? null : root.across(Chord.of(from, to), false);
  }

  /** Returns whether the line between two points keeps every building's clearance. */
  public boolean isFlyable(Vec3 from, Vec3 to) {
    return root == null || root.across(Chord.of(from, to), true) == null;
  }

  /**
   * Fills in 1 for each line that is in sight and 0 for the others, from the six coordinates of
   * their ends. Neighbours mostly lie in one shadow, so the last blocker is tried first.
   */
  public void fill(double[][] ends, double[] sights) {
    Lot last = null;
    for (int n = 0; n < sights.length; n++) {
      Chord chord =
          Chord.of(
              new Vec3(ends[0][n], ends[1][n], ends[2][n]),
              new Vec3(ends[3][n], ends[4][n], ends[5][n]));
      if (root != null && (last == null || last.across(chord, false) == null)) {
        last = root.across(chord, false);
      }
      sights[n] =
          Double.isNaN(chord.dx() + chord.dy() + chord.dz()) ? Double.NaN : last == null ? 1 : 0;
    }
  }
}
