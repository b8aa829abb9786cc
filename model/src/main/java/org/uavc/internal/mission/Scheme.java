package org.uavc.internal.mission;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;

/**
 * A baseline: the mission with its paths held, under other constraints, or both.
 *
 * @param path null if the paths are optimised
 * @param file the path's file, where it has one; it is read when the scheme is asked for
 * @param uavs the fleet, with the top speeds and powers that the scheme's constraints give it
 * @param constraints those of the scheme's sets; the mission's own if it names none
 */
public record Scheme(
    String name,
    @Nullable HeldPath path,
    @Nullable Path file,
    List<Uav> uavs,
    List<Constraint> constraints,
    Span span) {
  /** The paths that a scheme can hold. */
  public enum HeldPath {
    STRAIGHT,
    HOVER,
    CIRCLE,
    FLY_HOVER_FLY,
    FILE
  }

  public Scheme {
    uavs = List.copyOf(uavs);
    constraints = List.copyOf(constraints);
  }
}
