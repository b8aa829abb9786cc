package org.uavc.plan;

import java.util.List;

/**
 * What one station receives, or in the uplink sends.
 *
 * @param position where it starts
 * @param rate the average over the mission in bps/Hz
 * @param connected the time in seconds for which it has a link
 * @param radioEnergy what it spends on sending, in J; 0 in the downlink
 * @param track its N + 1 positions if it moves, and else none
 */
public record Service(
    String name,
    Vector3 position,
    double weight,
    double rate,
    double connected,
    double radioEnergy,
    List<Vector3> track) {
  public Service {
    track = List.copyOf(track);
  }

  /** A station that stands still and only receives. */
  public Service(String name, Vector3 position, double weight, double rate, double connected) {
    this(name, position, weight, rate, connected, 0, List.of());
  }

  /** Returns where it is at a state. */
  public Vector3 positionAt(int state) {
    return track.isEmpty() ? position : track.get(state);
  }
}
