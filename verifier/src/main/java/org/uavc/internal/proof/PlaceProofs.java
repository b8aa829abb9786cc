package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/** Places that one UAV cannot all keep: too far apart for the time, or deep in closed ground. */
record PlaceProofs(ReachEnvelope envelope, List<PlaceRule> required, List<PlaceRule> forbidden) {
  static Optional<Proof> find(ReachEnvelope envelope) {
    List<PlaceRule> required = envelope.known.required;
    PlaceProofs proofs = new PlaceProofs(envelope, required, envelope.forbidden());
    return Proof.first(
            required,
            required,
            (one, other) -> proofs.conflict(one, other, one.area().gap(other.area())))
        .or(
            () ->
                Proof.first(
                    required,
                    proofs.forbidden,
                    (one, other) -> proofs.conflict(one, other, one.area().depth(other.area()))))
        .or(
            () ->
                Proof.first(
                    envelope.known.positionPins, envelope.known.velocityPins, proofs::carried));
  }

  private Optional<Proof> conflict(PlaceRule one, PlaceRule other, double way) {
    double reach = envelope.reach(one.window(), other.window());
    if (way <= reach + Proof.METRES) {
      return Optional.empty();
    }
    return Proof.of(
        envelope.uav.name()
            + " must be "
            + one.phrase()
            + " and "
            + other.phrase()
            + ", but it is "
            + Quantities.of(way, "m")
            + " from the one to the other"
            + (reach > 0
                ? " and it can fly at most " + Quantities.of(reach, "m") + " in between"
                : ""),
        one.line(),
        other.line());
  }

  /** This argument needs to know the time, so it abstains where the duration is free. */
  private Optional<Proof> carried(
      Constraint.PositionPin position, Constraint.VelocityPin velocity) {
    if (position.state() != velocity.state() || envelope.mission.horizon().isFree()) {
      return Optional.empty();
    }
    return Proof.first(required, place -> carried(position, velocity, place, GroundArea::gap))
        .or(
            () ->
                Proof.first(
                    forbidden, place -> carried(position, velocity, place, GroundArea::depth)));
  }

  /**
   * A UAV whose position and velocity are both pinned is, a time t before or after, within a·t²/2
   * of where that velocity would carry it.
   *
   * @param miss how far all of a disc is from meeting the place's demand
   */
  private Optional<Proof> carried(
      Constraint.PositionPin position,
      Constraint.VelocityPin velocity,
      PlaceRule place,
      ToDoubleBiFunction<GroundArea, GroundArea> miss) {
    Mission mission = envelope.mission;
    int pinned = position.state();
    Window window = place.window();
    double acceleration =
        envelope.acceleration(
            new Window(Math.min(pinned, window.first()), Math.max(pinned, window.last())));
    GroundArea area = place.area();
    for (int n = window.first(); n <= window.last() && Double.isFinite(acceleration); n++) {
      double time = (n - pinned) * mission.slot();
      GroundArea possible =
          GroundArea.disc(
              position.position().plus(time, velocity.velocity()), acceleration * time * time / 2);
      boolean coversAll = possible.radius > possible.centre.distance(area.centre) + area.radius;
      double way = coversAll ? 0 : miss.applyAsDouble(possible, area);
      if (way > Proof.METRES + Proof.METRES_PER_SECOND * Math.abs(time)) {
        return Proof.of(
            envelope.uav.name()
                + " must be "
                + place.phrase()
                + ", but with its position and velocity pinned at "
                + Quantities.time(mission, pinned)
                + " and an acceleration of at most "
                + Quantities.of(acceleration, "m/s^2")
                + " it misses that by "
                + Quantities.of(way, "m")
                + " or more at "
                + Quantities.time(mission, n),
            place.line(),
            position.span(),
            velocity.span());
      }
    }
    return Optional.empty();
  }
}
