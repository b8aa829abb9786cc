package org.uavc.internal.schedule;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.lowering.ScheduleProgram;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.ir.ConicProgram;

/**
 * The schedule block: the LP over patterns, with columns generated from its duals. The patterns in
 * use stay on offer, so its optimum is never below the iterate. It remembers prices and good
 * columns from call to call, and so belongs to one start.
 */
public final class ScheduleBlock implements Block<Iterate> {
  /** Rounds of pricing without an LP, before the first one. */
  private static final int GUESSES = 5;

  // The most LPs in a start's first call and in later ones, which begin with good columns.
  private static final int FIRST_ROUNDS = 5;
  private static final int LATER_ROUNDS = 2;

  /** The unused columns that each slot remembers. */
  private static final int SPARE_COLUMNS = 3;

  /** Column generation ends when new columns promise less than this part. */
  private static final double GAP = 3e-3;

  /** Tight, so that unused columns get shares that can be told from small ones in use. */
  private static final double TOLERANCE = 1e-9;

  /** The shares below which columns are dropped, tried in turn. */
  private static final double[] SLIVERS = {2e-2, 1e-3, 1e-5, 1e-8};

  /** The part of the gain that dropping slivers may cost. */
  private static final double THINNING_LOSS = 2e-5;

  /** How far to go toward the LP's answer where it rests on tangents, tried in turn. */
  private static final double[] FRACTIONS = {1, 0.5, 0.2, 0.05};

  private final CheckedBackend.CheckedSolver solver;
  private final BooleanSupplier stop;
  private double[] prices = {};
  private @Nullable Iterate answer;
  private List<List<Column>> remembered = List.of();

  public ScheduleBlock(CheckedBackend.CheckedSolver solver, BooleanSupplier stop) {
    this.solver = solver;
    this.stop = stop;
  }

  /** Starts from the prices that another block has found for the same mission. */
  public void adopt(ScheduleBlock other) {
    prices = other.prices;
  }

  /** Returns the first LP that {@link #improve} would solve for a mission that has links. */
  public ConicProgram firstProgram(Iterate at) {
    Demands demands = Demands.at(at);
    return new ScheduleProgram(at.mission(), demands, offers(at, demands).columns()).program();
  }

  /** Returns the iterate with whole slots, rounded at this block's last prices. */
  public Iterate round(Iterate at, Rounding.Strictness style, SplittableRandom random) {
    if (!at.mission().hasLinks() || at.mission().access().sharedSlots()) {
      return at;
    }
    Demands demands = Demands.at(at);
    return new Rounding(at, demands, stop).round(pricesFor(demands), style, random);
  }

  @Override
  public Iterate improve(Iterate at) throws BlockException {
    if (!at.mission().hasLinks() || isAnswer(at)) {
      return at;
    }
    Demands demands = Demands.at(at);
    Iterate next = solve(at, demands);
    if (demands.aim() == Demands.Aim.FAIRNESS) {
      // An objective that had no value in silence may have one now.
      Demands later = Demands.at(next);
      next = later.aim() == Demands.Aim.OBJECTIVE ? solve(next, later) : next;
    }
    answer = demands.isExact() ? next : null;
    return next;
  }

  private boolean isAnswer(Iterate at) {
    return answer != null
        && answer.schedule().equals(at.schedule())
        && answer.paths().equals(at.paths())
        && answer.variables().equals(at.variables());
  }

