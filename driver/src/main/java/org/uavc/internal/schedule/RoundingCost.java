package org.uavc.internal.schedule;

import java.util.List;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.lowering.LimitWriter;

/**
 * What a schedule of whole slots costs a rounding: the LP's prices as a first-order term, and a
 * squared penalty on each row's shortfall from the level that the shares reached.
 */
final class RoundingCost {
  /** What a floor's shortfall costs a strict rounding, where the gain is about 1. */
  private static final double BREACH = 20;

  /** A floor that the LP missed has the price of its shortfall, which would drown all others. */
  private static final double HIGHEST_PRICE = 2;

  /** A strict rounding follows the prices less, since they assume that shares even things out. */
  private static final double STRICT_PRICE = 0.3;

  /** From a schedule of whole slots, only an aim above it can lead anywhere. */
  private static final double STRICT_AMBITION = 4e-3;

  private final Demands demands;
  private final WholeSlots whole;
  private final double[] level;
  private final double[] prices;
  private final double[] price;
  private final double[] weight;
  private final double[] aim;
  private final double[] breach;
  private final double[] dithers;

  /** The dithers are added to the levels that the rows aim for. */
  RoundingCost(
      Demands demands,
      WholeSlots whole,
      double[] prices,
      Rounding.Strictness style,
      double[] dithers) {
    this.dithers = dithers;
    this.demands = demands;
    this.whole = whole;
    this.prices = prices;
    level = whole.levels();
    price = new double[level.length];
    weight = new double[level.length];
    aim = new double[level.length];
    breach = new double[level.length];
    double[] reached = demands.least(demands.levels());
    for (int r = 0; r < level.length; r++) {
      DemandRow row = demands.rows().get(r);
      aim[r] = row.isLimit() ? row.aim(LimitWriter.MARGIN) : Double.NEGATIVE_INFINITY;
      if (row.isPiece()) {
        double least = reached[row.group()];
        aim[r] =
            Math.max(aim[r], least + (style.strict() ? STRICT_AMBITION * row.reach(least) : 0));
      }
      double capped = Math.min(prices[r], HIGHEST_PRICE);
      price[r] = capped * (style.strict() ? STRICT_PRICE : 1) + demands.bonus(r);
      weight[r] = style.stiffness() * (capped + 1.0 / level.length) / 2 / row.reach(aim[r]);
      breach[r] = row.isFloor() ? (style.strict() ? BREACH : style.stiffness() / 100) : 0;
    }
  }

  int rows() {
    return level.length;
  }

  /** Returns by how much a row misses its aim; negative if it has more. */
  double shortfall(int row) {
    return aim[row] + dithers[row] - level[row];
  }

  /** Returns what a row's shortfall costs. */
  double penalty(int row) {
    return penalty(row, level[row]);
  }

  private double penalty(int row, double reached) {
    double at = reached - dithers[row];
    double missing = aim[row] - at;
    return missing <= 0
        ? 0
        : weight[row] * missing * missing + breach[row] * Math.max(0, 1 + LimitWriter.MARGIN - at);
  }

  /** Returns how the cost would change if a column got its slot. */
  double change(Column column) {
    Column old = whole.in(column.slot());
    double change = old.reward() - column.reward();
    for (int i = 0; i < column.rows().length; i++) {
      int row = column.rows()[i];
      change += change(row, column.amounts()[i] - old.amount(row));
    }
    for (int i = 0; i < old.rows().length; i++) {
      int row = old.rows()[i];
      change += column.amount(row) == 0 ? change(row, -old.amounts()[i]) : 0;
    }
    return change;
  }

  private double change(int row, double amount) {
    return penalty(row, level[row] + amount) - penalty(row) - price[row] * amount;
  }

  /**
   * Returns what the schedule delivers as it stands, less what its broken floors cost. A budget
   * will be met by turning powers down, at about its price.
   */
  double delivered() {
    double delivered = demands.gain(whole.reward(), level);
    List<DemandRow> rows = demands.rows();
    for (int r = 0; r < level.length; r++) {
      if (rows.get(r).isLimit() && level[r] < 1) {
        delivered -=
            rows.get(r).isFloor() ? 1 + BREACH * (1 - level[r]) : prices[r] * (1 - level[r]);
      }
    }
    return delivered;
  }
}
