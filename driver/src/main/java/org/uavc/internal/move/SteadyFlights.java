package org.uavc.internal.move;

import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.start.TightFlights;

/** Gives each UAV that breaks a limit on flight one of the {@link TightFlights}. */
record SteadyFlights() implements Move {
  @Override
  public String name() {
    return "steady-flights";
  }

  @Override
  public int patience(Standstill here) {
    return here.viable() || here.at().model().holdsPaths() || !new TightFlights(here.at()).applies()
        ? 0
        : 4;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    return Optional.of(new TightFlights(here.at()).draw(random, here.search().until(1)));
  }
}
