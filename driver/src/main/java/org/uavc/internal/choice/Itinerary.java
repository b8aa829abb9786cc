package org.uavc.internal.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;

/**
 * Orders the events that tie a UAV to a place, by 2-opt and or-opt under the mission's own
 * objective and rules. The choices of who goes, and whether anybody does, change along with the
 * order. The time to spare is spent in one pause, which has its place in the order too. For one
 * thread.
 */
public final class Itinerary {
  /** The changes that are tried, over the square of the events, and at most. */
  private static final int SWEEPS = 30;

  private static final int MOST_CHANGES = 20_000;

  /** The first temperature, as a part of the objective. */
  private static final double HOTTEST = 0.03;

  /** An event, and the UAV that goes if any will do. */
  private record Entry(int event, int uav) {}

  private static final Entry PAUSE = new Entry(Moment.FIXED, 0);

  private final ChoiceSpace space;
  private final Mission mission;
  private final Visits visits;

  public Itinerary(ChoiceSpace space) {
    this.space = space;
    mission = space.model().mission();
    visits = new Visits(space);
  }

  public boolean applies() {
    return !visits.events().isEmpty() && !space.model().holdsPaths();
  }

  /** Returns an iterate that flies a good order of the visits, with their events at its times. */
  public Iterate draw(Iterate at, SplittableRandom random, BooleanSupplier stop) {
    visits.forget();
    Board board =
        new Board(space, at, space.nearest(at), Board.Mode.HOPEFUL, random.nextDouble(0.3));
    Changes changes = new Changes(board, random, Visits::isPlain);
    List<Entry> order = new ArrayList<>();
    visits
        .events()
        .forEach(event -> order.add(new Entry(event, random.nextInt(mission.uavs().size()))));
    order.sort(Comparator.comparingInt(it -> board.get(space.cell(it.event, 0))));
    order.add(random.nextBoolean() ? order.size() : 0, PAUSE);
    double stride = random.nextDouble(0.9, 1.03) * at.slot();
    List<Tour.Visit> best = annealed(order, stride, board, changes, random, stop);
    Tour tour = Tour.of(best, stride, board);
    // An objective that does not ask for haste leaves the spare time to be shared out.
    if (tour.part() < 1 && !space.decides(mission.objective().formula()) && random.nextBoolean()) {
      tour = new Tour(best, stride * Math.pow(tour.part(), random.nextDouble(0.5, 1)), 0, board);
    }
    return tour.flown(board.iterate(board.choices()));
  }

  /** Returns the best order that it meets, and leaves that one's choices on the board. */
  private List<Tour.Visit> annealed(
      List<Entry> first,
      double stride,
      Board board,
      Changes changes,
      SplittableRandom random,
      BooleanSupplier stop) {
    List<Entry> order = first;
    List<Entry> best = first;
    double cost = Tour.of(resolved(order, board), stride, board).cost();
    double least = cost;
    int[] chosen = board.choices();
    double hottest = HOTTEST * random.nextDouble();
    boolean shared = visits.areShared();
    boolean assigns = changes.count() > 0 || shared;
    int count = Math.min(MOST_CHANGES, (assigns ? 3 : 1) * SWEEPS * first.size() * first.size());
    for (int i = 0; i < count && !stop.getAsBoolean(); i++) {
      board.live().keep();
      List<Entry> next = new ArrayList<>(order);
      // Of three kinds of change, the middle one makes both of the others.
      int kind = assigns ? random.nextInt(3) : 0;
      if (kind <= 1) {
        reorder(next, random);
      }
      if (kind >= 1 && changes.count() > 0 && !(shared && random.nextBoolean())) {
        changes.any();
      } else if (kind >= 1) {
        int entry = random.nextInt(next.size());
        next.set(entry, new Entry(next.get(entry).event, random.nextInt(mission.uavs().size())));
      }
      double own = Tour.of(resolved(next, board), stride, board).cost();
      if (own - cost <= hottest * (count - i) / count * random.nextExponential()) {
        order = next;
        cost = own;
      } else {
        board.live().back(0);
      }
      if (cost < least) {
        least = cost;
        best = order;
        chosen = board.choices();
      }
    }
    for (int cell = 0; cell < chosen.length; cell++) {
      board.set(cell, chosen[cell]);
    }
    return resolved(best, board);
  }

  private List<Tour.Visit> resolved(List<Entry> order, Board board) {
    return order.stream()
        .map(it -> it.event == PAUSE.event ? Tour.Visit.PAUSE : visits.at(it.event, it.uav, board))
        .toList();
  }

  private static void reorder(List<Entry> order, SplittableRandom random) {
    int first = random.nextInt(order.size());
    int last = random.nextInt(order.size());
    List<Entry> run = order.subList(Math.min(first, last), Math.max(first, last) + 1);
    if (random.nextBoolean()) {
      Collections.reverse(run);
    } else {
      Collections.rotate(run, random.nextInt(1, 4) * (first < last ? 1 : -1));
    }
  }
}
