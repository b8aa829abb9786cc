package org.uavc.plan;

import java.util.List;

/**
 * A node that the schedule does not serve.
 *
 * @param position where it starts
 * @param track its N + 1 positions if it moves, and else none
 */
public record Site(String name, Vector3 position, List<Vector3> track) {
  public Site {
    track = List.copyOf(track);
  }

  /** Returns where it is at a state. */
  public Vector3 positionAt(int state) {
    return track.isEmpty() ? position : track.get(state);
  }
}
