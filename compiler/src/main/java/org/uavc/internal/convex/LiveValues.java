package org.uavc.internal.convex;

import com.google.common.collect.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;

/**
 * Formulas' values at an iterate, kept up to date like a spreadsheet's. A change in one slot costs
 * only what it reaches, and can be taken back. For one thread.
 */
public final class LiveValues {
  /** How a change in an input reaches a row of values. */
  private enum Reach {
    SAME_SLOT,
    NEXT_SLOT,
    ALL_SLOTS,
    MEAN
  }

  private record Reader(Row row, Reach reach) {}

  /** The values of one formula, or of anything else that follows some. */
  public final class Row {
    private final double[] values;
    private final boolean[] stale;
    private Reader[] readers = {};
    private final int number = rows.size();
    private IntToDoubleFunction rule;
    private double price;

    /** The operations over time that lie under it, one above the other. Lower stages go first. */
    private long stage;

    /** For a mean: how its argument's sum has changed. */
    private double pending;

    private Row(double[] values) {
      this.values = values;
      stale = new boolean[values.length];
      rule = n -> values[n];
      rows.add(this);
    }

    public double get(int slot) {
      return values[values.length == 1 ? 0 : slot];
    }

    public int length() {
      return values.length;
    }

    /**
     * Sets what a unit of each of its values adds to the total. Nothing may be left to take back.
     */
    public void price(double other) {
      total += (other - price) * Arrays.stream(values).sum();
      price = other;
    }

    /** Changes a value. Those that follow it are worked out by {@link #total}. */
    public void set(int slot, double value) {
      double old = values[slot];
      if (Double.compare(old, value) == 0) {
        return;
      }
      log(this, slot, old);
      values[slot] = value;
      total += price == 0 ? 0 : price * (value - old);
      for (Reader reader : readers) {
        reader.row.notice(reader.reach, slot, value - old);
      }
    }

    private void notice(Reach reach, int slot, double change) {
      pending += reach == Reach.MEAN && slot < slots ? change : 0;
      int first = reach == Reach.SAME_SLOT ? slot : reach == Reach.NEXT_SLOT ? slot + 1 : 0;
      int end = reach == Reach.ALL_SLOTS ? values.length : Math.min(first + 1, values.length);
      for (int n = first; n < end; n++) {
        if (!stale[n]) {
          stale[n] = true;
          queue.add((stage << (2 * BITS)) | ((long) n << BITS) | number);
        }
      }
    }

    private void reads(Row input, Reach reach) {
      input.readers =
          ObjectArrays.concat(
              input.readers,
              new Reader(
                  this, input.length() == 1 && reach == Reach.SAME_SLOT ? Reach.ALL_SLOTS : reach));
      stage =
          Math.max(
              stage,
              reach == Reach.NEXT_SLOT
                  ? Math.max(1, input.stage)
                  : input.stage + (length() < input.length() - 1 ? 1 : 0));
    }
  }

  /** The bits of a slot's number, and of a row's, in a key of the queue. */
  private static final int BITS = 22;

  private final Evaluation at;
  private final int slots;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Formula, Row> byFormula = new HashMap<>();
  private final LongHeap queue = new LongHeap();
  private double total;
  private long work;

  // The changes so far: where each was, the value before it, and the total before it.
  private long[] places = new long[64];
  private double[] olds = new double[128];
  private int logged;

  /** The formulas are those that may change, each after its arguments. */
  public LiveValues(Atoms atoms, Evaluation at, List<Formula> changing) {
    this.at = at;
    slots = at.plan().slots();
    changing.stream()
        .filter(part -> !part.arguments().isEmpty())
        .forEach(part -> follow(part, atoms.of(part)));
  }

  /** Returns a formula's row. It keeps the iterate's values unless it is set or follows others. */
  public Row of(Formula formula) {
    return byFormula.computeIfAbsent(formula, key -> new Row(at.withOverflow(formula).clone()));
  }

