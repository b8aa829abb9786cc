package org.uavc.internal.move;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.start.Starts;

/**
 * Gives one UAV the path of a new start, or moves one that no pin holds over some node. The choices
 * then follow. Or it makes new choices first, and draws a start for them.
 */
record Rerouting(Chooser chooser) implements Move {
  /** A start is drawn from so many, which covers every kind. */
  private static final int STARTS = 64;

  @Override
  public String name() {
    return "rerouting";
  }

  @Override
  public double ownRounds() {
    return SearchTuning.MOVE_ROUNDS;
  }

  @Override
  public int patience(Standstill here) {
    return here.at().model().holdsPaths() ? 0 : 1;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate at = here.at();
    if (random.nextInt(3) == 0) {
      return Optional.of(
          chooser
              .space()
              .rerouted(
                  chooser.hopeful(at), random.nextInt(STARTS), random, here.search().until(1)));
    }
    Mission mission = at.mission();
    int uav = random.nextInt(at.paths().size());
    List<Station> nodes =
        Stream.concat(mission.stations().stream(), mission.sites().stream()).toList();
    List<Spline> paths = new ArrayList<>(at.paths());
    Iterate moved;
    if (!nodes.isEmpty()
        && mission.on(uav, Constraint.PositionPin.class).isEmpty()
        && random.nextInt(3) > 0) {
      Vec way =
          nodes
              .get(random.nextInt(nodes.size()))
              .position()
              .minus(at.path(uav).position(random.nextInt(mission.slots())));
      paths.set(
          uav,
          at.path(uav)
              .withControl(
                  IntStream.range(0, mission.slots() + 2)
                      .mapToObj(i -> at.path(uav).control(i).plus(1, way))
                      .toArray(Vec[]::new)));
      moved = at.with(at.model().flying(paths).paths(), at.schedule());
    } else {
      Iterate start =
          new Starts(at.model())
              .draw(random.nextInt(STARTS), random, here.search().until(1))
              .iterate();
      paths.set(uav, start.path(uav).withSlot(at.slot()));
      moved = paths.size() > 1 ? at.with(at.model().flying(paths).paths(), at.schedule()) : start;
      moved = random.nextBoolean() ? StandIn.climb(moved, here.search()) : moved;
    }
    return Optional.of(chooser.hopeful(moved));
  }
}
