package org.uavc.internal.sweep;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every combination of values, layouts, methods and seeds, for the mission and for some schemes.
 *
 * @param layouts values for the mission's {@code param layout}; empty to leave it as it is
 * @param schemes the names of those to plan beside the mission itself
 */
public record Grid(
    List<Varied> varied,
    List<Long> layouts,
    List<String> methods,
    List<Long> seeds,
    List<String> schemes) {
  /** The param that seeds a mission's random stations. */
  public static final String LAYOUT = "layout";

  public static final int MAX_POINTS = 100_000;

  public Grid {
    varied = List.copyOf(varied);
    layouts = List.copyOf(layouts);
    methods = List.copyOf(methods);
    seeds = List.copyOf(seeds);
    schemes = List.copyOf(schemes);
  }

  /** Returns the number of points, which may be beyond any integer. */
  public double size() {
    double size = (double) Math.max(1, layouts.size()) * methods.size() * seeds.size() * variants();
    for (Varied axis : varied) {
      size *= axis.values().size();
    }
    return size;
  }

  /**
   * Returns how many points differ in their scheme alone: the mission's own, and one per scheme.
   */
  int variants() {
    return 1 + schemes.size();
  }

  /** Returns the points, with the first param changing slowest and the scheme fastest. */
  List<GridPoint> points() {
    List<GridPoint> points = new ArrayList<>();
    for (List<Varied.ParamValue> values :
        Lists.cartesianProduct(varied.stream().map(Varied::values).toList())) {
      for (int i = 0; i < Math.max(1, layouts.size()); i++) {
        Long layout = layouts.isEmpty() ? null : layouts.get(i);
        for (String method : methods) {
          for (long seed : seeds) {
            points.add(new GridPoint(points.size() + 1, values, layout, method, seed, null));
            for (String scheme : schemes) {
              points.add(new GridPoint(points.size() + 1, values, layout, method, seed, scheme));
            }
          }
        }
      }
    }
    return points;
  }

  /** Returns the params that a point sets. */
  Map<String, String> overrides(GridPoint point) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (int axis = 0; axis < varied.size(); axis++) {
      overrides.put(varied.get(axis).name(), point.values().get(axis).text());
    }
    if (point.layout() != null) {
      overrides.put(LAYOUT, point.layout().toString());
    }
    return overrides;
  }

  /** Returns words such as {@code budget = 20 kJ, joint, seed 1}. */
  public String describe(GridPoint point) {
    List<String> words = new ArrayList<>();
    overrides(point).forEach((name, value) -> words.add(name + " = " + value));
    words.add(point.method());
    words.add("seed " + point.seed());
    if (point.scheme() != null) {
      words.add(point.scheme());
    }
    return String.join(", ", words);
  }
}
