package org.uavc.internal.schedule;

import java.util.Arrays;
import java.util.List;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.radio.Schedule;

/** A schedule with one column in each slot, and the levels that it gives the rows. It changes. */
final class WholeSlots {
  private final Column[] chosen;
  private final double[] levels;
  private double reward;

  /** Starts in silence. */
  WholeSlots(Demands demands, int slots) {
    chosen = new Column[slots];
    Arrays.setAll(chosen, Column::silence);
    levels = demands.silentLevels();
  }

  /**
   * Rounds the shares that columns hold, in one pass over the slots. Each slot goes to the column
   * that leaves the rows nearest to where the shares would have brought them by now, so errors are
   * carried forward and do not pile up.
   */
  static WholeSlots nearest(Demands demands, List<List<Column>> columns) {
    WholeSlots whole = new WholeSlots(demands, columns.size());
    // Errors are counted in slots.
    double[] scale =
        Arrays.stream(slotAmounts(demands, columns))
            .map(amount -> amount > 0 ? 1 / (amount * amount) : 0)
            .toArray();
    double[] owed = new double[scale.length];
    for (List<Column> offered : columns) {
      double idle = 1;
      for (Column column : offered) {
        column.addTo(owed, column.held());
        idle -= column.held();
      }
      Column best = null;
      double least = idle > 1e-6 ? 0 : Double.POSITIVE_INFINITY;
      for (Column column : offered) {
        double error = 0;
        for (int i = 0; i < column.rows().length; i++) {
          int row = column.rows()[i];
          double amount = column.amounts()[i];
          error += scale[row] * amount * (amount - 2 * owed[row]);
        }
        // The larger share breaks a tie, as between columns that only earn a reward.
        error -= 1e-9 * (column.held() - idle);
        if (column.held() > 0 && error < least) {
          least = error;
          best = column;
        }
      }
      if (best != null) {
        best.addTo(owed, -1);
        whole.put(best);
      }
    }
    return whole;
  }

  /** Returns the most that a column in use changes each row by, given its whole slot. */
  static double[] slotAmounts(Demands demands, List<List<Column>> columns) {
    double[] largest = new double[demands.rows().size()];
    for (List<Column> offered : columns) {
      for (Column column : offered) {
        for (int i = 0; column.held() > 0 && i < column.rows().length; i++) {
          int row = column.rows()[i];
          largest[row] = Math.max(largest[row], Math.abs(column.amounts()[i]));
        }
      }
    }
    return largest;
  }

  int slots() {
    return chosen.length;
  }

  Column in(int slot) {
    return chosen[slot];
  }

  /** Returns each row's level. The array follows the changes, and nobody else may write to it. */
  double[] levels() {
    return levels;
  }

  double reward() {
    return reward;
  }

  /** Gives a column its slot, and returns the one that had it. */
  Column put(Column column) {
    Column old = chosen[column.slot()];
    chosen[column.slot()] = column;
    old.addTo(levels, -1);
    column.addTo(levels, 1);
    reward += column.reward() - old.reward();
    return old;
  }

  /** Returns the columns as they are now. */
  List<Column> columns() {
    return List.of(chosen);
  }

  Schedule schedule() {
    return Schedule.binary(Arrays.stream(chosen).map(Column::pattern).toList());
  }
}
