package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Quantities;

/** Distances between two UAVs that contradict each other, or the places where both must be. */
final class PairProofs {
  private final Mission mission;
  private final List<Envelope> fleet;
  private final List<List<Place>> places;

  /** A horizontal distance that two UAVs must keep, as a floor or as a ceiling. */
  private record Tie(
      Constraint source, int uav, int other, boolean ceiling, double distance, Window window) {
    boolean samePair(Tie tie) {
      return (uav == tie.uav && other == tie.other) || (uav == tie.other && other == tie.uav);
    }
  }

  private PairProofs(Mission mission) {
    this.mission = mission;
    fleet = Envelope.fleet(mission);
    places =
        fleet.stream()
            .map(
                envelope ->
                    Place.required(envelope).stream()
                        .map(
                            it ->
                                new Place(
                                    it.source(),
                                    Shapes.around(it.area()),
                                    it.window(),
                                    it.phrase()))
                        .toList())
            .toList();
  }

  static Optional<Proof> find(Mission mission) {
    PairProofs proofs = new PairProofs(mission);
    List<Tie> ties = proofs.ties();
    List<Tie> ceilings = ties.stream().filter(Tie::ceiling).toList();
    return Proof.first(ceilings, ties, proofs::crossed)
        .or(() -> Proof.first(ties, proofs::misplaced));
  }

  private List<Tie> ties() {
    List<Tie> ties = new ArrayList<>();
    for (Constraint constraint : mission.constraints()) {
      if (constraint instanceof Constraint.Separation it) {
        double height =
            mission.uavs().get(it.uav()).altitude() - mission.uavs().get(it.other()).altitude();
        if (it.limit() > Math.abs(height) + Proof.METRES) {
          ties.add(
              new Tie(
                  it,
                  it.uav(),
                  it.other(),
                  false,
                  Math.sqrt(it.limit() * it.limit() - height * height),
                  it.window()));
        }
      } else if (constraint instanceof Constraint.MinDistance it
          && it.target() instanceof Constraint.Target.Other other) {
        ties.add(new Tie(it, it.uav(), other.uav(), false, it.limit(), it.window()));
      } else if (constraint instanceof Constraint.MaxDistance it
          && it.target() instanceof Constraint.Target.Other other) {
        ties.add(new Tie(it, it.uav(), other.uav(), true, it.limit(), it.window()));
      }
    }
    return ties;
  }

  private Optional<Proof> crossed(Tie ceiling, Tie floor) {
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
        floor.source(),
        ceiling.source());
  }

  private Optional<Proof> misplaced(Tie tie) {
    return Proof.first(
        places.get(tie.uav()), places.get(tie.other()), (one, other) -> misplaced(tie, one, other));
  }

  /** The two have the least freedom at a state where a window begins or ends. */
  private Optional<Proof> misplaced(Tie tie, Place one, Place other) {
    Zone.Circle first = Shapes.around(one.area());
    Zone.Circle second = Shapes.around(other.area());
    int[] edges = {
      one.window().first(), one.window().last(), other.window().first(), other.window().last()
    };
    for (int edge : edges) {
      int state = Math.max(tie.window().first(), Math.min(tie.window().last(), edge));
      Window instant = new Window(state, state);
      double freedom =
          first.radius()
              + second.radius()
              + fleet.get(tie.uav()).reach(one.window(), instant)
              + fleet.get(tie.other()).reach(other.window(), instant);
      double best = first.centre().distance(second.centre()) + (tie.ceiling() ? -freedom : freedom);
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
            tie.source(),
            one.source(),
            other.source());
      }
    }
    return Optional.empty();
  }

  private String names(Tie tie) {
    return mission.uavs().get(tie.uav()).name() + " and " + mission.uavs().get(tie.other()).name();
  }

  private String phrase(Tie tie) {
    return (tie.ceiling() ? "at most " : "at least ")
        + Quantities.of(tie.distance(), "m")
        + " apart horizontally "
        + Quantities.when(mission, tie.window());
  }
}
