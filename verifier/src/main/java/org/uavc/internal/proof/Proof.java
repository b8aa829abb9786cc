package org.uavc.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.uavc.diagnostic.Span;
import org.uavc.internal.physics.Tolerance;

/**
 * Why a mission cannot be flown.
 *
 * @param lines those that the message is about; others may enter its numbers
 */
record Proof(List<Span> lines, String message) {
  /** Lengths that conflict by less than this, in metres, prove nothing. */
  static final double METRES = 2 * Tolerance.POSITION;

  /** Speeds that conflict by less than this prove nothing. */
  static final double METRES_PER_SECOND = 2 * Tolerance.VELOCITY;

  /** Energies and rates that conflict by a smaller ratio than this prove nothing. */
  static final double RATIO = 1 + 10 * Tolerance.RELATIVE;

  static Optional<Proof> of(String message, Span... lines) {
    return Optional.of(new Proof(List.of(lines), message));
  }

  /** Returns the first proof that any item gives. */
  static <T> Optional<Proof> first(List<T> items, Function<T, Optional<Proof>> prover) {
    for (T item : items) {
      Optional<Proof> proof = prover.apply(item);
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  /** Returns the first proof that any pair of items gives. */
  static <A, B> Optional<Proof> first(
      List<A> ones, List<B> others, BiFunction<A, B, Optional<Proof>> prover) {
    return first(ones, one -> first(others, other -> prover.apply(one, other)));
  }
}
