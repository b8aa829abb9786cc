package org.uavc.internal.demand;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.radio.Deliveries;
import org.uavc.internal.radio.Delivery;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;

/**
 * What a schedule is asked for under one iterate's paths and variables. It must keep the limits
 * among the rows, and raise its gain: a linear reward, plus the least level of each group of rows.
 * The gain is scaled to about 1. Immutable.
 */
public final class Demands {
  /** The weight of a group's mean beside its least, which puts spare time to use. */
  private static final double MEAN_WEIGHT = 1e-3;

  /** The same for limits. Room in any of them may pay, so their mean weighs more. */
  private static final double MEAN_ROOM_WEIGHT = 0.05;

  /** What the gain stands for. */
  public enum Aim {
    /** The mission's objective. */
    OBJECTIVE,
    /** The limits' least room, where the objective ignores the schedule. The paths can spend it. */
    ROOM,
    /** The least rate, where nothing asks for service or the objective has no value without it. */
    FAIRNESS
  }

  private final RadioModel radio;
  private final Deliveries deliveries;
  private final List<DemandRow> rows;
  private final LinearForm reward;
  private final double[] now;
  private final Aim aim;
  private final boolean exact;
  private final int groups;
  // Each piece's part of its group's effort.
  private final double[] shares;
  private final double meanWeight;
  // By delivery: what one slot of a unit adds to the reward, and to the level of each of its rows.
  private final double[] rewardSteps;
  private final int[][] rowsOf;
  private final double[][] steps;

  /** The efforts tell how much of a schedule it takes to raise each row by 1. */
  Demands(
      RadioModel radio,
      List<DemandRow> rows,
      LinearForm reward,
      double[] efforts,
      double[] now,
      Aim aim,
      boolean exact) {
    this.radio = radio;
    this.rows = List.copyOf(rows);
    this.reward = reward;
    this.now = now;
    this.aim = aim;
    this.exact = exact;
    deliveries = radio.deliveries();
    groups = 1 + rows.stream().mapToInt(DemandRow::group).max().orElse(DemandRow.NO_GROUP);
    shares = shares(efforts);
    meanWeight = aim == Aim.ROOM ? MEAN_ROOM_WEIGHT : MEAN_WEIGHT;
    rewardSteps = new double[deliveries.size()];
    for (int i = 0; i < reward.deliveries().length; i++) {
      rewardSteps[reward.deliveries()[i]] = step(reward, i);
    }
    rowsOf = new int[deliveries.size()][0];
    steps = new double[deliveries.size()][0];
    for (int r = 0; r < rows.size(); r++) {
      LinearForm level = rows.get(r).level();
      for (int i = 0; i < level.deliveries().length; i++) {
        int d = level.deliveries()[i];
        int count = rowsOf[d].length;
        rowsOf[d] = Arrays.copyOf(rowsOf[d], count + 1);
        steps[d] = Arrays.copyOf(steps[d], count + 1);
        rowsOf[d][count] = r;
        steps[d][count] = step(level, i);
      }
    }
  }

  public static Demands at(Iterate iterate) {
    return new DemandReader(iterate).read();
  }

  private double step(LinearForm form, int term) {
    return form.weights()[term] / deliveries.get(form.deliveries()[term]).window().slots();
  }

  private double[] shares(double[] efforts) {
    double[] totals = new double[groups];
    for (int r = 0; r < efforts.length; r++) {
      if (rows.get(r).isPiece()) {
        totals[rows.get(r).group()] += efforts[r];
      }
    }
    double[] result = new double[efforts.length];
    Arrays.setAll(
        result,
        r ->
            rows.get(r).isPiece() && efforts[r] > 0 ? efforts[r] / totals[rows.get(r).group()] : 0);
    return result;
  }

  public List<DemandRow> rows() {
    return rows;
  }

  public int groups() {
    return groups;
  }

  public Aim aim() {
    return aim;
  }

  /** Returns whether the rows tell the truth under every schedule, not only near the iterate's. */
  public boolean isExact() {
    return exact;
  }

  /** Returns whether less power or less time on the air can be better than more. */
  public boolean isThrifty() {
    return reward.falls() || rows.stream().anyMatch(row -> row.level().falls());
  }

