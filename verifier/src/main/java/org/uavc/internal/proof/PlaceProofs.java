package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Quantities;

/** Places that one UAV cannot all keep: too far apart for the time, or deep in closed ground. */
record PlaceProofs(Envelope envelope) {
  static Optional<Proof> find(Envelope envelope) {
    PlaceProofs proofs = new PlaceProofs(envelope);
    List<Place> required = Place.required(envelope);
    List<Place> forbidden = Place.forbidden(envelope);
    List<Constraint.PositionPin> positions = envelope.all(Constraint.PositionPin.class);
    List<Constraint.VelocityPin> velocities = envelope.all(Constraint.VelocityPin.class);
    return Proof.first(required, required, proofs::apart)
        .or(() -> Proof.first(required, forbidden, proofs::enclosed))
        .or(
            () ->
                Proof.first(
                    positions,
                    velocities,
                    (position, velocity) ->
                        position.state() == velocity.state()
                            ? Proof.first(
                                    required,
                                    place -> proofs.carried(position, velocity, place, Shapes::gap))
                                .or(
                                    () ->
                                        Proof.first(
                                            forbidden,
                                            place ->
                                                proofs.carried(
                                                    position, velocity, place, Shapes::depth)))
                            : Optional.empty()));
  }

  private Optional<Proof> apart(Place one, Place other) {
    return conflict(one, other, Shapes.gap(one.area(), other.area()));
  }

  private Optional<Proof> enclosed(Place required, Place forbidden) {
    return conflict(required, forbidden, Shapes.depth(required.area(), forbidden.area()));
  }

  private Optional<Proof> conflict(Place one, Place other, double way) {
    double reach = envelope.reach(one.window(), other.window());
    if (way <= reach + Proof.METRES) {
      return Optional.empty();
    }
    return Proof.of(
        envelope.uav().name()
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
        one.source(),
        other.source());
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
      Place place,
      ToDoubleBiFunction<Zone, Zone> miss) {
    Mission mission = envelope.mission();
    int pinned = position.state();
    Window window = place.window();
    double acceleration =
        envelope.acceleration(
            new Window(Math.min(pinned, window.first()), Math.max(pinned, window.last())));
    Zone.Circle around = Shapes.around(place.area());
    for (int n = window.first(); n <= window.last() && Double.isFinite(acceleration); n++) {
      double time = (n - pinned) * mission.slot();
      Zone.Circle possible =
          Shapes.disc(
              position.position().plus(time, velocity.velocity()), acceleration * time * time / 2);
      boolean coversAll =
          possible.radius() > possible.centre().distance(around.centre()) + around.radius();
      double way = coversAll ? 0 : miss.applyAsDouble(possible, place.area());
      if (way > Proof.METRES + Proof.METRES_PER_SECOND * Math.abs(time)) {
        return Proof.of(
            envelope.uav().name()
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
            place.source(),
            position,
            velocity);
      }
    }
    return Optional.empty();
  }
}
