package org.uavc.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Column;
import org.uavc.internal.lowering.Demands;
import org.uavc.internal.radio.LinkPattern;

/** The columns on offer in each slot under one iterate's paths. It starts with those in use. */
final class ColumnPool {
  private final Demands demands;
  private final List<Pricer> pricers = new ArrayList<>();
  private final List<List<Column>> columns = new ArrayList<>();

  ColumnPool(Iterate at, Demands demands) {
    this.demands = demands;
    for (int n = 0; n < at.mission().slots(); n++) {
      Pricer pricer = new Pricer(at, n);
      pricers.add(pricer);
      columns.add(
          at.schedule().in(n).stream()
              .map(share -> pricer.column(share.pattern(), share.part()))
              .collect(Collectors.toCollection(ArrayList::new)));
    }
  }

  List<List<Column>> columns() {
    return columns;
  }

  /** ColumnPool a pattern, unless it is silent or its like is on offer. */
  void add(int slot, LinkPattern pattern) {
    for (Column column : columns.get(slot)) {
      if (column.pattern().resembles(pattern)) {
        return;
      }
    }
    if (pattern.links() > 0) {
      columns.get(slot).add(pricers.get(slot).column(pattern, 0));
    }
  }

  /** Returns the column of a slot that is worth the most; silence if there is none. */
  Column best(int slot, double[] values) {
    Column best = new Column(LinkPattern.SILENT, new double[0], 0);
    double most = 0;
    for (Column column : columns.get(slot)) {
      double worth = column.worth(values);
      if (worth > most) {
        most = worth;
        best = column;
      }
    }
    return best;
  }

  /**
   * ColumnPool what beats each slot's best column at these prices, or comes within a part of it.
   * Returns the relative gain, which estimates how far the LP is from its optimum over all
   * patterns.
   */
  double price(double[] prices, double nearly) {
    double before = 0;
    double after = 0;
    for (int n = 0; n < columns.size(); n++) {
      double[] values = demands.values(n, prices);
      Column known = best(n, values);
      double bar = known.worth(values);
      double most = bar;
      for (LinkPattern pattern : pricers.get(n).optima(values, known.pattern())) {
        double worth = pricers.get(n).column(pattern, 0).worth(values);
        if (worth > most * (1 + 1e-4 - nearly)) {
          add(n, pattern);
          most = Math.max(most, worth);
        }
      }
      before += bar;
      after += most;
    }
    return after > 0 ? 1 - before / after : 0;
  }

  /** ColumnPool small changes to each slot's best column. Rounding needs what the LP does not. */
  void vary(double[] prices) {
    for (int n = 0; n < columns.size(); n++) {
      double[] values = demands.values(n, prices);
      for (LinkPattern pattern : pricers.get(n).neighbours(values, best(n, values).pattern())) {
        add(n, pattern);
      }
    }
  }

  /** ColumnPool each row a link of its own in the few slots that suit it best. */
  void cover(int slotsPerRow) {
    for (Demands.Row row : demands.rows()) {
      double[] rates = new double[columns.size()];
      for (int n = row.window().first(); n < row.window().last(); n++) {
        double[] single = pricers.get(n).column(pricers.get(n).single(row.station()), 0).rates();
        rates[n] = single.length > 0 ? single[0] : 0;
      }
      IntStream.range(row.window().first(), row.window().last())
          .boxed()
          .sorted(Comparator.comparingDouble(n -> -rates[n]))
          .limit(slotsPerRow)
          .forEach(n -> add(n, pricers.get(n).single(row.station())));
    }
  }

  /** Keeps in each slot the columns in use and the few others that are worth the most. */
  void prune(double[] prices, int spare) {
    for (int n = 0; n < columns.size(); n++) {
      double[] values = demands.values(n, prices);
      List<Column> offered = columns.get(n);
      offered.sort(
          Comparator.comparingDouble(
              column -> column.held() > 0 ? Double.NEGATIVE_INFINITY : -column.worth(values)));
      int keep = spare + (int) offered.stream().filter(column -> column.held() > 0).count();
      offered.subList(Math.min(keep, offered.size()), offered.size()).clear();
    }
  }

  /** Returns each row's level if every slot goes to its best column. */
  double[] greedyLevels(double[] prices) {
    double[] levels = new double[prices.length];
    for (int n = 0; n < columns.size(); n++) {
      Column column = best(n, demands.values(n, prices));
      for (int link = 0; link < column.rates().length; link++) {
        for (int r : demands.rowsOf(column.pattern().station()[link])) {
          Demands.Row row = demands.rows().get(r);
          levels[r] += row.window().hasSlot(n) ? column.rates()[link] * row.step() : 0;
        }
      }
    }
    return levels;
  }
}
