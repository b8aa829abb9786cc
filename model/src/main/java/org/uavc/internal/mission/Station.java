package org.uavc.internal.mission;

import java.util.List;
import org.uavc.diagnostic.Span;

/**
 * A node on the ground. The schedule serves those among the mission's stations, and not its sites.
 *
 * @param weight positive
 * @param formerNames what release 1 called it, where a file is now read differently
 */
public record Station(
    String name, Track track, double weight, List<String> formerNames, Span span) {
  public Station {
    formerNames = List.copyOf(formerNames);
  }

  /** A node that stands still at height 0. */
  public Station(String name, Vec position, double weight, Span span) {
    this(name, Track.still(Vec3.of(position, 0)), weight, List.of(), span);
  }

  /** Returns where it is at the start, seen from above. */
  public Vec position() {
    return track.at(0).horizontal();
  }
}
