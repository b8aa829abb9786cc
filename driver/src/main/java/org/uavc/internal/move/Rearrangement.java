package org.uavc.internal.move;

import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.start.VariableSearch;

/** Looks for other values of the variables by a {@link VariableSearch}, with the paths held. */
record Rearrangement() implements Move {
  @Override
  public String name() {
    return "rearrangement";
  }

  @Override
  public int patience(Standstill here) {
    return VariableSearch.applies(here.at().model()) ? 4 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return VariableSearch.beyond(here.at(), random, here.search().until(1));
  }
}
