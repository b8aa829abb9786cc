package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

/**
 * The LP over time shares of patterns under fixed paths, with the way back from its solution. A
 * pattern's rates are constants, so the program is exact. Rows are scaled by the number of slots.
 */
public final class ScheduleProgram {
  /** The level that floors aim for, so that they still hold once slivers are dropped. */
  private static final double FLOOR_LEVEL = 1 + 5 * LimitWriter.MARGIN;

  /** What a floor's shortfall costs, where the objective is about 1. */
  private static final double SHORTFALL_COST = 100;

  /** A nudge toward the shares held now. Without it, tied patterns would all get a sliver. */
  private static final double HABIT = 1e-4;

  private final List<List<Column>> columns;
  private final ConicProgram program;
  private final int[] fairRows;
  private final int[] floorRows;

  public ScheduleProgram(Mission mission, Demands demands, List<List<Column>> columns) {
    // Pricing goes on adding to the lists, and a solution is read by position.
    this.columns = columns.stream().map(List::copyOf).toList();
    ProgramBuilder builder = new ProgramBuilder();
    List<Demands.Row> rows = demands.rows();
    List<Affine.Sum> levels = Stream.generate(Affine.Sum::new).limit(rows.size()).toList();
    Affine.Sum gain = new Affine.Sum();
    int slots = mission.slots();
    builder.block("each slot is shared among its patterns", ConvexStep.origin(mission.goalSpan()));
    for (int n = 0; n < slots; n++) {
      Affine.Sum free = new Affine.Sum();
      free.add(1);
      for (Column column : columns.get(n)) {
        Affine share = builder.variable("share");
        builder.nonNegative(share);
        free.add(-1, share);
        gain.add(HABIT * column.held(), share);
        for (int link = 0; link < column.rates().length; link++) {
          int station = column.pattern().station()[link];
          double rate = slots * column.rates()[link];
          gain.add(rate * demands.reward(station), share);
          for (int r : demands.rowsOf(station)) {
            if (rows.get(r).window().hasSlot(n)) {
              levels.get(r).add(rate * rows.get(r).step(), share);
            }
          }
        }
      }
      builder.nonNegative(free.total());
    }
    fairRows = new int[rows.size()];
    floorRows = new int[rows.size()];
    Affine worst =
        rows.stream().anyMatch(Demands.Row::fair)
            ? builder.variable("worst").times(slots)
            : Affine.ZERO;
    gain.add(1, worst);
    for (int r = 0; r < rows.size(); r++) {
      Demands.Row row = rows.get(r);
      Affine level = levels.get(r).total();
      builder.block(
          mission.stations().get(row.station()).name() + (row.floor() ? ": rate floor" : ": rate"),
          ConvexStep.origin(row.span()));
      gain.add(demands.bonus(row), level);
      fairRows[r] = row.fair() ? builder.nonNegative(level.minus(worst)) : -1;
      floorRows[r] = -1;
      if (row.floor()) {
        Affine shortfall = builder.variable("shortfall");
        builder.nonNegative(shortfall);
        floorRows[r] = builder.nonNegative(level.plus(shortfall).plus(-slots * FLOOR_LEVEL));
        gain.add(-SHORTFALL_COST, shortfall);
      }
    }
    builder.minimize(gain.total().times(-1));
    program = builder.build();
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the price of a unit of each row's level, from a solution's duals. */
  public double[] prices(double[] z) {
    double[] prices = new double[fairRows.length];
    Arrays.setAll(
        prices,
        r ->
            Math.max(
                0,
                (fairRows[r] < 0 ? 0 : z[fairRows[r]]) + (floorRows[r] < 0 ? 0 : z[floorRows[r]])));
    return prices;
  }

  /** Returns a solution's schedule, with shares below a sliver handed to the rest of their slot. */
  public Schedule read(double[] x, double sliver) {
    List<List<Schedule.Share>> slots = new ArrayList<>();
    int first = 0;
    for (List<Column> offered : columns) {
      double kept =
          Arrays.stream(x, first, first + offered.size()).filter(part -> part >= sliver).sum();
      List<Schedule.Share> shares = new ArrayList<>();
      for (int j = 0; j < offered.size(); j++) {
        if (x[first + j] >= sliver) {
          shares.add(new Schedule.Share(offered.get(j).pattern(), x[first + j] / kept));
        }
      }
      slots.add(shares);
      first += offered.size();
    }
    return new Schedule(slots);
  }
}
