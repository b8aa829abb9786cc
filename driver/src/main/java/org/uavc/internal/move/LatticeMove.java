package org.uavc.internal.move;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lattice.LatticeSearch;
import org.uavc.internal.mission.Constraint;

/**
 * Searches lattices around an optimum, at its own prices. A descent keeps each slot on its side of
 * each shadow, and this move takes slots across.
 */
record LatticeMove() implements Move {
  private static final List<LatticeSearch.Reach> REACHES =
      List.of(LatticeSearch.Reach.TUBES, LatticeSearch.Reach.CORRIDOR, LatticeSearch.Reach.REGION);

  @Override
  public String name() {
    return "lattice-move";
  }

  @Override
  public int patience(Standstill here) {
    // The relaxed model leaves out the limits at events, and so would a lattice.
    return here.at().model().isRough()
            && here.at().mission().all(Constraint.AtEvents.class).isEmpty()
        ? REACHES.size()
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    LatticeSearch lattice =
        new LatticeSearch(here.at(), here.search(), random, here.search().until(1));
    Optional<Iterate> moved = lattice.move(REACHES.get(attempt % REACHES.size()));
    here.spend().accept(lattice.work());
    return moved;
  }
}
