package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Minima;
import org.uavc.internal.physics.Quantities;

/**
 * Places that the wind keeps a UAV from. Seen from the air, the ground drifts against the wind, and
 * the UAV must catch up with each place at its top speed.
 */
record WindProofs(ReachEnvelope envelope) {
  static Optional<Proof> find(ReachEnvelope envelope) {
    if (envelope.wind.squaredNorm() == 0) {
      return Optional.empty();
    }
    WindProofs proofs = new WindProofs(envelope);
    List<PlaceRule> places = envelope.known.required;
    // The miss is convex in the time between, so the shortest and the longest are the ones to try.
    return Proof.first(
            places,
            places,
            (one, other) ->
                proofs
                    .outOfReach(one, one.window().last(), other, other.window().first())
                    .or(
                        () ->
                            proofs.outOfReach(
                                one, one.window().first(), other, other.window().last())))
        .or(() -> Proof.first(envelope.known.loops, proofs::blownAway));
  }

  /**
   * Returns by how much the way through the air between two areas exceeds what can be flown, with
   * the slot length that suits best.
   *
   * @param slots how many slots lie between
   * @param airWay what can be flown in them, per second of a slot's length
   */
  double shortfall(GroundArea from, GroundArea to, int slots, double airWay) {
    Horizon horizon = envelope.mission.horizon();
    DoubleUnaryOperator shortfall =
        slot ->
            to.centre.minus(from.centre).plus(-slots * slot, envelope.wind).norm()
                - from.radius
                - to.radius
                - slot * airWay;
    double shortest = horizon.shortestSlot();
    double longest = horizon.longestSlot();
    // The search ends a little off the least of this convex function; the slope bounds by how much.
    double error =
        Minima.PRECISION * (longest - shortest) * (slots * envelope.wind.norm() + airWay);
    return shortfall.applyAsDouble(
            horizon.isFree() ? Minima.only(shortfall, shortest, longest) : shortest)
        - error;
  }

  private Optional<Proof> outOfReach(PlaceRule one, int leaves, PlaceRule other, int arrives) {
    double miss =
        leaves < arrives
            ? shortfall(
                one.area(), other.area(), arrives - leaves, envelope.airWay(leaves, arrives))
            : 0;
    if (miss <= Proof.METRES) {
      return Optional.empty();
    }
    String places = one.equals(other) ? one.phrase() : one.phrase() + " and " + other.phrase();
    return Proof.of(
        envelope.uav.name() + " must be " + places + missing(miss), other.line(), one.line());
  }

  private Optional<Proof> blownAway(Constraint.ClosedLoop loop) {
    int slots = envelope.mission.slots();
    GroundArea start = GroundArea.disc(Vec.ZERO, 0);
    double miss = shortfall(start, start, slots, envelope.airWay(0, slots));
    return miss <= Proof.METRES
        ? Optional.empty()
        : Proof.of(envelope.uav.name() + " must close its loop" + missing(miss), loop.span());
  }

  private String missing(double miss) {
    return ", but in a wind of "
        + Quantities.of(envelope.wind, "m/s")
        + " it misses that by "
        + Quantities.of(miss, "m")
        + " or more, even at its top speed";
  }
}
