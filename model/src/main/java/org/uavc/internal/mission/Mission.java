package org.uavc.internal.mission;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/**
 * A checked mission, with at least one UAV, station and slot. Every fixed wing has a positive least
 * speed over the whole mission.
 *
 * @param slot the length of a slot in seconds
 * @param constraints those of the sets that apply, one per subject, in the order written
 * @param origin the place of (0 m, 0 m), if known
 */
public record Mission(
    String title,
    int slots,
    double slot,
    Channel channel,
    List<Uav> uavs,
    List<Station> stations,
    List<Zone> zones,
    List<Constraint> constraints,
    Goal goal,
    Span goalSpan,
    @Nullable GeoPoint origin,
    Source source) {

  /** Free space: the gain at 1 m as a ratio, the noise in W, the bandwidth in Hz. */
  public record Channel(double gain, double noise, @Nullable Double bandwidth) {}

  /**
   * Where a mission came from, and what it says beside the problem itself.
   *
   * @param digest SHA-256 over the mission's text, all files that it reads, and the overrides
   * @param parameters each {@code param} as it was finally written, such as {@code 30 kJ}
   * @param overrides the {@code --set} values that were given
   * @param solve the {@code solve} block by key: method, backend, lp_backend, convex_backend, seed,
   *     starts, tolerance, time_limit (in seconds) and threads
   * @param warnings the warnings and notes raised while reading
   */
  public record Source(
      String file,
      String text,
      String digest,
      Map<String, String> parameters,
      Map<String, String> overrides,
      Map<String, Setting> solve,
      List<Diagnostic> warnings) {
    public Source {
      parameters = ImmutableMap.copyOf(parameters);
      overrides = ImmutableMap.copyOf(overrides);
      solve = ImmutableMap.copyOf(solve);
      warnings = List.copyOf(warnings);
    }
  }

  /** One entry of the {@code solve} block: a name, or a number that Java can parse. */
  public record Setting(String value, Span span) {}

  public Mission {
    uavs = List.copyOf(uavs);
    stations = List.copyOf(stations);
    zones = List.copyOf(zones);
    constraints = List.copyOf(constraints);
  }

  public double duration() {
    return slots * slot;
  }

  /** Returns the window of the whole mission. */
  public Window whole() {
    return new Window(0, slots);
  }

  /** Returns the constraints of one kind. */
  public <T extends Constraint> List<T> all(Class<T> kind) {
    return constraints.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns one UAV's constraints of one kind. */
  public <T extends Constraint.OnUav> List<T> on(int uav, Class<T> kind) {
    return all(kind).stream().filter(constraint -> constraint.uav() == uav).toList();
  }

  /** Returns this mission under other constraints. */
  public Mission with(List<Constraint> others) {
    return new Mission(
        title, slots, slot, channel, uavs, stations, zones, others, goal, goalSpan, origin, source);
  }
}
