package org.uavc.internal.move;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.Schedule;

/**
 * Gets UAVs that take turns to send at once. While one alone sends, no step learns that they could
 * stand further apart. In more noise interference matters less, and the schedule reuses the band.
 */
record Reuse() implements Move {
  /** 6 dB takes two bits from a lone link, and next to nothing from links that interfere. */
  private static final double MORE_NOISE = 4;

  /** UAVs take turns if they send together for less than this part of the time. */
  private static final double RARE = 0.1;

  @Override
  public String name() {
    return "reuse";
  }

  @Override
  public int patience(Standstill here) {
    Mission mission = here.at().mission();
    return here.viable() && mission.hasLinks() && mission.fleetSharesBand() && takeTurns(here.at())
        ? 1
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    if (attempt > 0) {
      return Optional.empty();
    }
    Mission mission = here.at().mission();
    Channel own = mission.channel();
    Model noisy =
        new Model(
            mission.with(
                new Channel(
                    own.propagation(), MORE_NOISE * own.noise(), own.bandwidth(), own.gap())));
    Iterate start = here.at().under(here.at().model().holdsPaths() ? noisy.holdingPaths() : noisy);
    return Optional.of(StandIn.descend(start, true, here.search()))
        .filter(reached -> !takeTurns(reached))
        .map(reached -> reached.under(here.at().model()));
  }

  private static boolean takeTurns(Iterate at) {
    double shared =
        at.schedule().slots().stream()
            .flatMap(List::stream)
            .filter(share -> share.pattern().links() > 1)
            .mapToDouble(Schedule.Share::part)
            .sum();
    return shared < RARE * at.mission().slots();
  }
}
