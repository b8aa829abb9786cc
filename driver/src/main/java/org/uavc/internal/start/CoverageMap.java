package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;

/**
 * The airspace in which a user's per-slot comparisons hold, such as the reach of a cellular
 * network. No descent crosses a gap in it, so a start must already go the right way round. The
 * comparisons are worked out on a raster, and routes are cheapest paths over its cells.
 * Thread-safe.
 */
final class CoverageMap implements Airspace {
  private static final int SIDE = 64;

  /** A cell that fails costs this many good ones, and ten times more if it fails wholly. */
  private static final double TOLL = 30;

  private record Arrival(int cell, double cost) {}

  private final Vec corner;
  private final double pitch;
  private final Airspace zones;
  private final double[] shortfalls = new double[SIDE * SIDE];
  private final Map<List<Vec>, List<Vec>> routes = new ConcurrentHashMap<>();

  private CoverageMap(Zone.Circle world, Airspace zones) {
    this.zones = zones;
    corner = world.centre().minus(new Vec(world.radius(), world.radius()));
    pitch = 2 * world.radius() / (SIDE - 1);
  }

  /**
   * Returns whether a comparison speaks of one UAV's place in each slot, and of no other's. Beams
   * and phases must be fitted to each place, which a survey cannot do.
   */
  static boolean accepts(Constraint.Comparison comparison, int uav) {
    List<PlanQuantity> read =
        MissionTraits.quantities(comparison)
            .filter(it -> !(it instanceof PlanQuantity.Unknown))
            .toList();
    return !read.isEmpty()
        && read.stream()
            .allMatch(
                it ->
                    it instanceof PlanQuantity.Coordinate coordinate
                        && coordinate.node().equals(NodeRef.uav(uav)))
        && comparison.relation() != Relation.EQUAL
        && Formula.inOrder(List.of(comparison.left(), comparison.right())).stream()
            .noneMatch(
                part ->
                    part.operation().readsOtherSlots()
                        || (part.operation() instanceof Operation.Part
                            && part.quantities().stream()
                                .anyMatch(PlanQuantity.Unknown.class::isInstance)));
  }

  /** Returns the part of the zones' airspace in which the comparisons can hold. */
  static Airspace of(
      Mission mission,
      int uav,
      List<Constraint.Comparison> comparisons,
      Zone.Circle world,
      Airspace zones) {
    CoverageMap map = new CoverageMap(world, zones);
    map.survey(mission, uav, comparisons);
    if (Arrays.stream(map.shortfalls).allMatch(shortfall -> shortfall == 0)) {
      return zones;
    }
    Arrays.setAll(
        map.shortfalls, cell -> zones.allows(map.centre(cell)) ? map.shortfalls[cell] : 1);
    return map;
  }

  /**
   * Formulas are worked out for all slots at once, so one made-up flight that is in another cell in
   * each slot surveys the whole raster. Each cell gets the best of a few heights and variables.
   */
  private void survey(Mission mission, int uav, List<Constraint.Comparison> comparisons) {
    Model model =
        Model.asDeclared(
            mission
                .with(List.<Constraint>copyOf(comparisons))
                .with(Horizon.fixed(shortfalls.length, 1, mission.horizon().span()))
                .with(EnergyRule.SAMPLED),
            false);
    Vec[] control = new Vec[shortfalls.length + 2];
    control[0] = corner;
    for (int i = 1; i < control.length; i++) {
      control[i] = centre(i - 1).times(2).minus(control[i - 1]);
    }
    Arrays.fill(shortfalls, 1);
    Uav craft = mission.uavs().get(uav);
    boolean variables =
        comparisons.stream()
            .flatMap(MissionTraits::quantities)
            .anyMatch(PlanQuantity.Unknown.class::isInstance);
    for (double part : craft.isLevel() ? new double[] {0} : new double[] {0, 0.4, 1}) {
      double[] heights = new double[control.length];
      Arrays.fill(heights, craft.lowest() + part * (craft.highest() - craft.lowest()));
      List<Spline> paths =
          mission.uavs().stream()
              .map(other -> new Spline(control, other.isLevel() ? null : heights, 1))
              .toList();
      Iterate flight = new Iterate(model, paths, Schedule.silent(shortfalls.length));
      for (double level : variables ? new double[] {0, 1} : new double[] {0.5}) {
        lower(
            VariableLevels.at(flight, VariableLevels.free(model).boxed().toList(), level),
            comparisons);
        if (Arrays.stream(shortfalls).allMatch(shortfall -> shortfall == 0)) {
          return;
        }
      }
    }
  }

