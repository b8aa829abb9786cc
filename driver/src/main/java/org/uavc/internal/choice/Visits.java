package org.uavc.internal.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/**
 * Says where the UAVs must be at each event, under the choices on a board. A formula is tried at
 * several distances from its place. That gives its radius, and shows whether a choice has switched
 * it off and whether one UAV alone can meet it. For one thread.
 */
final class Visits {
  private static final int BISECTIONS = 12;

  /** One end of a limit's window, and the cells of the choices that the limit reads. */
  private record Tie(
      Constraint limit, List<VisitPlaces.Disc> discs, int from, int until, List<Integer> cells) {}

  /** A tie's disc under some choices. */
  private record Question(int event, int tie, int uav, long choices) {}

  private final ChoiceSpace space;
  private final SortedMap<Integer, List<Tie>> ties = new TreeMap<>();
  private final Map<Question, Double> radii = new HashMap<>();

  Visits(ChoiceSpace space) {
    this.space = space;
    space.model().mission().all(Constraint.AtEvents.class).forEach(this::add);
  }

  /** Returns whether a variable can say who makes a visit, or whether anybody does. */
  static boolean isPlain(Variable variable) {
    return variable.isDiscrete() && !variable.isEvent() && !variable.perSlot();
  }

  /** Returns the events that may tie a UAV to a place. */
  List<Integer> events() {
    return List.copyOf(ties.keySet());
  }

  /** Drops the radii, which follow the continuous variables too. */
  void forget() {
    radii.clear();
  }

  /** Returns an event's stops. Where any of several UAVs will do, the given one goes. */
  Tour.Visit at(int event, int uav, Board board) {
    List<Tour.Stop> stops = new ArrayList<>();
    List<Tie> own = ties.getOrDefault(event, List.of());
    for (int i = 0; i < own.size(); i++) {
      Tie tie = own.get(i);
      long choices =
          tie.cells.stream().mapToLong(cell -> ChoiceSpace.key(cell, board.get(cell))).sum();
      VisitPlaces.Disc disc = tie.discs.get(uav % tie.discs.size());
      double radius =
          tie.limit instanceof Constraint.Comparison line
              ? radii.computeIfAbsent(
                  new Question(event, i, disc.uav(), choices), key -> radius(line, disc, board))
              : disc.radius();
      if (radius < Double.POSITIVE_INFINITY) {
        for (VisitPlaces.Disc it : radius < 0 ? tie.discs : List.of(disc)) {
          stops.add(new Tour.Stop(it.uav(), it.centre(), Math.max(0, radius), tie.from, tie.until));
        }
      }
    }
    return new Tour.Visit(event, stops);
  }

  /** Returns whether some limit is about several UAVs. */
  boolean areShared() {
    return ties.values().stream().flatMap(List::stream).anyMatch(tie -> tie.discs.size() > 1);
  }

  /** A window between two events ties the UAV at both. */
  private void add(Constraint.AtEvents line) {
    List<VisitPlaces.Disc> discs = VisitPlaces.of(line.limit());
    List<Integer> cells =
        line.limit() instanceof Constraint.Comparison formulas
            ? Formula.inOrder(List.of(formulas.left(), formulas.right())).stream()
                .flatMap(part -> part.variable().stream().boxed())
                .filter(v -> isPlain(space.model().mission().variables().get(v)))
                .map(v -> space.cell(v, 0))
                .toList()
            : List.of();
    boolean single = line.from().event() == line.to().event();
    for (Moment end : single ? List.of(line.from()) : List.of(line.from(), line.to())) {
      if (!end.isFixed() && !discs.isEmpty()) {
        ties.computeIfAbsent(end.event(), key -> new ArrayList<>())
            .add(
                new Tie(
                    line.limit(), discs, end.offset(), (single ? line.to() : end).offset(), cells));
      }
    }
  }

  /**
   * Returns how near one UAV alone must come: infinity if it need not, and −1 if nothing is near
   * enough.
   */
  private double radius(Constraint.Comparison line, VisitPlaces.Disc disc, Board board) {
    Iterate at = board.iterate(board.choices());
    Vec centre = disc.centre().at(0).horizontal();
    double farthest = farthest(centre, at);
    DoublePredicate holds =
        distance -> {
          List<Spline> paths = new ArrayList<>();
          for (Spline path : at.paths()) {
            Vec[] control = new Vec[at.mission().slots() + 2];
            Arrays.fill(
                control,
                centre.plus(1, new Vec(paths.size() == disc.uav() ? distance : -farthest, 0)));
            paths.add(path.withControl(control));
          }
          Iterate there = at.with(paths, at.schedule());
          return IntStream.range(0, at.mission().slots())
              .allMatch(
                  n ->
                      Board.miss(
                              line.relation(),
                              there.formulas().of(line.left(), n),
                              there.formulas().of(line.right(), n),
                              0)
                          == 0);
        };
    if (holds.test(farthest)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!holds.test(0)) {
      return -1;
    }
    double radius = 0;
    for (int i = 1; i <= BISECTIONS; i++) {
      double wider = radius + Math.scalb(farthest, -i);
      radius = holds.test(wider) ? wider : radius;
    }
    return radius;
  }

  /** Returns how far from a point a tour can lead. */
  private double farthest(Vec centre, Iterate at) {
    return Stream.of(
            ties.values().stream()
                .flatMap(List::stream)
                .map(tie -> tie.discs.get(0).centre().at(0).horizontal()),
            Stream.of(at.positions(0)),
            Stream.of(at.positions(at.mission().slots())))
        .flatMap(places -> places)
        .mapToDouble(centre::distance)
        .reduce(space.model().length(), Math::max);
  }
}
