package org.uavc.internal.move;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.choice.Itinerary;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.search.Search;

/** A change that no convex step could make. The descent from it decides whether it stays. */
public interface Move {
  /** Returns the moves, in the order in which a finalist tries them. */
  static List<Move> atOptima() {
    return List.of(
        new SteadyFlights(),
        new Rearrangement(),
        new Excursion(),
        new Retiming(),
        new LatticeMove(),
        new Reuse());
  }

  /**
   * Returns the moves of one search among choices. They take and give iterates of the relaxed
   * model.
   *
   * @param tried the keys of the choices that are not worth proposing again
   */
  static List<Move> amongChoices(Chooser chooser, Set<Long> tried) {
    return List.of(
        new Reordering(new Itinerary(chooser.space())),
        new Rechoice(chooser),
        new Dragging(chooser),
        new Neighbour(chooser, tried),
        new Slip(chooser.space()),
        new Dive(chooser),
        new Rerouting(chooser),
        new LatticeMove());
  }

  /**
   * Where a descent has ended.
   *
   * @param viable whether it keeps the limits, but for the models' own errors
   * @param spend hears of the work of a move that counts its own
   */
  record Standstill(Iterate at, boolean viable, Search search, LongConsumer spend) {}

  String name();

  /** Returns about how many rounds of descent a proposal is worth in work. */
  default double ownRounds() {
    return 0.2;
  }

  /** Returns how many of its proposals may fail in a row here; 0 if it does not apply. */
  int patience(Standstill here);

  /**
   * Returns an iterate of the same model, which need not keep the limits. The attempts count from
   * 0.
   */
  Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random);
}
