package org.uavc.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.radio.Deliveries;
import org.uavc.internal.radio.Delivery;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;

/**
 * The columns on offer in each slot under one iterate's paths. It starts with those in use, and
 * adds no more once it is told to stop.
 */
final class ColumnPool {
  /** A new column must beat the best of its slot by this part. */
  private static final double NOVELTY = 1e-4;

  private final GainTable table;
  private final Demands demands;
  private final BooleanSupplier stop;
  private final List<List<Column>> columns = new ArrayList<>();

  ColumnPool(GainTable table, Schedule schedule, BooleanSupplier stop) {
    this.table = table;
    this.stop = stop;
    demands = table.demands();
    for (int n = 0; n < table.slots(); n++) {
      List<Column> held = new ArrayList<>();
      for (Schedule.Share share : schedule.in(n)) {
        if (share.pattern().links() > 0) {
          held.add(table.column(n, share.pattern(), share.part()));
        }
      }
      columns.add(held);
    }
  }

  List<List<Column>> columns() {
    return columns;
  }

  /** Offers the patterns of other columns of the same slots. */
  void addAll(List<List<Column>> others) {
    for (int n = 0; n < others.size() && !stop.getAsBoolean(); n++) {
      for (Column column : others.get(n)) {
        add(n, column.pattern());
      }
    }
  }

  private void add(int slot, LinkPattern pattern) {
    if (isNew(slot, pattern)) {
      columns.get(slot).add(table.column(slot, pattern, 0));
    }
  }

  private boolean isNew(int slot, LinkPattern pattern) {
    for (Column column : columns.get(slot)) {
      if (column.pattern().resembles(pattern)) {
        return false;
      }
    }
    return pattern.links() > 0;
  }

  /** Returns the column of a slot that is worth the most; silence if there is none. */
  private Column best(int slot, double[] prices) {
    Column best = Column.silence(slot);
    double most = 0;
    for (Column column : columns.get(slot)) {
      double worth = demands.worth(column, prices);
      if (worth > most) {
        most = worth;
        best = column;
      }
    }
    return best;
  }

  /**
   * Offers what beats each slot's best column at these prices, or comes within a part of it.
   * Returns the relative gain, which estimates how far the LP is from its optimum over all
   * patterns.
   */
  double price(double[] prices, double nearly) {
    Pricer pricer = new Pricer(table, demands.linkPrices(prices));
    double before = 0;
    double after = 0;
    for (int n = 0; n < columns.size() && !stop.getAsBoolean(); n++) {
      Column known = best(n, prices);
      double most = demands.worth(known, prices);
      before += most;
      for (LinkPattern pattern : pricer.optima(n, known.pattern())) {
        if (isNew(n, pattern)) {
          Column column = table.column(n, pattern, 0);
          double worth = demands.worth(column, prices);
          if (worth > most * (1 + NOVELTY - nearly)) {
            columns.get(n).add(column);
            most = Math.max(most, worth);
          }
        }
      }
      after += most;
    }
    return after > 0 ? 1 - before / after : 0;
  }

  /** Offers small changes to each slot's best column. Rounding needs what the LP does not. */
  void vary(double[] prices) {
    Pricer pricer = new Pricer(table, demands.linkPrices(prices));
    for (int n = 0; n < columns.size() && !stop.getAsBoolean(); n++) {
      for (LinkPattern pattern : pricer.neighbours(n, best(n, prices).pattern())) {
        add(n, pattern);
      }
    }
  }

  /**
   * Offers each rate that counts a link of its own in the slots that suit it best: in the given
   * multiple of an even share of its window, and in no fewer than the least.
   */
  void cover(double multiple, int least) {
    RadioModel radio = table.radio();
    Deliveries deliveries = radio.deliveries();
    for (int d = 0; d < deliveries.size() && !stop.getAsBoolean(); d++) {
      Delivery delivery = deliveries.get(d);
      if (delivery.kind() == Delivery.Averaged.RATE) {
        int station = delivery.node();
        int[] slots =
            Ranking.highestFirst(
                delivery.window().first(),
                delivery.window().last(),
                d,
                n -> table.strength(n, strongest(n, station), station));
        double wanted = Math.max(least, multiple * delivery.window().slots() / table.stations());
        for (int i = 0; i < Math.min(slots.length, (int) wanted); i++) {
          int uav = strongest(slots[i], station);
          add(
              slots[i],
              LinkPattern.SILENT.with(
                  uav, station, radio.cap(radio.sender(uav, station), slots[i])));
        }
      }
    }
  }

  private int strongest(int slot, int station) {
    int best = 0;
    for (int m = 1; m < table.uavs(); m++) {
      best = table.strength(slot, m, station) > table.strength(slot, best, station) ? m : best;
    }
    return best;
  }

  /** Keeps in each slot the columns in use and the few others that are worth the most. */
  void prune(double[] prices, int spare) {
    Comparator<Column> order =
        Comparator.comparingDouble(
            column ->
                column.held() > 0 ? Double.NEGATIVE_INFINITY : -demands.worth(column, prices));
    for (List<Column> offered : columns) {
      if (offered.size() > spare) {
        offered.sort(order);
        int keep = spare + (int) offered.stream().filter(column -> column.held() > 0).count();
        offered.subList(Math.min(keep, offered.size()), offered.size()).clear();
      }
    }
  }

  /** Returns each row's level if every slot goes to its best column. */
  double[] greedyLevels(double[] prices) {
    double[] levels = demands.silentLevels();
    for (int n = 0; n < columns.size(); n++) {
      best(n, prices).addTo(levels, 1);
    }
    return levels;
  }
}
