package org.uavc.plan;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The mission that a plan is for, as far as reports and exports need it.
 *
 * @param digest changes with the mission's text, the files that it reads, and the overrides
 * @param parameters the value of each {@code param}
 * @param overrides the {@code --set} values among them
 * @param bandwidth in Hz
 */
public record Scene(
    String title,
    String file,
    String text,
    String digest,
    Map<String, String> parameters,
    Map<String, String> overrides,
    @Nullable Double bandwidth,
    @Nullable Origin origin,
    List<Area> zones) {
  /** The latitude and longitude of (0 m, 0 m), in degrees. */
  public record Origin(double latitude, double longitude) {}

  /**
   * A zone: a polygon, or a circle around its only point.
   *
   * @param role {@code outside}, {@code inside} or {@code unused}
   * @param radius 0 for a polygon
   */
  public record Area(String name, String role, List<Vector3> points, double radius) {
    public Area {
      points = List.copyOf(points);
    }
  }

  public Scene {
    parameters = ImmutableMap.copyOf(parameters);
    overrides = ImmutableMap.copyOf(overrides);
    zones = List.copyOf(zones);
  }
}
