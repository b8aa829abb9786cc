package org.uavc.internal.move;

import java.util.Collections;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;

/**
 * A repair that stalls against an obstacle is on its wrong side. So the route is mended as if there
 * were no obstacles, and takes its sides anew from there.
 */
record Reroute() implements Move {
  @Override
  public String name() {
    return "reroute";
  }

  @Override
  public int patience(Standstill here) {
    return here.viable() || Collections.disjoint(here.resisting(), here.limits().obstacles())
        ? 0
        : 1;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return Optional.of(
        StandIn.descend(here.at(), here.limits().withoutObstacles(), true, here.search()));
  }
}
