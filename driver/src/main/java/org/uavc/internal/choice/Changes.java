package org.uavc.internal.choice;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.LiveValues;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;

/**
 * Makes random changes on a board: flips, swaps, and shifts in time. A rule that one breaks is
 * mended by further flips, as in an ejection chain, so that a user can go from one UAV to another.
 */
final class Changes {
  /** The most flips that mend rules after one change, and the cells that are tried for each. */
  private static final int CHAIN = 5;

  private static final int TRIES = 12;

  /** A shift in time covers at most so many slots. */
  private static final int LONGEST_SHIFT = 16;

  private final Board board;
  private final ChoiceSpace space;
  private final SplittableRandom random;
  private final int[] open;
  private final int[] perSlot;
  private final int slots;

  /** The discrete variables of each declaration. */
  private final ListMultimap<Span, Integer> siblings = ArrayListMultimap.create();

  private final Set<Integer> touched = new HashSet<>();

  Changes(Board board, SplittableRandom random) {
    this(board, random, variable -> true);
  }

  /** Begins its changes only at some of the variables. */
  Changes(Board board, SplittableRandom random, Predicate<Variable> among) {
    this.board = board;
    this.random = random;
    space = board.space();
    slots = space.model().mission().slots();
    open =
        IntStream.range(0, space.cells().size())
            .filter(
                cell ->
                    space.cells().get(cell).isOpen()
                        && among.test(space.variable(space.cells().get(cell))))
            .toArray();
    space.cells().stream()
        .filter(cell -> cell.slot() == 0)
        .forEach(cell -> siblings.put(space.variable(cell).span(), cell.variable()));
    perSlot =
        space.cells().stream()
            .filter(cell -> cell.slot() == 1 && !space.variable(cell).isComplex())
            .mapToInt(ChoiceSpace.Cell::variable)
            .toArray();
  }

  /** Returns the number of cells that have a choice. */
  int count() {
    return open.length;
  }

  /**
   * Makes one change of any kind, and returns the new cost; infinity once that is clear within the
   * slots.
   */
  double any() {
    double before = board.live().total();
    touched.clear();
    board.forgetBreaches();
    int cell = open[random.nextInt(open.length)];
    ChoiceSpace.Cell own = space.cells().get(cell);
    boolean inTime = Arrays.binarySearch(perSlot, own.variable()) >= 0;
    switch (random.nextInt(inTime ? 8 : 4)) {
      case 2 -> {
        List<Integer> others = siblings.get(space.variable(own).span());
        int other = space.cell(others.get(random.nextInt(others.size())), own.slot());
        exchange(cell, other);
      }
      case 3 -> {
        flip(cell);
        flip(open[random.nextInt(open.length)]);
      }
      case 4 -> exchange(cell, space.cell(own.variable(), otherSlot(own.slot())));
      case 5 -> {
        int other = otherSlot(own.slot());
        Arrays.stream(perSlot).forEach(v -> swap(space.cell(v, own.slot()), space.cell(v, other)));
      }
      case 6, 7 -> shift(random.nextBoolean() ? perSlot : new int[] {own.variable()}, own.slot());
      default -> flip(cell);
    }
    return mended(before);
  }

  private double mended(double before) {
    mend(board.live()::withinSlots);
    if (board.live().withinSlots() > before + Board.UNPAYABLE && before < Board.UNPAYABLE) {
      return Double.POSITIVE_INFINITY;
    }
    mend(board.live()::total);
    return board.live().total();
  }

  /** Moves all choices from one slot on, so that they cover those of another. */
  void slide(int from, int to) {
    shift(perSlot, from, to, false);
  }

  /** Makes each flip that pays, among the cells of some states and those of the whole mission. */
  void settle(Window states) {
    LiveValues live = board.live();
    for (int cell : open) {
      ChoiceSpace.Cell own = space.cells().get(cell);
      if (!space.variable(own).perSlot()
          || (states.first() <= own.slot() && own.slot() <= states.last())) {
        double before = live.total();
        int mark = live.mark();
        touched.clear();
        board.forgetBreaches();
        flip(cell);
        if (!(mended(before) < before)) {
          live.back(mark);
        }
      }
    }
  }

  /** Two that are equal have nothing to exchange, so one flips. */
  private void exchange(int cell, int other) {
    if (board.get(cell) == board.get(other)) {
      flip(cell);
    } else {
      swap(cell, other);
    }
  }

  private void swap(int cell, int other) {
    int own = board.get(cell);
    put(cell, board.get(other));
    put(other, own);
  }

  /**
   * Moves a run of slots one earlier or later. The slot that it leaves keeps its choice, or gets
   * the one that it covers.
   */
  private void shift(int[] variables, int from) {
    shift(
        variables,
        from,
        Ints.constrainToRange(
            from
                + (random.nextBoolean() ? 1 : -1)
                    * (int) Math.pow(LONGEST_SHIFT, random.nextDouble()),
            0,
            slots - 1),
        random.nextBoolean());
  }

  private void shift(int[] variables, int from, int to, boolean around) {
    int step = from < to ? 1 : -1;
    for (int v : variables) {
      int covered = board.get(space.cell(v, to));
      for (int n = to; n != from; n -= step) {
        put(space.cell(v, n), board.get(space.cell(v, n - step)));
      }
      if (around) {
        put(space.cell(v, from), covered);
      }
    }
  }

  private int otherSlot(int slot) {
    return Ints.constrainToRange(slot + away(slots), 0, slots - 1);
  }

  /** Returns a step of either sign, whose size is spread evenly by ratio. */
  private int away(int farthest) {
    return (random.nextBoolean() ? 1 : -1)
        * (int) Math.pow(farthest, Math.pow(random.nextDouble(), 2));
  }

  private void flip(int cell) {
    put(cell, another(cell));
  }

  private int another(int cell) {
    ChoiceSpace.Cell own = space.cells().get(cell);
    int now = board.get(cell);
    int step = away(own.high() - own.low() + 1);
    return space.variable(own).isComplex() || now != (step > 0 ? own.high() : own.low())
        ? now + step
        : now - step;
  }

  private void put(int cell, int choice) {
    if (board.get(cell) != choice) {
      touched.add(cell);
      board.set(cell, choice);
    }
  }

  private void mend(Runnable update) {
    for (int link = 0; link < CHAIN; link++) {
      update.run();
      Optional<Board.Breach> breach = board.nextBreach();
      if (breach.isEmpty() || !ease(breach.get(), update)) {
        return;
      }
    }
  }

  private boolean ease(Board.Breach breach, Runnable update) {
    List<Integer> variables = breach.limit().variables();
    boolean inSlot = breach.limit().misses().length() > 1;
    double before = breach.size();
    int first = random.nextInt(Math.max(1, variables.size()));
    for (int i = 0;
        i < (inSlot ? Math.min(TRIES, variables.size()) : TRIES) && !variables.isEmpty();
        i++) {
      int cell =
          space.cell(
              variables.get((first + i) % variables.size()),
              inSlot ? Math.min(breach.slot(), slots - 1) : random.nextInt(slots));
      if (!touched.contains(cell)) {
        int old = board.get(cell);
        board.set(cell, another(cell));
        update.run();
        if (breach.size() < before) {
          touched.add(cell);
          return true;
        }
        board.set(cell, old);
      }
    }
    return false;
  }
}
