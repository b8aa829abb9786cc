package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import org.uavc.internal.physics.Quantities;

/**
 * Speed limits and pinned velocities that contradict each other, or come too soon after another.
 */
final class SpeedProofs {
  private SpeedProofs() {}

  static Optional<Proof> find(ReachEnvelope envelope) {
    List<SpeedRange> ranges = envelope.known.speeds;
    return Proof.first(ranges, ranges, (one, other) -> conflict(envelope, one, other));
  }

  private static Optional<Proof> conflict(
      ReachEnvelope envelope, SpeedRange one, SpeedRange other) {
    double gap = one.gap(other);
    double possible = envelope.steering(one.window(), other.window());
    if (gap <= possible + Proof.METRES_PER_SECOND) {
      return Optional.empty();
    }
    return Proof.of(
        envelope.uav.name()
            + " must fly "
            + one.phrase()
            + " and "
            + other.phrase()
            + ", but these are "
            + Quantities.of(gap, "m/s")
            + " apart"
            + (possible > 0
                ? " and its velocity can change by at most "
                    + Quantities.of(possible, "m/s")
                    + " in between"
                : ""),
        one.line(),
        other.line());
  }
}