  private void lower(Iterate flight, List<Constraint.Comparison> comparisons) {
    double[] worst = new double[shortfalls.length];
    for (Constraint.Comparison comparison : comparisons) {
      double[] misses = Appraisal.shortfalls(flight, comparison);
      Arrays.setAll(worst, cell -> Math.max(worst[cell], misses[cell]));
    }
    Arrays.setAll(
        shortfalls, cell -> worst[cell] < shortfalls[cell] ? worst[cell] : shortfalls[cell]);
  }

  @Override
  public boolean allows(Vec point) {
    return shortfalls[cell(point)] == 0;
  }

  @Override
  public Vec nearest(Vec point) {
    if (allows(point)) {
      return zones.nearest(point);
    }
    int best =
        IntStream.range(0, shortfalls.length)
            .boxed()
            .min(
                Comparator.<Integer>comparingDouble(cell -> shortfalls[cell])
                    .thenComparingDouble(cell -> centre(cell).distance(point)))
            .orElseThrow();
    return zones.nearest(centre(best));
  }

  @Override
  public List<Vec> route(Vec from, Vec to) {
    return worstOn(from, to) == 0
        ? zones.route(from, to)
        : routes.computeIfAbsent(List.of(from, to), key -> pulledTaut(from, to));
  }

  /** Cuts the corners of the cheapest path wherever the short cut is no worse. */
  private List<Vec> pulledTaut(Vec from, Vec to) {
    List<Vec> steps = cheapest(cell(from), cell(to));
    steps.add(0, from);
    steps.add(to);
    List<Vec> way = new ArrayList<>();
    for (int at = 0; at < steps.size() - 1; ) {
      int next = at + 1;
      double worst = shortfalls[cell(steps.get(at))];
      for (int ahead = at + 1; ahead < steps.size(); ahead++) {
        worst = Math.max(worst, shortfalls[cell(steps.get(ahead))]);
        next = worstOn(steps.get(at), steps.get(ahead)) <= worst ? ahead : next;
      }
      way.addAll(zones.route(steps.get(at), steps.get(next)));
      at = next;
    }
    return way;
  }

  /** Dijkstra's method over each cell's eight neighbours. */
  private List<Vec> cheapest(int from, int to) {
    double[] costs = new double[shortfalls.length];
    int[] previous = new int[shortfalls.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[from] = 0;
    Queue<Arrival> open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::cost));
    for (Arrival at = new Arrival(from, 0); at.cell() != to; at = open.remove()) {
      for (int i = 0; i < 9 && at.cost() == costs[at.cell()]; i++) {
        int column = at.cell() % SIDE + i % 3 - 1;
        int row = at.cell() / SIDE + i / 3 - 1;
        if (Math.min(column, row) < 0 || Math.max(column, row) >= SIDE) {
          continue;
        }
        int next = row * SIDE + column;
        double toll = shortfalls[next] == 0 ? 1 : TOLL * (1 + 10 * shortfalls[next]);
        double cost = at.cost() + toll * centre(next).distance(centre(at.cell()));
        if (cost < costs[next]) {
          costs[next] = cost;
          previous[next] = at.cell();
          open.add(new Arrival(next, cost));
        }
      }
    }
    List<Vec> steps = new ArrayList<>();
    for (int cell = to; cell != from; cell = previous[cell]) {
      steps.add(centre(cell));
    }
    Collections.reverse(steps);
    return steps;
  }

  private double worstOn(Vec from, Vec to) {
    int samples = 1 + (int) Math.min(4 * SIDE, 2 * from.distance(to) / pitch);
    double worst = 0;
    for (int i = 0; i <= samples; i++) {
      worst = Math.max(worst, shortfalls[cell(from.plus((double) i / samples, to.minus(from)))]);
    }
    return worst;
  }

  private Vec centre(int cell) {
    int row = cell / SIDE;
    return corner.plus(pitch, new Vec(cell % SIDE, row));
  }

  private int cell(Vec point) {
    return index(point.y() - corner.y()) * SIDE + index(point.x() - corner.x());
  }

  private int index(double offset) {
    return (int) Math.max(0, Math.min(SIDE - 1, Math.round(offset / pitch)));
  }
}