  private Iterate solve(Iterate at, Demands demands) throws BlockException {
    int rounds = remembered.isEmpty() ? FIRST_ROUNDS : LATER_ROUNDS;
    ColumnPool pool = offers(at, demands);
    Iterate best = at;
    ScheduleProgram solved = null;
    double[] x = {};
    for (int round = 1; round <= rounds && !stop.getAsBoolean(); round++) {
      ScheduleProgram lp = new ScheduleProgram(at.mission(), demands, pool.columns());
      try {
        Solution solution = solver.solve(lp.program(), Request.of(TOLERANCE).withStop(stop));
        prices = lp.prices(solution.z());
        x = solution.x();
        solved = lp;
      } catch (BlockException failure) {
        if (solved == null) {
          throw failure;
        }
        break;
      }
      if (round < rounds && pool.price(prices, 0) < GAP) {
        break;
      }
    }
    if (solved != null) {
      pool.prune(prices, SPARE_COLUMNS);
      remembered = pool.columns();
      best = advanced(at, demands, solved, thinned(demands, solved, x));
    }
    return best;
  }

  /** Returns the last prices of the rows, or even ones before the first LP. */
  public double[] pricesFor(Demands demands) {
    return prices.length == demands.rows().size() ? prices : demands.evenPrices();
  }

  private ColumnPool offers(Iterate at, Demands demands) {
    ColumnPool pool = new ColumnPool(new GainTable(at, demands), at.schedule(), stop);
    prices = pricesFor(demands);
    if (remembered.isEmpty()) {
      guessPrices(demands, pool);
      pool.cover(0.5, 2);
    }
    pool.addAll(remembered);
    pool.price(prices, 0.02);
    return pool;
  }

  /** Multiplicative weights: far cheaper than LPs, and each guess leaves useful columns. */
  private void guessPrices(Demands demands, ColumnPool pool) {
    prices = prices.clone();
    for (int guess = 1; guess <= GUESSES && !stop.getAsBoolean(); guess++) {
      pool.price(prices, 0);
      double[] levels = pool.greedyLevels(prices);
      double[] means = demands.means(levels);
      for (int r = 0; r < prices.length; r++) {
        DemandRow row = demands.rows().get(r);
        double wanted = row.isPiece() ? means[row.group()] : 1;
        double missing = (wanted - levels[r]) / row.reach(wanted);
        prices[r] *= Math.exp(0.4 / guess * Math.max(-1, Math.min(3, missing)));
      }
    }
  }

  /** Drops the largest slivers that cost next to nothing: each would be a link in the next SOCP. */
  private static double[] thinned(Demands demands, ScheduleProgram lp, double[] x) {
    double[] full = lp.parts(x, SLIVERS[SLIVERS.length - 1]);
    double[] levels = demands.silentLevels();
    double gain = demands.gain(lp.deliver(full, levels), levels);
    double loss = THINNING_LOSS * Math.abs(gain - demands.gain(0, demands.silentLevels()));
    for (int i = 0; i < SLIVERS.length - 1; i++) {
      double[] thin = lp.parts(x, SLIVERS[i]);
      double[] left = demands.silentLevels();
      double reward = lp.deliver(thin, left);
      boolean keeps = demands.gain(reward, left) >= gain - loss;
      for (int r = 0; keeps && r < left.length; r++) {
        DemandRow row = demands.rows().get(r);
        double needed = row.aim(LimitWriter.MARGIN);
        keeps =
            !row.isLimit()
                || left[r] >= Math.min(needed, levels[r] - (levels[r] < 0.99 ? 1e-4 : 1e-7));
      }
      if (keeps) {
        return thin;
      }
    }
    return full;
  }

  /** Moves to the LP's shares, or where the LP is not exact, as far toward them as really pays. */
  private static Iterate advanced(Iterate at, Demands demands, ScheduleProgram lp, double[] parts) {
    if (demands.isExact() || demands.aim() == Demands.Aim.FAIRNESS) {
      return at.with(lp.schedule(parts));
    }
    double missed = demands.shortfall(demands.levels());
    for (double fraction : FRACTIONS) {
      Iterate next = at.with(lp.schedule(fraction == 1 ? parts : lp.toward(parts, fraction)));
      Demands there = Demands.at(next);
      double missing = there.shortfall(there.levels());
      if (missing < missed || (missing == missed && next.merit() >= at.merit())) {
        return next;
      }
    }
    return at;
  }
}
