package org.uavc.internal.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.demand.Column;

/**
 * Local search over one column a slot. A slot is a large part of a station's service, so a single
 * change rarely pays. A chain helps a row that falls short, then the row that this hurt most, and
 * so on, and is kept as soon as the whole has paid.
 */
final class ChainSearch {
  private static final int DEPTH = 6;
  private static final int CHAINS_PER_ROW = 25;
  private static final int PASSES = 8;

  /** A change in cost below this pays, and is no error of rounding. */
  private static final double PAYS = -1e-10;

  /** A chain's first move overlooks this part of its choices, so that chains differ. */
  private static final double OVERLOOKED = 0.7;

  /** A move helps a row if it makes up this part of the shortfall. */
  private static final double GOOD_PART = 0.3;

  /** The number of columns that the chains may look at, which bounds their time. */
  private static final long EFFORT = 4_000_000;

  private final List<List<Column>> bySlot = new ArrayList<>();
  // The columns that raise a row, or for one that links only lower, the silences.
  private final List<List<Column>> byRow;
  private final WholeSlots whole;
  private final RoundingCost cost;
  private final boolean strict;
  private final SplittableRandom random;
  private List<Column> best;
  private double mostDelivered;
  private long effort;

  /** A strict search ends on the schedule that delivered the most, not on the cheapest. */
  ChainSearch(
      List<List<Column>> columns,
      WholeSlots whole,
      RoundingCost cost,
      boolean strict,
      SplittableRandom random) {
    this.whole = whole;
    this.cost = cost;
    this.strict = strict;
    this.random = random;
    byRow = Stream.<List<Column>>generate(ArrayList::new).limit(cost.rows()).toList();
    for (int n = 0; n < columns.size(); n++) {
      List<Column> choices = new ArrayList<>(columns.get(n));
      BitSet lowered = new BitSet();
      for (Column column : choices) {
        for (int i = 0; i < column.rows().length; i++) {
          byRow.get(column.rows()[i]).add(column);
          lowered.set(column.rows()[i], column.amounts()[i] < 0);
        }
      }
      Column silence = Column.silence(n);
      choices.add(silence);
      lowered.stream().forEach(row -> byRow.get(row).add(silence));
      bySlot.add(choices);
    }
    best = whole.columns();
    mostDelivered = cost.delivered();
  }

  void run(BooleanSupplier stop) {
    sweep(stop);
    for (int chain = 0;
        chain < CHAINS_PER_ROW * cost.rows() && effort < EFFORT && !stop.getAsBoolean();
        chain++) {
      int row = random.nextBoolean() ? neediest() : random.nextInt(cost.rows());
      if (cost.shortfall(row) > 0) {
        chain(row);
      }
    }
    sweep(stop);
    if (strict) {
      best.forEach(whole::put);
    }
  }

  /** Takes single changes that pay, until there is none. */
  private void sweep(BooleanSupplier stop) {
    boolean changed = true;
    for (int pass = 0; changed && pass < PASSES; pass++) {
      changed = false;
      for (int n = 0; n < bySlot.size() && !stop.getAsBoolean(); n++) {
        for (Column column : bySlot.get(n)) {
          if (cost.change(column) < PAYS) {
            whole.put(column);
            changed = true;
          }
        }
      }
      remember();
    }
  }

  private void chain(int firstRow) {
    Deque<Column> replaced = new ArrayDeque<>();
    BitSet used = new BitSet();
    double change = 0;
    int row = firstRow;
    for (int depth = 0; depth < DEPTH && cost.shortfall(row) > 0; depth++) {
      Column help = cheapestHelp(row, used, depth == 0 ? OVERLOOKED : 0);
      if (help == null) {
        break;
      }
      used.set(help.slot());
      int[] touched = whole.in(help.slot()).rows();
      double[] before = Arrays.stream(touched).mapToDouble(cost::penalty).toArray();
      change += cost.change(help);
      replaced.push(whole.put(help));
      remember();
      if (change < PAYS) {
        return;
      }
      double mostHurt = 0;
      for (int i = 0; i < touched.length; i++) {
        if (cost.penalty(touched[i]) - before[i] > mostHurt) {
          mostHurt = cost.penalty(touched[i]) - before[i];
          row = touched[i];
        }
      }
    }
    replaced.forEach(whole::put);
  }

  /** Returns the cheapest change that makes up a good part of a row's shortfall. */
  private @Nullable Column cheapestHelp(int row, BitSet used, double overlooked) {
    Column cheapest = null;
    double least = Double.POSITIVE_INFINITY;
    double enough = GOOD_PART * cost.shortfall(row);
    effort += byRow.get(row).size();
    for (Column column : byRow.get(row)) {
      double amount = column.amount(row);
      double gain = amount - whole.in(column.slot()).amount(row);
      if (gain > Math.min(enough, Math.abs(amount) / 2)
          && !used.get(column.slot())
          && random.nextDouble() >= overlooked) {
        double change = cost.change(column);
        if (change < least) {
          least = change;
          cheapest = column;
        }
      }
    }
    return cheapest;
  }

  private int neediest() {
    effort += cost.rows() / 8;
    int neediest = 0;
    for (int row = 1; row < cost.rows(); row++) {
      neediest = cost.penalty(row) > cost.penalty(neediest) ? row : neediest;
    }
    return neediest;
  }

  private void remember() {
    if (strict) {
      effort += cost.rows() / 8;
      double delivered = cost.delivered();
      if (delivered > mostDelivered + 1e-12) {
        mostDelivered = delivered;
        best = whole.columns();
      }
    }
  }
}
