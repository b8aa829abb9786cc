package org.uavc.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/** Refuses missions that provably cannot be flown. Finding no proof says nothing. */
public final class Proofs {
  /** After this many attempts to do without lines, the rest are quoted as they are. */
  private static final int ATTEMPTS = 200;

  /** The plainest come first, and the later ones may assume that those found nothing. */
  private static final List<Function<Premises, Optional<Proof>>> PROVERS =
      List.of(
          eachUav(SpeedProofs::find),
          eachUav(envelope -> envelope.heights.conflict()),
          eachUav(WindProofs::find),
          eachUav(PlaceProofs::find),
          eachUav(BuildingProofs::find),
          eachUav(TurnProofs::find),
          PairProofs::find,
          eachUav(LeastEnergy::overBudget),
          FloorProofs::find);

  private Proofs() {}

  /**
   * Returns quietly unless the mission is proved impossible.
   *
   * @throws NoPlanException with the proof's numbers, quoting each line that they rest on
   */
  public static void refuseImpossible(Mission mission) {
    Premises premises = new Premises(mission);
    for (Function<Premises, Optional<Proof>> prover : PROVERS) {
      Optional<Proof> proof = prover.apply(premises);
      if (proof.isPresent()) {
        throw refusal(mission, prover, proof.get());
      }
    }
  }

  static boolean isImpossible(Mission mission) {
    Premises premises = new Premises(mission);
    return Proof.first(PROVERS, prover -> prover.apply(premises)).isPresent();
  }

  private static Function<Premises, Optional<Proof>> eachUav(
      Function<ReachEnvelope, Optional<Proof>> prover) {
    return premises -> Proof.first(premises.fleet(), prover);
  }

  private static NoPlanException refusal(
      Mission mission, Function<Premises, Optional<Proof>> prover, Proof proof) {
    Set<Span> lines = new LinkedHashSet<>(proof.lines());
    lines.addAll(otherLines(mission, prover, proof));
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Span line : lines) {
      diagnostics.add(
          diagnostics.isEmpty()
              ? Diagnostic.error("impossible", line, proof.message())
              : Diagnostic.note("impossible", line, "this constraint takes part"));
    }
    Span wind = mission.source().statements().get("wind");
    if (wind != null && !prover.apply(new Premises(mission, Vec.ZERO)).equals(Optional.of(proof))) {
      diagnostics.add(Diagnostic.note("impossible", wind, "this wind takes part"));
    }
    Horizon horizon = mission.horizon();
    if (horizon.isFree()) {
      diagnostics.add(
          Diagnostic.note("impossible", horizon.span(), "no duration in this range helps"));
    }
    return new NoPlanException(
        NoPlanException.Reason.PROVED_IMPOSSIBLE,
        "the mission is proved impossible: " + proof.message(),
        diagnostics);
  }

  /** Returns the other lines without which the proof would read differently, found by halving. */
  private static Set<Span> otherLines(
      Mission mission, Function<Premises, Optional<Proof>> prover, Proof proof) {
    Set<Span> kept =
        mission.constraints().stream()
            .filter(it -> !isTown(it))
            .map(Constraint::span)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    proof.lines().forEach(kept::remove);
    Deque<List<Span>> batches = new ArrayDeque<>(List.of(List.copyOf(kept)));
    for (int attempt = 0; attempt < ATTEMPTS && !batches.isEmpty(); attempt++) {
      List<Span> batch = batches.remove();
      Set<Span> fewer = new HashSet<>(kept);
      batch.forEach(fewer::remove);
      fewer.addAll(proof.lines());
      Mission without =
          mission.with(
              mission.constraints().stream()
                  .filter(it -> isTown(it) || fewer.contains(it.span()))
                  .toList());
      if (prover.apply(new Premises(without)).equals(Optional.of(proof))) {
        batch.forEach(kept::remove);
      } else if (batch.size() > 1) {
        batches.add(batch.subList(0, batch.size() / 2));
        batches.add(batch.subList(batch.size() / 2, batch.size()));
      }
    }
    return kept;
  }

  /** The town's line is its first building's, but a proof quotes the building that it is about. */
  private static boolean isTown(Constraint constraint) {
    return constraint instanceof Constraint.ClearOfBuildings;
  }
}
