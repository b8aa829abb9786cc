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
 * @param wind the air's velocity
 * @param freeDuration whether the plan chose its duration
 * @param freeAltitude whether it chose the altitude of some UAV; false if its file does not say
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
    List<Area> zones,
    Vector3 wind,
    AccessMode access,
    boolean freeDuration,
    boolean freeAltitude) {
  /** The latitude and longitude of (0 m, 0 m), in degrees. */
  public record Origin(double latitude, double longitude) {}

  /**
   * How links share the air.
   *
   * @param uplink whether the stations send, instead of the UAVs
   * @param separateBands whether each UAV has a band of its own
   * @param sharedSlots whether a slot may be divided in time
   */
  public record AccessMode(boolean uplink, boolean separateBands, boolean sharedSlots) {}

  /**
   * A zone: a polygon, or a circle around its only point. A zone of several parts gives several
   * areas of one name.
   *
   * @param role {@code outside}, {@code inside} or {@code unused}
   * @param radius 0 for a polygon
   * @param holes the rings inside a polygon that are no part of it
   * @param top a prism's height, or null for a zone that reaches to any height
   */
  public record Area(
      String name,
      String role,
      List<Vector3> points,
      double radius,
      List<List<Vector3>> holes,
      @Nullable Double top) {
    public Area {
      points = List.copyOf(points);
      holes = holes.stream().map(List::copyOf).toList();
    }

    /** An area without holes that reaches to any height. */
    public Area(String name, String role, List<Vector3> points, double radius) {
      this(name, role, points, radius, List.of(), null);
    }
  }

  public Scene {
    parameters = ImmutableMap.copyOf(parameters);
    overrides = ImmutableMap.copyOf(overrides);
    zones = List.copyOf(zones);
  }

  /** A mission that does not say whether altitudes are planned. */
  public Scene(
      String title,
      String file,
      String text,
      String digest,
      Map<String, String> parameters,
      Map<String, String> overrides,
      @Nullable Double bandwidth,
      @Nullable Origin origin,
      List<Area> zones,
      Vector3 wind,
      AccessMode access,
      boolean freeDuration) {
    this(
        title,
        file,
        text,
        digest,
        parameters,
        overrides,
        bandwidth,
        origin,
        zones,
        wind,
        access,
        freeDuration,
        false);
  }

  /** A mission of fixed duration in still air, with a downlink on one band in whole slots. */
  public Scene(
      String title,
      String file,
      String text,
      String digest,
      Map<String, String> parameters,
      Map<String, String> overrides,
      @Nullable Double bandwidth,
      @Nullable Origin origin,
      List<Area> zones) {
    this(
        title,
        file,
        text,
        digest,
        parameters,
        overrides,
        bandwidth,
        origin,
        zones,
        new Vector3(0, 0, 0),
        new AccessMode(false, false, false),
        false);
  }
}
