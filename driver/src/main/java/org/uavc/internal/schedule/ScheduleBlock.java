package org.uavc.internal.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Column;
import org.uavc.internal.lowering.Demands;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.lowering.ScheduleProgram;
import org.uavc.internal.search.Stage;
import org.uavc.ir.ConicProgram;

/**
 * The schedule block: the LP over patterns, with columns generated from its duals. The patterns in
 * use stay on offer, so its optimum is never below the iterate. It remembers prices and good
 * columns from call to call, and so belongs to one start.
 */
public final class ScheduleBlock implements Block<Iterate> {
  private static final int GUESSES = 5;
  private static final int FIRST_ROUNDS = 5;
  private static final int LATER_ROUNDS = 2;
  private static final int SPARE_COLUMNS = 3;
  private static final double GAP = 3e-3;
  private static final double TOLERANCE = 1e-9;
  private static final double[] SLIVERS = {2e-2, 1e-3, 1e-5};

  private final Demands demands;
  private final Stage.CheckedSolver solver;
  private final BooleanSupplier stop;
  private double[] prices;
  private @Nullable Iterate answer;
  private List<List<Column>> remembered = List.of();

  public ScheduleBlock(Demands demands, Stage.CheckedSolver solver, BooleanSupplier stop) {
    this.demands = demands;
    this.solver = solver;
    this.stop = stop;
    prices = new double[demands.rows().size()];
    Arrays.fill(prices, 1.0 / prices.length);
  }

  /** Returns what a unit of each row's level was last worth. Nobody may write to the array. */
  public double[] prices() {
    return prices;
  }

  /** Starts from the prices that another block has found for the same rows. */
  public void adopt(double[] known) {
    prices = known.length == prices.length ? known : prices;
  }

  /** Returns the first LP that {@link #improve} would solve. */
  public ConicProgram firstProgram(Iterate at) {
    return new ScheduleProgram(at.mission(), demands, offers(at).columns()).program();
  }

  @Override
  public Iterate improve(Iterate at) throws BlockException {
    if (answer != null
        && answer.schedule().equals(at.schedule())
        && answer.paths().equals(at.paths())) {
      return at;
    }
    int rounds = remembered.isEmpty() ? FIRST_ROUNDS : LATER_ROUNDS;
    ColumnPool offers = offers(at);
    for (int round = 1; ; round++) {
      ScheduleProgram lp = new ScheduleProgram(at.mission(), demands, offers.columns());
      Solution solution = solver.solve(lp.program(), Request.of(TOLERANCE).withStop(stop));
      prices = lp.prices(solution.z());

      if (round == rounds || stop.getAsBoolean() || offers.price(prices, 0) < GAP) {
        offers.prune(prices, SPARE_COLUMNS);
        remembered = offers.columns();
        answer = thinned(at, lp, solution.x());
        return answer;
      }
    }
  }

  private ColumnPool offers(Iterate at) {
    ColumnPool offers = new ColumnPool(at, demands);
    if (remembered.isEmpty()) {
      guessPrices(offers);
      offers.cover(Math.max(2, at.mission().slots() / Math.max(1, prices.length) / 2));
    }
    for (int n = 0; n < remembered.size(); n++) {
      for (Column column : remembered.get(n)) {
        offers.add(n, column.pattern());
      }
    }
    offers.price(prices, 0.02);
    return offers;
  }

  /** Multiplicative weights: far cheaper than LPs, and each guess leaves useful columns. */
  private void guessPrices(ColumnPool offers) {
    prices = prices.clone();
    for (int guess = 1; guess <= GUESSES && !stop.getAsBoolean(); guess++) {
      offers.price(prices, 0);
      double[] levels = offers.greedyLevels(prices);
      double fair =
          IntStream.range(0, levels.length)
              .filter(r -> demands.rows().get(r).fair())
              .mapToDouble(r -> levels[r])
              .average()
              .orElse(1);
      for (int r = 0; r < prices.length; r++) {
        double wanted = demands.rows().get(r).fair() ? Math.max(fair, 1e-12) : 1;
        prices[r] *= Math.exp(0.4 / guess * Math.max(-1, 1 - levels[r] / wanted));
      }
    }
  }

  /** Drops the largest slivers that cost next to nothing: each would be a link in the next SOCP. */
  private Iterate thinned(Iterate at, ScheduleProgram lp, double[] x) {
    Iterate full = at.with(lp.read(x, SLIVERS[SLIVERS.length - 1]));
    double[] levels = demands.levels(full);
    for (int i = 0; i < SLIVERS.length - 1; i++) {
      Iterate thin = at.with(lp.read(x, SLIVERS[i]));
      double[] left = demands.levels(thin);
      if (thin.merit() >= full.merit() - 2e-5 * Math.abs(full.merit())
          && IntStream.range(0, levels.length)
              .allMatch(r -> keepsItsFloor(r, levels[r], left[r]))) {
        return thin;
      }
    }
    return full;
  }

  private boolean keepsItsFloor(int row, double before, double after) {
    return !demands.rows().get(row).floor()
        || after >= Math.min(1 + LimitWriter.MARGIN, before * (1 - 1e-4));
  }
}
