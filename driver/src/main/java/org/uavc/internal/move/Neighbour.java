package org.uavc.internal.move;

import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;

/** Takes the most hopeful flip, swap or shift that has not been tried. */
record Neighbour(Chooser chooser, Set<Long> tried) implements Move {
  @Override
  public String name() {
    return "neighbour";
  }

  @Override
  public int patience(Standstill here) {
    return 2;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return chooser.neighbour(here.at(), tried);
  }
}
