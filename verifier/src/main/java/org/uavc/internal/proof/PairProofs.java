package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.proof.Premises.PairDistance;

/** Distances between two UAVs that contradict each other, or the places where both must be. */
final class PairProofs {
  private final Mission mission;
  private final List<ReachEnvelope> fleet;

  private PairProofs(Premises premises) {
    mission = premises.mission;
    fleet = premises.fleet();
  }

  static Optional<Proof> find(Premises premises) {
    PairProofs proofs = new PairProofs(premises);
    List<PairDistance> ties = premises.pairs;
    List<PairDistance> ceilings = ties.stream().filter(PairDistance::ceiling).toList();
    return Proof.first(ceilings, ties, proofs::crossed)
        .or(() -> Proof.first(ties, proofs::misplaced));
  }

  private Optional<Proof> crossed(PairDistance ceiling, PairDistance floor) {
    if (floor.ceiling() || !floor.samePair(ceiling)) {
      return Optional.empty();
    }
    // Each UAV's way is taken directly: only one of the two may fly a closed loop.
    double reach = 0;
    for (int n = Math.min(ceiling.window().last(), floor.window().last());
        n < Math.max(ceiling.window().first(), floor.window().first());
        n++) {
      reach += fleet.get(floor.uav()).step(n) + fleet.get(floor.other()).step(n);
    }
    if (floor.distance() - ceiling.distance() <= reach + Proof.METRES) {
      return Optional.empty();
    }
    return Proof.of(
        names(floor)
            + " must be "
            + phrase(floor)
            + " and "
            + phrase(ceiling)
            + (reach > 0
                ? ", but their distance can change by at most "
                    + Quantities.of(reach, "m")
                    + " in between"
                : ""),
        floor.line(),
        ceiling.line());
  }

  private Optional<Proof> misplaced(PairDistance tie) {
    return Proof.first(
        fleet.get(tie.uav()).known.required,
        fleet.get(tie.other()).known.required,
        (one, other) -> misplaced(tie, one, other));
  }

  /** The two have the least freedom at a state where a window begins or ends. */
  private Optional<Proof> misplaced(PairDistance tie, PlaceRule one, PlaceRule other) {
    GroundArea first = one.area();
    GroundArea second = other.area();
    int[] edges = {
      one.window().first(), one.window().last(), other.window().first(), other.window().last()
    };
    for (int edge : edges) {
      int state = Math.max(tie.window().first(), Math.min(tie.window().last(), edge));
      Window instant = new Window(state, state);
      double freedom =
          first.radius
              + second.radius
              + fleet.get(tie.uav()).reach(one.window(), instant)
              + fleet.get(tie.other()).reach(other.window(), instant);
      double best = first.centre.distance(second.centre) + (tie.ceiling() ? -freedom : freedom);
      if ((tie.ceiling() ? best - tie.distance() : tie.distance() - best) > Proof.METRES) {
        return Proof.of(
            names(tie)
                + " must be "
                + phrase(tie)
                + ", but with the first "
                + one.phrase()
                + " and the second "
                + other.phrase()
                + " they are "
                + (tie.ceiling() ? "at least " : "at most ")
                + Quantities.of(best, "m")
                + " apart at "
                + Quantities.time(mission, state),
            tie.line(),
            one.line(),
            other.line());
      }
    }
    return Optional.empty();
  }

  private String names(PairDistance tie) {
    return mission.uavs().get(tie.uav()).name() + " and " + mission.uavs().get(tie.other()).name();
  }

  private String phrase(PairDistance tie) {
    return (tie.ceiling() ? "at most " : "at least ")
        + Quantities.of(tie.distance(), "m")
        + " apart horizontally "
        + Quantities.when(mission, tie.window());
  }
}
