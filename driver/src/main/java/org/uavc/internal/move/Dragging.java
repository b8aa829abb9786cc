package org.uavc.internal.move;

import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;

/** Changes paths and choices together, with no solver. */
record Dragging(Chooser chooser) implements Move {
  @Override
  public String name() {
    return "dragging";
  }

  @Override
  public int patience(Standstill here) {
    // It knows nothing of walls. Among buildings, the lattice does its job.
    return here.at().mission().town().isEmpty()
            && chooser.space().readsPaths()
            && (chooser.space().seesObjective() || !here.viable())
        ? 3
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return Optional.of(chooser.dragged(here.at()));
  }
}
