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
import org.uavc.internal.lowering.Column;
import org.uavc.internal.lowering.Demands;
import org.uavc.internal.radio.LinkPattern;

/**
 * Local search over one choice a slot. A slot is a large part of a station's service, so a single
 * change rarely pays. A chain helps a row that falls short, then the row that this hurt most, and
 * so on, and is kept as soon as the whole has paid.
 */
final class ChainSearch {
  private static final int DEPTH = 6;
  private static final int CHAINS_PER_ROW = 25;
  private static final double PAYS = -1e-10;

  /** The number of moves that a search may weigh, which bounds its time on large missions. */
  private static final long EFFORT = 3_000_000;

  private final List<List<Choice>> bySlot = new ArrayList<>();
  private final List<List<Choice>> byRow;
  private final Choice[] chosen;
  private final Tally tally;
  private final SplittableRandom random;
  private Choice[] best;
  private double mostDelivered = Double.NEGATIVE_INFINITY;
  private long weighed;

  ChainSearch(List<List<Column>> columns, Demands demands, Tally tally, SplittableRandom random) {
    this.tally = tally;
    this.random = random;
    byRow = Stream.<List<Choice>>generate(ArrayList::new).limit(tally.rows()).toList();
    chosen = new Choice[columns.size()];
    for (int n = 0; n < chosen.length; n++) {
      List<Choice> choices = new ArrayList<>();
      chosen[n] = new Choice(n, LinkPattern.SILENT, new int[0], new double[0], 0);
      double held = 0;
      for (Column column : columns.get(n)) {
        Choice choice = Choice.of(n, column, demands);
        choices.add(choice);
        Arrays.stream(choice.rows()).forEach(row -> byRow.get(row).add(choice));
        if (column.held() > held) {
          held = column.held();
          chosen[n] = choice;
        }
      }
      bySlot.add(choices);
      tally.apply(chosen[n], 1);
    }
    best = chosen;
    remember();
  }

  List<LinkPattern> run(BooleanSupplier stop) {
    sweep();
    for (int chain = 0;
        chain < CHAINS_PER_ROW * tally.rows() && weighed < EFFORT && !stop.getAsBoolean();
        chain++) {
      int row = random.nextBoolean() ? neediest() : random.nextInt(tally.rows());
      if (tally.shortfall(row) > 0) {
        chain(row);
      }
    }
    sweep();
    return Arrays.stream(tally.isStrict() ? best : chosen).map(Choice::pattern).toList();
  }

  /** Takes single changes that pay, until there is none. */
  private void sweep() {
    boolean changed = true;
    for (int pass = 0; changed && pass < 8; pass++) {
      changed = false;
      for (List<Choice> choices : bySlot) {
        for (Choice choice : choices) {
          if (weigh(choice) < PAYS) {
            take(choice);
            remember();
            changed = true;
          }
        }
      }
    }
  }

  private void chain(int firstRow) {
    Deque<Choice> replaced = new ArrayDeque<>();
    BitSet used = new BitSet();
    double change = 0;
    int row = firstRow;
    for (int depth = 0; depth < DEPTH && tally.shortfall(row) > 0; depth++) {
      Choice help = cheapestHelp(row, used, depth == 0 ? 0.7 : 0);
      if (help == null) {
        break;
      }
      used.set(help.slot());
      Choice old = chosen[help.slot()];
      replaced.push(old);
      int[] touched = old.rows();
      double[] before = Arrays.stream(touched).mapToDouble(tally::penalty).toArray();
      change += take(help);
      remember();
      if (change < PAYS) {
        return;
      }
      double mostHurt = 0;
      for (int i = 0; i < touched.length; i++) {
        if (tally.penalty(touched[i]) - before[i] > mostHurt) {
          mostHurt = tally.penalty(touched[i]) - before[i];
          row = touched[i];
        }
      }
    }
    replaced.forEach(this::take);
  }

  /** Returns the cheapest change that makes up a good part of a row's shortfall. */
  private @Nullable Choice cheapestHelp(int row, BitSet used, double skipped) {
    Choice cheapest = null;
    double least = Double.POSITIVE_INFINITY;
    double enough = 0.3 * tally.shortfall(row);
    for (Choice choice : byRow.get(row)) {
      double amount = choice.amount(row);
      double gain = amount - chosen[choice.slot()].amount(row);
      if (gain > Math.min(enough, amount / 2)
          && !used.get(choice.slot())
          && random.nextDouble() >= skipped) {
        double change = weigh(choice);
        if (change < least) {
          least = change;
          cheapest = choice;
        }
      }
    }
    return cheapest;
  }

  private int neediest() {
    int neediest = 0;
    for (int row = 1; row < tally.rows(); row++) {
      neediest = tally.penalty(row) > tally.penalty(neediest) ? row : neediest;
    }
    return neediest;
  }

  private double weigh(Choice choice) {
    weighed++;
    Choice old = chosen[choice.slot()];
    double change = take(choice);
    take(old);
    return change;
  }

  private double take(Choice choice) {
    double change = tally.apply(chosen[choice.slot()], -1) + tally.apply(choice, 1);
    chosen[choice.slot()] = choice;
    return change;
  }

  private void remember() {
    if (tally.isStrict() && tally.delivered() > mostDelivered + 1e-12) {
      mostDelivered = tally.delivered();
      best = chosen.clone();
    }
  }
}
