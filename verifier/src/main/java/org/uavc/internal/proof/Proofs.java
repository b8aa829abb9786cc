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
import org.uavc.internal.mission.Mission;

/** Refuses missions that provably cannot be flown. Finding no proof says nothing. */
public final class Proofs {
  /** After this many attempts to do without lines, the rest are quoted as they are. */
  private static final int ATTEMPTS = 200;

  /** The plainest come first, and the later ones may assume that those found nothing. */
  private static final List<Function<Mission, Optional<Proof>>> PROVERS =
      List.of(
          eachUav(SpeedProofs::find),
          eachUav(PlaceProofs::find),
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
    for (Function<Mission, Optional<Proof>> prover : PROVERS) {
      Optional<Proof> proof = prover.apply(mission);
      if (proof.isPresent()) {
        throw refusal(mission, prover, proof.get());
      }
    }
  }

  private static Function<Mission, Optional<Proof>> eachUav(
      Function<Envelope, Optional<Proof>> prover) {
    return mission -> Proof.first(Envelope.fleet(mission), prover);
  }

  private static NoPlanException refusal(
      Mission mission, Function<Mission, Optional<Proof>> prover, Proof proof) {
    Set<Span> lines = spans(proof.principals());
    lines.addAll(premises(mission, prover, proof));
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Span line : lines) {
      diagnostics.add(
          diagnostics.isEmpty()
              ? Diagnostic.error("impossible", line, proof.message())
              : Diagnostic.note("impossible", line, "this constraint takes part"));
    }
    return new NoPlanException(
        NoPlanException.Reason.PROVED_IMPOSSIBLE,
        "the mission is proved impossible: " + proof.message(),
        diagnostics);
  }

  /** Returns the other lines without which the proof would read differently, found by halving. */
  private static Set<Span> premises(
      Mission mission, Function<Mission, Optional<Proof>> prover, Proof proof) {
    Set<Span> principals = spans(proof.principals());
    Set<Span> kept = spans(mission.constraints());
    kept.removeAll(principals);
    Deque<List<Span>> batches = new ArrayDeque<>(List.of(List.copyOf(kept)));
    for (int attempt = 0; attempt < ATTEMPTS && !batches.isEmpty(); attempt++) {
      List<Span> batch = batches.remove();
      Set<Span> fewer = new HashSet<>(kept);
      batch.forEach(fewer::remove);
      fewer.addAll(principals);
      Mission without =
          mission.with(
              mission.constraints().stream().filter(it -> fewer.contains(it.span())).toList());
      if (prover.apply(without).equals(Optional.of(proof))) {
        batch.forEach(kept::remove);
      } else if (batch.size() > 1) {
        batches.add(batch.subList(0, batch.size() / 2));
        batches.add(batch.subList(batch.size() / 2, batch.size()));
      }
    }
    return kept;
  }

  private static Set<Span> spans(List<? extends Constraint> constraints) {
    return constraints.stream()
        .map(Constraint::span)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
