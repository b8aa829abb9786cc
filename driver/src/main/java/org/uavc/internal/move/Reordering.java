package org.uavc.internal.move;

import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.choice.Itinerary;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.search.SearchTuning;

/** Visits the places of the events in another order, by an {@link Itinerary}. */
record Reordering(Itinerary itinerary) implements Move {
  @Override
  public String name() {
    return "reordering";
  }

  @Override
  public double ownRounds() {
    return SearchTuning.MOVE_ROUNDS;
  }

  @Override
  public int patience(Standstill here) {
    return itinerary.applies() ? 2 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return Optional.of(itinerary.draw(here.at(), random, here.search().until(1)));
  }
}
