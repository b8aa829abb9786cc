package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.radio.RadioModel;

/**
 * What a schedule is asked for, as rows that are linear in the links' rates, and a reward for each
 * station's rate. A row's level is its station's average rate over its window, over its target.
 *
 * <p>An energy goal asks nothing of the schedule but its floors. The schedule then raises them all
 * as far as it can, which leaves the paths the most room to save.
 */
public final class Demands {
  /** The weight of the mean beside the worst fair row. */
  private static final double MEAN_WEIGHT = 1e-3;

  /**
   * One station's service over a window.
   *
   * @param fair whether the schedule maximises the least level among such rows
   * @param floor whether the level must reach 1
   */
  public record Row(
      int station, Window window, double target, boolean fair, boolean floor, Span span) {
    /** Returns the level that one slot at 1 bps/Hz adds. */
    public double step() {
      return 1 / (target * window.slots());
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final double[] rewards;
  private final int[][] rowsOf;

  public Demands(Model model) {
    Mission mission = model.mission();
    int slots = mission.slots();
    int stations = mission.stations().size();
    boolean saving = mission.goal().minimizes();
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      if (floor.limit() > 0) {
        rows.add(
            new Row(floor.station(), floor.window(), floor.limit(), saving, true, floor.span()));
      }
    }
    boolean fair = mission.goal() == Goal.MAX_MIN_RATE || (saving && rows.isEmpty());
    double weights = mission.stations().stream().mapToDouble(Station::weight).sum();
    double overhead = overheadRate(model);
    rewards = new double[stations];
    for (int k = 0; k < stations; k++) {
      double weight = mission.stations().get(k).weight();
      if (fair) {
        rows.add(
            new Row(
                k, mission.whole(), overhead * weight / weights, true, false, mission.goalSpan()));
      } else if (!saving) {
        rewards[k] =
            (mission.goal() == Goal.MAX_SUM_RATE ? weight * stations / weights : 1)
                / (overhead * slots);
      }
    }
    List<List<Integer>> byStation =
        Stream.<List<Integer>>generate(ArrayList::new).limit(stations).toList();
    for (int r = 0; r < rows.size(); r++) {
      byStation.get(rows.get(r).station()).add(r);
    }
    rowsOf =
        byStation.stream()
            .map(list -> list.stream().mapToInt(r -> r).toArray())
            .toArray(int[][]::new);
  }

  /** Returns the best rate of one link, which sets the scale of all rates. */
  private static double overheadRate(Model model) {
    Mission mission = model.mission();
    Vec above = mission.stations().get(0).position();
    double best =
        IntStream.range(0, mission.uavs().size())
            .mapToDouble(m -> mission.uavs().get(m).maxPower() * model.radio().gain(m, above, 0))
            .max()
            .orElseThrow();
    return best > 0 ? RadioModel.capacity(best) : 1;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Returns the indices of a station's rows. Nobody may write to the array. */
  public int[] rowsOf(int station) {
    return rowsOf[station];
  }

  /** Returns what a unit of a row's level is worth, apart from being the worst or a floor. */
  public double bonus(Row row) {
    return row.fair() ? (row.floor() ? 50 * MEAN_WEIGHT : MEAN_WEIGHT) / rows.size() : 0;
  }

  /** Returns what one slot at 1 bps/Hz is worth to the objective itself. */
  public double reward(int station) {
    return rewards[station];
  }

  /**
   * Returns what 1 bps/Hz in a slot is worth at each station, given a price per level of each row.
   */
  public double[] values(int slot, double[] prices) {
    double[] values = rewards.clone();
    for (int r = 0; r < prices.length; r++) {
      Row row = rows.get(r);
      if (row.window().hasSlot(slot)) {
        values[row.station()] += (prices[r] + bonus(row)) * row.step();
      }
    }
    return values;
  }

  /** Returns each row's level at an iterate. */
  public double[] levels(Iterate at) {
    return rows.stream()
        .mapToDouble(row -> at.rate(row.station(), row.window()) / row.target())
        .toArray();
  }
}
