package org.uavc.internal.proof;

import java.util.Optional;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/**
 * Turns that a UAV with a least speed V and a greatest acceleration a has no time or room for.
 *
 * @param speed V over the ground: the floor on the airspeed, less the wind
 */
record TurnProofs(ReachEnvelope envelope, SpeedRange floor, double speed) {
  static Optional<Proof> find(ReachEnvelope envelope) {
    double wind = envelope.wind.norm();
    return Proof.first(
        envelope.known.speeds.stream().filter(floor -> floor.least() > wind).toList(),
        floor -> {
          TurnProofs proofs = new TurnProofs(envelope, floor, floor.least() - wind);
          return Proof.first(envelope.known.loops, proofs::noTime)
              .or(() -> Proof.first(envelope.known.required, proofs::noRoom));
        });
  }

  /** A closed curve turns through 2π or more (Fenchel), and the heading turns at most at a/V. */
  private Optional<Proof> noTime(Constraint.ClosedLoop loop) {
    Mission mission = envelope.mission;
    double acceleration = envelope.acceleration(mission.whole());
    double duration = mission.horizon().longest();
    double needed = 2 * Math.PI * speed;
    if (!floor.window().equals(mission.whole())
        || needed <= acceleration * duration * Proof.RATIO + Proof.METRES_PER_SECOND) {
      return Optional.empty();
    }
    String verdict =
        acceleration > 0
            ? " a full turn takes "
                + Quantities.of(needed / acceleration, "s")
                + " and the mission lasts "
                + Quantities.of(duration, "s")
            : " it cannot turn";
    return Proof.of(
        envelope.uav.name() + " must close its loop, but " + limits(acceleration) + verdict,
        loop.span(),
        floor.line());
  }

  /**
   * Within a disc of radius R, half the squared distance from its centre has a second derivative of
   * at least V² − R·a, yet stays between 0 and R²/2. That lasts for a time T only while (V² −
   * R·a)·T² ≤ 4R².
   */
  private Optional<Proof> noRoom(PlaceRule place) {
    Window both =
        new Window(
            Math.max(floor.window().first(), place.window().first()),
            Math.min(floor.window().last(), place.window().last()));
    double acceleration = envelope.acceleration(both);
    double radius = place.area().radius + Proof.METRES;
    double excess = speed * speed / Proof.RATIO - radius * acceleration;
    double time = both.slots() * envelope.mission.horizon().shortestSlot();
    if (time <= 0 || excess * time * time <= 4 * radius * radius) {
      return Optional.empty();
    }
    return Proof.of(
        envelope.uav.name()
            + " must be "
            + place.phrase()
            + ", but "
            + limits(acceleration)
            + " it turns too widely to stay there for more than "
            + Quantities.of(2 * radius / Math.sqrt(excess), "s"),
        place.line(),
        floor.line());
  }

  private String limits(double acceleration) {
    return "at "
        + Quantities.of(speed, "m/s")
        + " or more and "
        + Quantities.of(acceleration, "m/s^2")
        + " or less";
  }
}