  /** Adds a row that follows some others, slot by slot unless it has one value. */
  public Row add(int length, List<Row> inputs, IntToDoubleFunction rule) {
    Row row = new Row(IntStream.range(0, length).mapToDouble(rule).toArray());
    define(row, inputs, rule);
    return row;
  }

  /** Makes a row follow some others in the same way. */
  public void define(Row row, List<Row> inputs, IntToDoubleFunction rule) {
    row.rule = rule;
    inputs.stream()
        .distinct()
        .forEach(input -> row.reads(input, row.length() == 1 ? Reach.ALL_SLOTS : Reach.SAME_SLOT));
  }

  /** Brings all rows up to date, and returns the sum of their values at their prices. */
  public double total() {
    return upTo(Long.MAX_VALUE);
  }

  /** The same for the rows that read no other slots, which is cheap and often tells enough. */
  public double withinSlots() {
    return upTo(1L << (2 * BITS));
  }

  private double upTo(long end) {
    while (queue.least() < end) {
      long key = queue.remove();
      Row row = row(key);
      row.stale[slot(key)] = false;
      row.set(slot(key), row.rule.applyAsDouble(slot(key)));
      work++;
    }
    return total;
  }

  /** Returns a mark to go back to. All rows must be up to date. */
  public int mark() {
    return logged;
  }

  /** Takes back all changes since a mark. */
  public void back(int mark) {
    while (queue.least() < Long.MAX_VALUE) {
      long key = queue.remove();
      row(key).stale[slot(key)] = false;
      row(key).pending = 0;
    }
    for (; logged > mark; logged--) {
      row(places[logged - 1]).values[slot(places[logged - 1])] = olds[2 * logged - 2];
      total = olds[2 * logged - 1];
    }
  }

  /** Makes all changes final. Earlier marks are void. */
  public void keep() {
    total();
    logged = 0;
  }

  /** Returns how many values have been worked out so far. */
  public long work() {
    return work;
  }

  private void follow(Formula formula, Atom atom) {
    Row[] x = formula.arguments().stream().map(this::of).toArray(Row[]::new);
    Row row = of(formula);
    if (atom instanceof PointwiseAtom pointwise) {
      double[] own = new double[x.length];
      define(
          row,
          List.of(x),
          n -> {
            for (int i = 0; i < own.length; i++) {
              own[i] = x[i].get(n);
            }
            return pointwise.value(own);
          });
    } else if (atom instanceof MeanAtom) {
      row.reads(x[0], Reach.MEAN);
      row.rule =
          n -> {
            double mean = row.get(0) + row.pending / slots;
            row.pending = 0;
            return Double.isFinite(mean)
                ? mean
                : Arrays.stream(x[0].values, 0, slots).sum() / slots;
          };
    } else if (formula.isPerSlot()) {
      boolean running = atom instanceof RunningAtom;
      define(
          row,
          List.of(x).subList(running ? 0 : 1, x.length),
          n ->
              atom.valueIn(
                  n,
                  formula,
                  (part, slot) ->
                      (part.equals(formula) ? row : part.equals(formula.argument(0)) ? x[0] : x[1])
                          .get(slot),
                  at.plan()));
      row.reads(
          running ? row : x[0], !running && x[0].length() == 1 ? Reach.ALL_SLOTS : Reach.NEXT_SLOT);
    } else {
      double[][] series = Arrays.stream(x).map(it -> it.values).toArray(double[][]::new);
      double[] one = new double[1];
      define(
          row,
          List.of(x),
          n -> {
            ((SweepRule) atom).forward(series, one, at.plan());
            return one[0];
          });
    }
  }

  private void log(Row row, int slot, double old) {
    if (logged == places.length) {
      places = Arrays.copyOf(places, 2 * logged);
      olds = Arrays.copyOf(olds, 4 * logged);
    }
    places[logged] = (long) slot << BITS | row.number;
    olds[2 * logged] = old;
    olds[2 * logged + 1] = total;
    logged++;
  }

  private Row row(long key) {
    return rows.get((int) (key & ((1 << BITS) - 1)));
  }

  private static int slot(long key) {
    return (int) (key >> BITS & ((1 << BITS) - 1));
  }
}
