package org.uavc.internal.demand;

import java.util.Arrays;
import org.uavc.internal.radio.LinkPattern;

/**
 * A pattern that is on offer in a slot, with what it adds if it has the whole slot. Nobody may
 * write to the arrays.
 *
 * @param held the part of the slot that it has now
 * @param rows the rows whose levels it changes, each once
 * @param amounts what it adds to each of those levels
 * @param reward what it adds to the linear part of the gain
 */
public record Column(
    int slot, LinkPattern pattern, double held, int[] rows, double[] amounts, double reward) {
  public static Column silence(int slot) {
    return new Builder(0).build(slot, LinkPattern.SILENT, 0);
  }

  /** Returns what it adds to a row's level. */
  public double amount(int row) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == row) {
        return amounts[i];
      }
    }
    return 0;
  }

  /** Adds what it gives in a part of its slot to each row's level. */
  public void addTo(double[] levels, double part) {
    for (int i = 0; i < rows.length; i++) {
      levels[rows[i]] += part * amounts[i];
    }
  }

  /** Adds up what a pattern's links deliver. */
  static final class Builder {
    private int[] rows;
    private double[] amounts;
    private int count;
    private double reward;

    Builder(int expected) {
      rows = new int[expected];
      amounts = new double[expected];
    }

    /** Adds a quantity, of which each unit adds a reward, and a step to each of some rows. */
    void add(double rewardStep, int[] stepRows, double[] steps, double quantity) {
      reward += rewardStep * quantity;
      for (int j = 0; j < stepRows.length; j++) {
        int i = 0;
        while (i < count && rows[i] != stepRows[j]) {
          i++;
        }
        if (i == rows.length) {
          rows = Arrays.copyOf(rows, 2 * i + 1);
          amounts = Arrays.copyOf(amounts, rows.length);
        }
        count = Math.max(count, i + 1);
        rows[i] = stepRows[j];
        amounts[i] += steps[j] * quantity;
      }
    }

    Column build(int slot, LinkPattern pattern, double held) {
      return count == rows.length
          ? new Column(slot, pattern, held, rows, amounts, reward)
          : new Column(
              slot,
              pattern,
              held,
              Arrays.copyOf(rows, count),
              Arrays.copyOf(amounts, count),
              reward);
    }
  }
}