  /** Returns whether more rate at the same powers can never do harm. */
  public boolean wantsOnlyMoreRate() {
    return IntStream.range(0, deliveries.size())
        .filter(d -> deliveries.get(d).kind() == Delivery.Averaged.RATE)
        .allMatch(d -> rewardSteps[d] >= 0 && Arrays.stream(steps[d]).allMatch(step -> step > 0));
  }

  /**
   * Returns what a unit of a row's level is worth, apart from being the least or a limit. A row
   * that is cheap to raise earns less, or it would take all the time.
   */
  public double bonus(int row) {
    return meanWeight * shares[row];
  }

  /** Returns each row's level at the iterate. */
  public double[] levels() {
    return rows.stream().mapToDouble(row -> row.level().at(now)).toArray();
  }

  /** Returns each row's level under a silent schedule. */
  public double[] silentLevels() {
    return rows.stream().mapToDouble(row -> row.level().constant()).toArray();
  }

  /** Returns each group's least level. */
  public double[] least(double[] levels) {
    double[] least = new double[groups];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int r = 0; r < levels.length; r++) {
      int group = rows.get(r).group();
      if (group != DemandRow.NO_GROUP) {
        least[group] = Math.min(least[group], levels[r]);
      }
    }
    return least;
  }

  /** Returns each group's mean level, in which rows that are cheap to raise count for less. */
  public double[] means(double[] levels) {
    double[] means = new double[groups];
    for (int r = 0; r < levels.length; r++) {
      if (rows.get(r).isPiece()) {
        means[rows.get(r).group()] += shares[r] * levels[r];
      }
    }
    return means;
  }

  /** Returns the gain of a schedule that earns a reward and gives the rows these levels. */
  public double gain(double earned, double[] levels) {
    return earned + Arrays.stream(least(levels)).sum();
  }

  /** Returns prices for the rows to begin with. */
  public double[] evenPrices() {
    double[] prices = new double[shares.length];
    Arrays.setAll(prices, r -> rows.get(r).isPiece() ? shares[r] : 1.0 / prices.length);
    return prices;
  }

  /** Returns by how much the limits are missed in all. */
  public double shortfall(double[] levels) {
    double sum = 0;
    for (int r = 0; r < levels.length; r++) {
      sum += rows.get(r).isLimit() ? Math.max(0, 1 - levels[r]) : 0;
    }
    return sum;
  }

  /** Returns a pattern with what it adds to the rows if it has a whole slot. */
  public Column column(int slot, LinkPattern pattern, double[] rates, double held) {
    Column.Builder column = new Column.Builder(rates.length);
    for (int link = 0; link < rates.length; link++) {
      for (int d : deliveries.rates(pattern.station()[link], slot)) {
        column.add(rewardSteps[d], rowsOf[d], steps[d], rates[link]);
      }
      int time = deliveries.airtime(pattern.uav()[link], pattern.station()[link], slot);
      if (time >= 0) {
        column.add(rewardSteps[time], rowsOf[time], steps[time], 1);
      }
      int d = deliveries.power(radio.sender(pattern, link));
      if (d >= 0) {
        column.add(rewardSteps[d], rowsOf[d], steps[d], pattern.power()[link]);
      }
    }
    return column.build(slot, pattern, held);
  }

  /** Returns what links are worth, given a price for a unit of each row's level. */
  public LinkPrices linkPrices(double[] prices) {
    double[] worth = rewardSteps.clone();
    for (int d = 0; d < worth.length; d++) {
      for (int i = 0; i < rowsOf[d].length; i++) {
        worth[d] += (prices[rowsOf[d][i]] + bonus(rowsOf[d][i])) * steps[d][i];
      }
    }
    return new LinkPrices(deliveries, worth);
  }

  /** Returns what a column is worth, given a price for a unit of each row's level. */
  public double worth(Column column, double[] prices) {
    double worth = column.reward();
    for (int i = 0; i < column.rows().length; i++) {
      int row = column.rows()[i];
      worth += (prices[row] + bonus(row)) * column.amounts()[i];
    }
    return worth;
  }
}
