package org.uavc.internal.joint;

import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;

/** The constants that decide how much effort the search spends, and where. */
final class SearchTuning {
  /** Before the polish, descents stop at this many times the tolerance. */
  static final double EARLY = 3;

  /** The starts that are carried to the end. Two may round differently, and fill two cores. */
  static final int FINALISTS = 2;

  /** A start that trails by this part on the coarse grid has never been seen to catch up. */
  static final double HOPELESS_GAP = 0.02;

  /** A start in the heats is hoped to gain at most this many times what its last round did. */
  static final double HOPE = 5;

  /** Without rounding, a finalist within this part of the best has found the same optimum. */
  static final double SAME_OPTIMUM = 6e-4;

  /** The gap that a finalist may close, unless whole slots are so few that rounding is luck. */
  static final double FINALIST_GAP = 0.005;

  /** Paths that stay within this many units of length of each other lead to the same plan. */
  static final double TWIN_DISTANCE = 0.25;

  /** The steps of repair that a start gets in the first heat. */
  static final int FIRST_REPAIRS = 8;

  /** The steps of repair, and the rounds of descent, in each later heat. */
  static final int HEAT_REPAIRS = 10;

  static final int HEAT_ROUNDS = 3;

  /** The same for a finalist on the coarse grid. */
  static final int FINAL_REPAIRS = 40;

  static final int FINAL_ROUNDS = 60;

  /** The finalists take those rounds in turns of this many, and twins among them then merge. */
  static final int FINAL_SPELL = 10;

  /** The starts from which the least margin of hard floors is maximised. */
  static final int MARGIN_STARTS = 4;

  /** The rounds on each finer grid, where a start is already near its optimum. */
  static final int REFINING_ROUNDS = 15;

  static final int POLISH_ROUNDS = 20;

  /**
   * How far the best plan's pace is evened out in turn. Overdoing it shifts a slot that was close.
   */
  static final List<Double> PACINGS = List.of(1.0, 2.0, 1.5);

  /** The parts of the way back to its start that are tried for a plan that the verifier refuses. */
  static final List<Double> RETREATS = List.of(1e-9, 1e-7, 1e-5, 1e-3);

  /** While no start holds, up to this many fields of starts are tried before giving up. */
  static final int FIELDS = 8;

  /** No further field begins after so many solver iterations times slots times UAVs: some 20 s. */
  static final long MOST_FRUITLESS_WORK = 2_000_000;

  /** Starts race on about this many slots, or up to the second number if the mission is long. */
  static final int COARSE_SLOTS = 50;

  static final int MOST_COARSE_SLOTS = 300;

  /** A lone UAV has no others to keep clear of or in step with, so fewer slots show its shape. */
  static final int COARSE_SLOTS_ALONE = 30;

  /** In a coarse slot, no UAV flies more than this many altitudes. */
  static final double COARSE_STRIDE = 2.5;

  /** Each grid has at least this many times the slots of the one before, but for the last. */
  static final int GRID_RATIO = 4;

  /** A curve swings wide if straight lines between its states would deliver this part more. */
  static final double WIDE_SWING = 0.02;

  /** Up to this many slots of all UAVs together, a whole field of starts takes under a second. */
  static final int SMALL_GRID = 150;

  /** From this many slots of all UAVs together, a solve takes long enough to be worth avoiding. */
  static final int LARGE_GRID = 1500;

  /**
   * A grid that gains less than this many tolerances on the one before shows that all is resolved.
   */
  static final double RESOLVED_GAIN = 10;

  /** The parts of the time left that drawing starts, the heats, and the finalists' descent get. */
  static final double DRAWING_TIME = 0.1;

  static final double HEATS_TIME = 0.35;
  static final double FINALISTS_TIME = 0.65;

  /** The part of the time left for simple plans once one holds, and for the schedule of each. */
  static final double SIMPLE_TIME = 0.2;

  /** The part of the time left for a finer grid's descent, and the steps that must fit in it. */
  static final double REFINING_TIME = 0.55;

  static final int LEAST_REFINING_STEPS = 6;

  /**
   * The race leaves the polish the time of a step on the mission's grid, up to so many of its own.
   */
  static final int FINISHING_STEPS = 6;

  /** A long search turns its best iterate into a plan this often, in seconds, if that is cheap. */
  static final double CHECKPOINT_SECONDS = 1.5;

  /** It spends no more than this part of its time on that. */
  static final double CHECKPOINT_TIME = 0.08;

  /** How often a coarse iterate backs off from the limits that it breaks on the mission's slots. */
  static final int BACK_OFFS = 4;

  /** The steps of repair after each. */
  static final int BACK_OFF_STEPS = 3;

  /** Making a plan and writing its files takes about this many times as long as verifying it. */
  static final double FINISHING_COST = 5;

  /** So many seconds of that may come after the limit, which leaves short limits some use. */
  static final double HARMLESS_OVERRUN = 0.3;

  /** The seconds that a search gets to hand in its last plan, and to say why it has none. */
  static final double GRACE_SECONDS = 0.2;

  static final double GRACE_SECONDS_WITHOUT_PLAN = 1;

  private SearchTuning() {}

  /** Returns the first heat's rounds. Links that interfere need a second to show their worth. */
  static int firstRounds(Mission mission) {
    return mission.hasLinks() && mission.fleetSharesBand() ? 2 : 1;
  }

  /** Returns the number of starts in a field, unless the user sets it. */
  static int starts(Mission mission) {
    int size = mission.fleetSlots();
    // Zones leave several ways around them, and so more local optima.
    int many = mission.all(Constraint.Outside.class).isEmpty() ? 8 : 12;
    return size <= 1000 ? many : size <= 1600 ? many / 2 : 2;
  }
}
