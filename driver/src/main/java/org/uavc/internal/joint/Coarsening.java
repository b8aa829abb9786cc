package org.uavc.internal.joint;

import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.start.Starts;

/**
 * Chooses the coarser time grids of a mission, and states it on them. Times move to the nearest
 * state, so such a mission is a guide and no more.
 */
final class Coarsening {
  /** A coarse grid may have from this part of the slots wished for, up to the second part. */
  private static final double FEWEST = 0.8;

  private static final double MOST = 1.35;

  private Coarsening() {}

  /**
   * Returns the numbers of slots to work through, in rising order and ending with the mission's.
   */
  static List<Integer> ladder(Mission mission) {
    int own = mission.slots();
    int coarsest = countsSlots(mission) ? own : coarsest(mission);
    List<Integer> ladder = new ArrayList<>();
    for (int slots = coarsest; slots * 3 <= own * 2; slots = finer(slots, own)) {
      ladder.add(slots);
    }
    ladder.add(own);
    return ladder;
  }

  /**
   * Splitting slots evenly keeps the very curve, so a divisor is best, and best of all is one on
   * whose states all of the mission's times fall.
   */
  private static int coarsest(Mission mission) {
    int needed = needed(mission);
    int own = mission.slots();
    int common = commonDivisorOfTimes(mission);
    return IntStream.rangeClosed((int) (FEWEST * needed), (int) (MOST * needed))
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(
                    slots -> own % slots != 0 ? 2 : common % (own / slots) != 0 ? 1 : 0)
                .thenComparingInt(slots -> Math.abs(slots - needed)))
        .orElseThrow();
  }

  /**
   * A value one slot earlier means something else in longer slots, unless it is a running total. So
   * does data for each slot, and so do events.
   */
  private static boolean countsSlots(Mission mission) {
    return mission.variables().stream().anyMatch(Variable::isEvent)
        || Formula.inOrder(mission.roots()).stream()
            .anyMatch(
                part ->
                    (part.operation() instanceof Operation.Previous && !isTotal(part.argument(0)))
                        || (part.operation() instanceof Operation.Read read
                            && read.quantity() instanceof PlanQuantity.Given));
  }

  private static boolean isTotal(Formula formula) {
    return formula.operation() instanceof Operation.Running
        || (formula.operation() instanceof Operation.Sum
            && formula.arguments().stream().allMatch(Coarsening::isTotal));
  }

  private static int needed(Mission mission) {
    Horizon horizon = mission.horizon();
    double duration = Math.sqrt(horizon.shortest() * horizon.longest());
    // In long slots a path could step from one patch of light to the next.
    double slots =
        mission.isRough()
            ? (double) SearchTuning.ROUGH_SLOTS / Math.min(3, mission.uavs().size())
            : 0;
    for (int m = 0; m < mission.uavs().size(); m++) {
      Uav uav = mission.uavs().get(m);
      slots =
          Math.max(
              slots,
              duration
                  * uav.topSpeed()
                  / (SearchTuning.COARSE_STRIDE * Math.sqrt(uav.lowest() * uav.highest())));
      // Between speed limits that lie close together a UAV turns only a little in each slot.
      double sharpest = Starts.sharpestTurn(mission, m);
      slots = Math.max(slots, sharpest > 0 ? 8 * Math.PI / sharpest : 0);
    }
    return (int)
        Doubles.constrainToRange(
            Math.ceil(slots),
            mission.uavs().size() == 1
                ? SearchTuning.COARSE_SLOTS_ALONE
                : SearchTuning.COARSE_SLOTS,
            SearchTuning.MOST_COARSE_SLOTS);
  }

  private static int commonDivisorOfTimes(Mission mission) {
    List<Window> windows = new ArrayList<>();
    UnaryOperator<Window> record =
        window -> {
          windows.add(window);
          return window;
        };
    mission.constraints().forEach(constraint -> constraint.retimed(record));
    return windows.stream()
        .flatMapToInt(window -> IntStream.of(window.first(), window.last()))
        .reduce(mission.slots(), IntMath::gcd);
  }

  private static int finer(int slots, int own) {
    int ratio = SearchTuning.GRID_RATIO;
    int next =
        slots
            * IntStream.range(ratio, 2 * ratio)
                .filter(factor -> own % (slots * factor) == 0)
                .findFirst()
                .orElse(ratio);
    return next * 2 > own || own <= SearchTuning.MOST_COARSE_SLOTS ? own : next;
  }

  /** Returns a mission on fewer slots. */
  static Mission to(int slots, Mission mission) {
    double ratio = (double) slots / mission.slots();
    UnaryOperator<Window> move =
        fine -> {
          int first = (int) Math.round(fine.first() * ratio);
          int last = (int) Math.round(fine.last() * ratio);
          // A window that had slots keeps one, so that a floor over it still means something.
          return first < last || fine.slots() == 0
              ? new Window(first, last)
              : new Window(Math.min(first, slots - 1), Math.min(first + 1, slots));
        };
    return mission
        .with(mission.horizon().divided(slots))
        .with(mission.constraints().stream().map(constraint -> constraint.retimed(move)).toList());
  }
}
