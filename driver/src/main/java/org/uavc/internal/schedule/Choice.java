package org.uavc.internal.schedule;

import java.util.Arrays;
import org.uavc.internal.lowering.Column;
import org.uavc.internal.lowering.Demands;
import org.uavc.internal.radio.LinkPattern;

/** A pattern for a whole slot, with the level that it adds to each row and its reward. */
record Choice(int slot, LinkPattern pattern, int[] rows, double[] amounts, double reward) {
  static Choice of(int slot, Column column, Demands demands) {
    int[] stations = column.pattern().station();
    int[] rows =
        new int[Arrays.stream(stations).map(station -> demands.rowsOf(station).length).sum()];
    double[] amounts = new double[rows.length];
    int count = 0;
    double reward = 0;
    for (int link = 0; link < stations.length; link++) {
      reward += demands.reward(stations[link]) * column.rates()[link];
      for (int r : demands.rowsOf(stations[link])) {
        Demands.Row row = demands.rows().get(r);
        if (row.window().hasSlot(slot)) {
          rows[count] = r;
          amounts[count++] = row.step() * column.rates()[link];
        }
      }
    }
    return new Choice(
        slot, column.pattern(), Arrays.copyOf(rows, count), Arrays.copyOf(amounts, count), reward);
  }

  double amount(int row) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == row) {
        return amounts[i];
      }
    }
    return 0;
  }
}
