package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

/**
 * The LP over time shares of patterns under fixed paths, with the way back from its solution. A
 * pattern's rates and powers are constants, so the program is as exact as its {@link Demands}. Rows
 * are scaled by the number of slots. The shares are its first variables, column by column.
 */
public final class ScheduleProgram {
  /** What a limit's shortfall costs, where the gain is about 1. */
  public static final double SHORTFALL_COST = 100;

  /** The margin that limits aim for, so that they still hold once slivers are dropped. */
  private static final double MARGIN = 5 * LimitWriter.MARGIN;

  /** A nudge toward the shares held now. Without it, tied patterns would all get a sliver. */
  private static final double HABIT = 1e-4;

  /**
   * While limits are missed they would take all the time. The pieces of the gain then keep this
   * part of it, because a step cannot raise the rate of a station that has no link.
   */
  private static final double FOOTHOLD = 3e-3;

  private final Demands demands;
  private final List<List<Column>> columns;
  private final ConicProgram program;
  private final int shares;
  private final int[] pieceRows;
  private final int[] limitRows;

  public ScheduleProgram(Mission mission, Demands demands, List<List<Column>> columns) {
    this.demands = demands;
    // Pricing goes on adding to the lists, and a solution is read by position.
    this.columns = columns.stream().map(List::copyOf).toList();
    ProgramBuilder builder = new ProgramBuilder();
    List<DemandRow> rows = demands.rows();
    List<Affine.Sum> levels = Stream.generate(Affine.Sum::new).limit(rows.size()).toList();
    Affine.Sum gain = new Affine.Sum();
    int slots = mission.slots();
    builder.block("each slot is shared among its patterns", ConvexStep.origin(mission.goalSpan()));
    for (List<Column> offered : columns) {
      Affine.Sum free = new Affine.Sum();
      free.add(1);
      for (Column column : offered) {
        Affine share = builder.variable("share");
        builder.nonNegative(share);
        free.add(-1, share);
        gain.add(HABIT * column.held() + slots * column.reward(), share);
        for (int i = 0; i < column.rows().length; i++) {
          levels.get(column.rows()[i]).add(slots * column.amounts()[i], share);
        }
      }
      builder.nonNegative(free.total());
    }
    shares = builder.variables();
    pieceRows = new int[rows.size()];
    limitRows = new int[rows.size()];
    List<Affine> least =
        Stream.generate(() -> builder.variable("worst").times(slots))
            .limit(demands.groups())
            .toList();
    least.forEach(worst -> gain.add(1, worst));
    double[] footholds =
        demands.shortfall(demands.levels()) > LimitWriter.MARGIN
            ? footholds()
            : new double[rows.size()];
    for (int r = 0; r < rows.size(); r++) {
      DemandRow row = rows.get(r);
      Affine level = levels.get(r).total().plus(slots * row.level().constant());
      builder.block(row.label(), ConvexStep.origin(row.span()));
      gain.add(demands.bonus(r), level);
      pieceRows[r] = row.isPiece() ? builder.nonNegative(level.minus(least.get(row.group()))) : -1;
      limitRows[r] = -1;
      if (row.isLimit() || footholds[r] > 0) {
        double aim = row.isLimit() ? row.aim(MARGIN) : row.level().constant() + footholds[r];
        Affine shortfall = builder.variable("shortfall");
        builder.nonNegative(shortfall);
        limitRows[r] = builder.nonNegative(level.plus(shortfall).plus(-slots * aim));
        gain.add(
            -SHORTFALL_COST / (row.isLimit() ? 1 : Math.max(FOOTHOLD, footholds[r])), shortfall);
      }
    }
    builder.minimize(gain.total().times(-1));
    program = builder.build();
  }

  /**
   * Returns what each piece gains from its part of the foothold, if that is spent where it is best.
   */
  private double[] footholds() {
    List<DemandRow> rows = demands.rows();
    double slots = FOOTHOLD * columns.size() / rows.stream().filter(DemandRow::isPiece).count();
    double[] footholds = new double[rows.size()];
    for (List<Column> offered : columns) {
      for (Column column : offered) {
        for (int i = 0; i < column.rows().length; i++) {
          int r = column.rows()[i];
          if (!rows.get(r).isLimit() && !rows.get(r).level().falls()) {
            footholds[r] = Math.max(footholds[r], slots * column.amounts()[i]);
          }
        }
      }
    }
    return footholds;
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the price of a unit of each row's level, from a solution's duals. */
  public double[] prices(double[] z) {
    double[] prices = new double[pieceRows.length];
    Arrays.setAll(prices, r -> Math.max(0, dual(z, pieceRows[r]) + dual(z, limitRows[r])));
    return prices;
  }

  private static double dual(double[] z, int row) {
    return row < 0 ? 0 : z[row];
  }

  /**
   * Returns a solution's shares without those below a sliver. The rest of their slot takes their
   * time, and its idle time too unless silence can be worth something.
   */
  public double[] parts(double[] x, double sliver) {
    boolean thrifty = demands.isThrifty();
    double[] parts = new double[shares];
    int first = 0;
    for (List<Column> offered : columns) {
      int end = first + offered.size();
      double kept = 0;
      for (int j = first; j < end; j++) {
        parts[j] = x[j] >= sliver ? x[j] : 0;
        kept += parts[j];
      }
      for (int j = first; j < end && kept > (thrifty ? 1 - sliver : 0); j++) {
        parts[j] /= kept;
      }
      first = end;
    }
    return parts;
  }

  /** Returns the shares that lie a fraction of the way from those held now to others. */
  public double[] toward(double[] parts, double fraction) {
    double[] mixed = columns.stream().flatMap(List::stream).mapToDouble(Column::held).toArray();
    Arrays.setAll(mixed, j -> mixed[j] + fraction * (parts[j] - mixed[j]));
    return mixed;
  }

  /** Adds to each row's level what some shares deliver, and returns their reward. */
  public double deliver(double[] parts, double[] levels) {
    double reward = 0;
    int j = 0;
    for (List<Column> offered : columns) {
      for (Column column : offered) {
        column.addTo(levels, parts[j]);
        reward += parts[j++] * column.reward();
      }
    }
    return reward;
  }

  /** Returns the schedule with the given shares. */
  public Schedule schedule(double[] parts) {
    boolean merging = demands.isThrifty() && demands.wantsOnlyMoreRate();
    List<List<Schedule.Share>> slots = new ArrayList<>();
    int j = 0;
    for (List<Column> offered : columns) {
      List<Schedule.Share> slot = new ArrayList<>();
      for (Column column : offered) {
        double part = parts[j++];
        if (part > 0 && !(merging && merges(slot, column.pattern(), part))) {
          slot.add(new Schedule.Share(column.pattern(), part));
        }
      }
      slots.add(slot);
    }
    return new Schedule(slots);
  }

  /**
   * Joins a lone link with the same link at another power, if the slot has it. The rate is concave
   * in the power, so their mean power delivers more for the same energy.
   */
  private static boolean merges(List<Schedule.Share> slot, LinkPattern pattern, double part) {
    for (int s = 0; pattern.links() == 1 && s < slot.size(); s++) {
      Schedule.Share twin = slot.get(s);
      if (twin.pattern().hasLinksOf(pattern)) {
        double both = twin.part() + part;
        double power = twin.pattern().power()[0];
        double[] mean = {power + part / both * (pattern.power()[0] - power)};
        slot.set(s, new Schedule.Share(pattern.withPower(mean), both > 1 - 1e-12 ? 1 : both));
        return true;
      }
    }
    return false;
  }
}
