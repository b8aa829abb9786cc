package org.uavc.internal.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;

/**
 * Schedules given paths without a solver, in time that is linear in the slots.
 *
 * <p>It goes through the slots a few times in a scattered order. Each slot gets the pricer's best
 * pattern, at prices that rise steeply for the rows that are behind. Where slots may be shared and
 * are few, it cuts each into equal cells and fills those.
 */
public final class QuickSchedule {
  private static final int PASSES = 3;

  /** So many links are weighed however little time there is. */
  private static final int ASSURED_LINKS = 1_000_000;

  /** Shared slots are cut until each station could have this many cells. */
  private static final int CELLS_PER_STATION = 8;

  /** A row's price grows e-fold if it is this part behind, where cells are many. */
  private static final double SHARPNESS = 0.02;

  /** The logarithm of the most that a floor's price moves from its base. */
  private static final double SWING = 4;

  /** The most that a budget's price moves from its base, as a factor. */
  private static final double BUDGET_SWING = 8;

  private final Demands demands;
  private final GainTable table;
  private final int cuts;
  private final Column[] cells;
  private final double[] levels;
  private final double[] bases;

  private QuickSchedule(Iterate at) {
    demands = Demands.at(at);
    table = new GainTable(at, demands);
    int slots = at.mission().slots();
    cuts =
        at.mission().access().sharedSlots()
            ? 1 + (CELLS_PER_STATION * table.stations() - 1) / slots
            : 1;
    cells = new Column[slots * cuts];
    Arrays.setAll(cells, cell -> Column.silence(cell / cuts));
    levels = demands.silentLevels();
    bases = demands.evenPrices();
  }

  /**
   * Returns the iterate with a new schedule that a plan may have. It keeps the limits if it can.
   * Told to stop, it still goes through the slots once, or as far as a moment allows.
   */
  public static Iterate of(Iterate at, BooleanSupplier stop) {
    if (!at.mission().hasLinks()) {
      return at;
    }
    QuickSchedule quick = new QuickSchedule(at.with(Schedule.silent(at.mission().slots())));
    for (int pass = 0; pass == 0 || (pass < PASSES && !stop.getAsBoolean()); pass++) {
      quick.pass(pass == 0, stop);
    }
    Iterate filled = at.with(quick.schedule());
    return quick.cuts > 1
        ? RadioBudgets.meet(filled)
        : new Rounding(filled, Demands.at(filled), stop).mended();
  }

  /** Returns the iterate with the schedule nearest to its own that a plan may have. */
  public static Iterate rounded(Iterate at, BooleanSupplier stop) {
    if (!at.mission().hasLinks()) {
      return at;
    }
    return at.mission().access().sharedSlots()
        ? RadioBudgets.meet(at)
        : new Rounding(at, Demands.at(at), stop).mended();
  }

  private void pass(boolean first, BooleanSupplier stop) {
    Pricer pricer = new Pricer(table, demands.linkPrices(bases));
    // New prices cost as much as the rows are many, and a cell as much as the stations.
    int batch = 1 + levels.length / (4 * table.stations());
    int stride = scatteringStride(cells.length);
    int assured = first ? ASSURED_LINKS / (table.uavs() * table.stations()) : 0;
    for (int i = 0; i < cells.length && (i < assured || !stop.getAsBoolean()); i++) {
      int cell = (int) ((long) i * stride % cells.length);
      int slot = cell / cuts;
      cells[cell].addTo(levels, -1.0 / cuts);
      if (i % batch == 0) {
        pricer.use(demands.linkPrices(prices(first ? (i + 1.0) / cells.length : 1)));
      }
      cells[cell] = table.column(slot, pricer.improved(slot, LinkPattern.SILENT), 1);
      cells[cell].addTo(levels, 1.0 / cuts);
    }
    for (int r = 0; r < bases.length; r++) {
      if (!demands.rows().get(r).isPiece()) {
        bases[r] *= Math.sqrt(urgency(demands.rows().get(r), levels[r]));
      }
    }
  }

  /** Returns a step near the golden section that visits every cell. */
  private static int scatteringStride(int cells) {
    int stride = (int) Math.round(0.618 * cells);
    while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(cells)).equals(BigInteger.ONE)) {
      stride++;
    }
    return stride;
  }

  /** Returns each row's price, judged by where it will end if a part of the cells is filled. */
  private double[] prices(double filled) {
    double[] expected = demands.silentLevels();
    Arrays.setAll(expected, r -> expected[r] + (levels[r] - expected[r]) / filled);
    double[] least = demands.least(expected);
    double[] means = demands.means(expected);
    double[] totals = new double[least.length];
    double[] prices = new double[levels.length];
    for (int r = 0; r < prices.length; r++) {
      DemandRow row = demands.rows().get(r);
      if (row.isPiece()) {
        double ahead = (expected[r] - least[row.group()]) / row.reach(means[row.group()]);
        prices[r] = bases[r] * Math.exp(-ahead / softness());
        totals[row.group()] += prices[r];
      } else {
        prices[r] = bases[r] * urgency(row, expected[r]);
      }
    }
    for (int r = 0; r < prices.length; r++) {
      int group = demands.rows().get(r).group();
      prices[r] /= group != DemandRow.NO_GROUP && totals[group] > 0 ? totals[group] : 1;
    }
    return prices;
  }

  /** Returns the part of a level that matters. It is at least half of what one cell adds. */
  private double softness() {
    return Math.max(SHARPNESS, Math.min(0.3, 0.5 * levels.length / cells.length));
  }

  /**
   * Returns the factor on a limit's price. Powers fall in proportion to their price, so a budget
   * needs a gentler one than a floor, whose links only come and go.
   */
  private double urgency(DemandRow row, double level) {
    if (row.limit() == DemandRow.LimitKind.BUDGET) {
      return Math.max(1 / BUDGET_SWING, Math.min(BUDGET_SWING, row.reach(level) / row.reach(1)));
    }
    return Math.exp(Math.max(-SWING, Math.min(SWING, (1 - level) / softness() + 1)));
  }

  private Schedule schedule() {
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < table.slots(); n++) {
      slots.add(
          Arrays.stream(cells, n * cuts, (n + 1) * cuts)
              .filter(cell -> cell.pattern().links() > 0)
              .map(cell -> new Schedule.Share(cell.pattern(), 1.0 / cuts))
              .toList());
    }
    return new Schedule(slots);
  }
}
