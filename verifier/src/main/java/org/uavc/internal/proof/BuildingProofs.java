package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.FlightArc;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.TownClearance;

/** A place that a UAV must be at, but that lies in a building or within its clearance. */
final class BuildingProofs {
  private BuildingProofs() {}

  static Optional<Proof> find(ReachEnvelope envelope) {
    return envelope.known.clearOfBuildings
        ? Proof.first(envelope.known.required, place -> find(envelope, place))
        : Optional.empty();
  }

  /**
   * The room only grows with the altitude, and by no more than the way flown. So no point of a
   * place has more than its centre has at the greatest altitude, plus its radius.
   */
  private static Optional<Proof> find(ReachEnvelope envelope, PlaceRule place) {
    double height = envelope.heights.ceiling(place.window());
    FlightArc centre = FlightArc.instant(Vec3.of(place.area().centre, height), 0);
    return TownClearance.of(envelope.mission.town(), List.of(centre))
        .filter(nearest -> nearest.room().value() + place.area().radius < -Proof.METRES)
        .flatMap(
            nearest ->
                Proof.of(
                    envelope.uav.name()
                        + " must be "
                        + place.phrase()
                        + ", where it can be no higher than "
                        + Quantities.of(height, "m")
                        + ", but that is at least "
                        + Quantities.of(-nearest.room().value() - place.area().radius, "m")
                        + " inside "
                        + nearest.body(),
                    place.line(),
                    nearest.span()));
  }
}
