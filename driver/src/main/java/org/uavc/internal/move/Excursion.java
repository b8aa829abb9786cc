package org.uavc.internal.move;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.start.Starts;
import org.uavc.internal.start.VariableSearch;

/**
 * Sends a UAV for a while to a node that it leaves out. A node whose variables are all off pulls at
 * no path, and no path that stays away turns them on. So both change together here.
 */
record Excursion() implements Move {
  /** It lasts between these parts of the mission. */
  private static final double SHORTEST = 0.3;

  private static final double LONGEST = 0.6;

  /** A UAV leaves a node out if it stays further away than this part of its altitude. */
  private static final double NEAR = 0.5;

  private record Visit(int uav, Vec place, double distance) {}

  @Override
  public String name() {
    return "excursion";
  }

  @Override
  public int patience(Standstill here) {
    return TimeWarp.applies(here) && VariableSearch.applies(here.at().model()) ? 4 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate at = here.at();
    List<Visit> visits = leftOut(at);
    if (visits.isEmpty()) {
      return Optional.empty();
    }
    Visit visit = visits.get(attempt % visits.size());
    int slots = at.mission().slots();
    double length = slots * random.nextDouble(SHORTEST, LONGEST);
    double first =
        switch (random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> slots - length;
          default -> random.nextDouble(slots - length);
        };
    List<Spline> paths = new ArrayList<>(at.paths());
    paths.set(visit.uav(), bent(at, visit, first, first + length));
    Iterate level = Starts.withVariables(at.model().flying(paths).with(at.schedule()));
    List<double[]> values = new ArrayList<>();
    for (double[] own : at.variables()) {
      double[] fresh = level.variables().get(values.size());
      values.add(
          IntStream.range(0, own.length)
              .mapToDouble(
                  n -> own.length > 1 && n >= first && n < first + length ? fresh[n] : own[n])
              .toArray());
    }
    Model held = StandIn.holdingPaths(at.mission());
    return Optional.of(
        StandIn.fit(
            level.withVariables(values),
            held,
            new Lowerings(held),
            here.search(),
            here.search().until(1)));
  }

  /** Returns the nodes that are left out, UAV by UAV, and the nearest first. */
  private static List<Visit> leftOut(Iterate at) {
    Mission mission = at.mission();
    List<Visit> visits = new ArrayList<>();
    for (int m = 0; m < mission.uavs().size(); m++) {
      Spline path = at.path(m);
      for (Station node :
          Stream.concat(mission.stations().stream(), mission.sites().stream()).toList()) {
        double distance =
            IntStream.rangeClosed(0, mission.slots())
                .mapToDouble(n -> path.position(n).minus(node.position()).norm())
                .min()
                .orElseThrow();
        if (distance > NEAR * mission.uavs().get(m).highest()) {
          visits.add(new Visit(m, node.position(), distance));
        }
      }
    }
    visits.sort(Comparator.comparingInt(Visit::uav).thenComparingDouble(Visit::distance));
    return visits;
  }

  /** Returns a path that comes as near to the place between two times as its top speed allows. */
  private static Spline bent(Iterate at, Visit visit, double first, double last) {
    Mission mission = at.mission();
    int slots = mission.slots();
    double stride =
        at.slot()
            * mission.on(visit.uav(), Constraint.MaxSpeed.class).stream()
                .mapToDouble(Constraint.MaxSpeed::limit)
                .min()
                .orElse(visit.distance());
    List<Double> fixed = new ArrayList<>();
    mission
        .on(visit.uav(), Constraint.PositionPin.class)
        .forEach(pin -> fixed.add((double) pin.state()));
    if (first > 0) {
      fixed.add(first);
    }
    if (last < slots - 1e-9) {
      fixed.add(last);
    }
    Spline path = at.path(visit.uav());
    Vec[] control = new Vec[slots + 2];
    for (int i = 0; i < control.length; i++) {
      double time = Math.max(0, Math.min(slots, i - 0.5));
      double reach =
          time < first || time > last + 1e-9
              ? 0
              : stride * fixed.stream().mapToDouble(it -> Math.abs(it - time)).min().orElse(slots);
      Vec way = visit.place().minus(path.control(i));
      control[i] = path.control(i).plus(way.times(Math.min(1, reach / Math.max(1e-9, way.norm()))));
    }
    return path.withControl(control);
  }
}
