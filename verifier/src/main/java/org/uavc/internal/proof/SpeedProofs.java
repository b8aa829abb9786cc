package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.physics.Quantities;

/**
 * Speed limits and pinned velocities that contradict each other, or come too soon after another.
 */
final class SpeedProofs {
  private SpeedProofs() {}

  static Optional<Proof> find(Envelope envelope) {
    List<SpeedRange> ranges = SpeedRange.among(envelope.constraints());
    return Proof.first(ranges, ranges, (one, other) -> conflict(envelope, one, other));
  }

  private static Optional<Proof> conflict(Envelope envelope, SpeedRange one, SpeedRange other) {
    double gap = one.gap(other);
    double possible = envelope.steering(one.window(), other.window());
    if (gap <= possible + Proof.METRES_PER_SECOND) {
      return Optional.empty();
    }
    Mission mission = envelope.mission();
    return Proof.of(
        envelope.uav().name()
            + " must fly "
            + one.phrase(mission)
            + " and "
            + other.phrase(mission)
            + ", but these are "
            + Quantities.of(gap, "m/s")
            + " apart"
            + (possible > 0
                ? " and its velocity can change by at most "
                    + Quantities.of(possible, "m/s")
                    + " in between"
                : ""),
        one.source(),
        other.source());
  }
}
