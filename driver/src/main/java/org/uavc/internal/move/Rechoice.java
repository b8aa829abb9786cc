package org.uavc.internal.move;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;

/** Makes all choices anew, at prices for the limits that the paths must then mend. */
record Rechoice(Chooser chooser) implements Move {
  @Override
  public String name() {
    return "rechoice";
  }

  @Override
  public int patience(Standstill here) {
    return 2;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate next = chooser.hopeful(here.at());
    chooser.learn(
        !Arrays.equals(chooser.space().nearest(next), chooser.space().nearest(here.at()))
            && next.merit() > here.at().merit());
    return Optional.of(next);
  }
}
