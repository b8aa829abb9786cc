package org.uavc.internal.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.lowering.LimitWriter;

/**
 * Raises the worst row of a schedule of whole slots, and when that is stuck the next worst. So a
 * least rate of 0 is no plateau: each station that gets its first link is a step up.
 *
 * <p>It looks for augmenting paths, as in the bottleneck assignment problem. A move raises the row
 * and may push one other row below it. That row must then be raised in turn, and so on, until a
 * move hurts nobody that much.
 */
final class WorstFirst {
  /** The most moves in a path. */
  private static final int DEPTH = 6;

  /** A row must rise by this part, or the search would crawl. */
  private static final double LEAST_RISE = 5e-4;

  /** The moves that a search may weigh, for each row and on top of that. They bound its time. */
  private static final int EFFORT_PER_ROW = 1000;

  private static final int BASE_EFFORT = 10_000;

  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** A move that leaves one other row short by so much. */
  private record Shift(Column move, int victim, double shortfall) {}

  private final Demands demands;
  private final List<DemandRow> rows;
  private final WholeSlots whole;
  private final double[] levels;
  private final LinkMoves moves;
  private final BooleanSupplier stop;
  private final BitSet visited = new BitSet();
  private long effortLeft;
  // The rows being raised, the level that they must all keep or reach, and whether floors must too.
  private Predicate<DemandRow> raised = row -> false;
  private double threshold;
  private boolean keepsFloors;

  WorstFirst(GainTable table, WholeSlots whole, BooleanSupplier stop) {
    this.whole = whole;
    this.stop = stop;
    demands = table.demands();
    rows = demands.rows();
    levels = whole.levels();
    moves = new LinkMoves(table, whole);
    effortLeft = BASE_EFFORT + (long) EFFORT_PER_ROW * rows.size();
  }

  /** Raises the floors that are below a level, whatever that costs the gain. */
  void raiseFloors(double ceiling) {
    keepsFloors = false;
    raise(DemandRow::isFloor, ceiling);
  }

  /**
   * Raises the pieces of the gain that are below a level, and breaks no floor for it. It leaves a
   * sum of several groups alone, since no row is the worst there.
   */
  void raisePieces(double ceiling) {
    keepsFloors = true;
    if (demands.groups() == 1) {
      raise(DemandRow::isPiece, ceiling);
    }
  }

  private void raise(Predicate<DemandRow> which, double ceiling) {
    raised = which;
    BitSet open = new BitSet();
    for (int r = 0; r < levels.length; r++) {
      open.set(r, which.test(rows.get(r)));
    }
    visited.clear();
    while (!open.isEmpty() && !isSpent()) {
      int worst = open.nextSetBit(0);
      for (int r = worst; r >= 0; r = open.nextSetBit(r + 1)) {
        worst = levels[r] < levels[worst] ? r : worst;
      }
      effortLeft -= levels.length / 64;
      if (levels[worst] >= ceiling) {
        return;
      }
      double wanted =
          Math.min(ceiling, levels[worst] + LEAST_RISE * rows.get(worst).reach(levels[worst]));
      if (wanted > threshold) {
        visited.clear();
      }
      threshold = wanted;
      // After a failure the marks stay: those rows cannot be helped to this level either.
      if (!visited.get(worst) && help(worst, DEPTH)) {
        visited.clear();
      } else {
        open.clear(worst);
      }
    }
  }

  private boolean isSpent() {
    return effortLeft <= 0 || stop.getAsBoolean();
  }

  /** Brings a row up to its bar by a path of moves. If it cannot, it changes nothing. */
  private boolean help(int row, int depth) {
    visited.set(row);
    List<Shift> shifts = new ArrayList<>();
    double needed = bar(row) - levels[row];
    if (moves.offer(rows.get(row).level(), needed, move -> takes(move, row, shifts))) {
      return true;
    }
    shifts.sort(Comparator.comparingDouble(Shift::shortfall));
    for (int i = 0; depth > 1 && i < shifts.size() && !isSpent(); i++) {
      Shift shift = shifts.get(i);
      if (!visited.get(shift.victim())) {
        Column old = whole.put(shift.move());
        if (help(shift.victim(), depth - 1)) {
          return true;
        }
        whole.put(old);
      }
    }
    return false;
  }

  /** Makes a move if it brings a row up and leaves nobody short, and notes it if it leaves one. */
  private boolean takes(Column move, int row, List<Shift> shifts) {
    // Each link of a pattern hears each other one.
    effortLeft -= 1 + move.pattern().links() * move.pattern().links() / 16;
    Column old = whole.in(move.slot());
    if (levels[row] + move.amount(row) - old.amount(row) < bar(row)) {
      return false;
    }
    int victim = victim(old, move, move.rows(), victim(old, move, old.rows(), NOBODY));
    if (victim == NOBODY) {
      whole.put(move);
      return true;
    }
    if (victim != SEVERAL && !visited.get(victim)) {
      double left = levels[victim] + move.amount(victim) - old.amount(victim);
      shifts.add(new Shift(move, victim, bar(victim) - left));
    }
    return false;
  }

  /** Returns the row that a move leaves short, among some rows and one that was found before. */
  private int victim(Column old, Column move, int[] among, int found) {
    int victim = found;
    for (int i = 0; i < among.length && victim != SEVERAL; i++) {
      int row = among[i];
      double change = move.amount(row) - old.amount(row);
      if (change < 0 && row != victim && levels[row] + change < bar(row)) {
        victim = victim == NOBODY ? row : SEVERAL;
      }
    }
    return victim;
  }

  /** Returns the level that a row may not fall below. */
  private double bar(int row) {
    DemandRow demand = rows.get(row);
    double floor =
        keepsFloors && demand.isFloor() && !demand.isPiece()
            ? demand.aim(LimitWriter.MARGIN)
            : Double.NEGATIVE_INFINITY;
    return raised.test(demand) ? Math.max(threshold, floor) : floor;
  }
}
