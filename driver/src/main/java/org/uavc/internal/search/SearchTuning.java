package org.uavc.internal.search;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Variable;

/** The settings of the search, each with its reason: those of a step, then those of its effort. */
public final class SearchTuning {
  /** The starts and moves to leave out, by name, for measuring what each is worth. */
  public static final Set<String> WITHOUT =
      Set.of(System.getProperty("uavc.without", "").split(","));

  /**
   * What a unit of violation costs at least, when a step is judged: a little under a typical dual.
   */
  public static final double LEAST_PRICE = 0.5;

  /** The part of that price that is kept after a step which needed less. */
  public static final double KEPT_PRICE = 0.7;

  /** A step that leaves no more than this part of the violation is taken whatever it costs. */
  public static final double MENDED_PART = 0.6;

  /** What a unit of violation costs in a program, at first and at most. */
  public static final double FIRST_PENALTY = 30;

  public static final double LAST_PENALTY = 3e5;

  /**
   * A penalty eases again down to this many times the slots, since one row may bear a whole dual.
   */
  public static final double SAFE_PENALTY = 4;

  /**
   * An iterate that nearly holds is given up after so many programs in a row that could not mend
   * it.
   */
  public static final int DOUBTS = 3;

  /** A violation for each slot that is no more than the rows' own margins could explain. */
  public static final double MENDABLE = 1e-4;

  /**
   * A violation for each slot that, if it will not go away, may be the margins of rows that pinch.
   */
  public static final double PINCHED = 5e-4;

  /** An iterate with less violation than this for each slot is ranked with those that hold. */
  public static final double NEARLY = 0.03;

  /** A repair that leaves more than this part of the violation has stalled. */
  public static final double STILL_MENDING = 0.98;

  /** The steps in a row that may fail before a descent is stuck. */
  public static final int PATIENCE = 5;

  /**
   * A step that gains less than the first share of its promise has failed; the second is a success.
   */
  public static final double FAIR_SHARE = 0.1;

  public static final double GOOD_SHARE = 0.5;

  /** A model that promises no more than this many tolerances shows a stationary point. */
  public static final double STATIONARY = 2;

  /** The factor by which a stiffness or a penalty changes in one step. */
  public static final double STIFFENING = 4;

  /**
   * The part of the needed stiffness that a first failure brings, since the terms stiffen as well.
   */
  public static final double FIRST_STIFFENING = 0.2;

  /** A lower stiffness is not worth its cones. */
  public static final double LEAST_STIFFNESS = 1e-4;

  /**
   * The objective moves a restoring step by about the inverse of this, whose square is a margin.
   */
  public static final double RESTORING_STIFFNESS = 100;

  public static final double RESTORING_PENALTY = 1e4;
  public static final int RESTORING_STEPS = 8;

  /**
   * A step is solved to this part of what the last one promised, between the next two tolerances.
   */
  public static final double ACCURACY = 0.1;

  public static final double LOOSE_TOLERANCE = 1e-3;
  public static final double FINE_TOLERANCE = 1e-6;

  /** The tolerance of a plan's last step. */
  public static final double TIGHT_TOLERANCE = 1e-8;

  /**
   * Variables follow a step in up to so many rounds of so many steps, with new prices in each
   * round.
   */
  public static final int FOLLOWING_ROUNDS = 3;

  public static final int FOLLOWING_STEPS = 25;

  /**
   * A climb ends when it gains less than this part of what a step is expected to, within these two
   * bounds.
   */
  public static final double FOLLOWING_ACCURACY = 0.01;

  public static final double ROUGH_FOLLOWING = 1e-4;

  /**
   * Fresh arrays are tried after each step, until so many attempts in a row have gained nothing.
   */
  public static final int FRUITLESS_RENEWALS = 4;

  /** A slot's fresh arrays have found another optimum if they gain this part of a slot's worth. */
  public static final double RENEWING_GAIN = 5e-3;

  /** So many operations of a tape in one slot take as long as a unit of a solver's work. */
  public static final int SWEEPS_PER_WORK = 10;

  /** Flat models have no curvature of their own, so their steps keep this much stiffness. */
  public static final double FLAT_STIFFNESS = 0.01;

  /** A move's proposal gets so many rounds to catch up, and a candidate so many moves of a kind. */
  public static final int MOVE_ROUNDS = 3;

  public static final int MOST_MOVES = 24;

  /**
   * Work is the solver's iterations times its programs' entries; a second is about 1e7. This is the
   * work of a round of all starts together, up to which none is dropped for its rank alone.
   */
  public static final double ROUND_WORK = 1.5e6;

  /** Where no second start confirms the best, fields go on up to this work, and this many. */
  public static final double DOUBTFUL_WORK = 3e7;

  public static final int DOUBTFUL_FIELDS = 3;

  /**
   * Where so many starts end within the second part of the best, moves have not been seen to gain 1
   * %.
   */
  public static final int CONSENSUS = 3;

  public static final double CONSENSUS_GAP = 1e-3;

  /** A start that ends within this part of another confirms it. */
  public static final double CONFIRMING_GAP = 2e-3;

  /** The work after which a finalist tries no more moves. */
  public static final double MOVE_WORK = 1.2e7;

  /** The same where lattices are searched, of which one costs about that much. */
  public static final double ROUGH_MOVE_WORK = 5e7;

  /**
   * The starts whose choices are searched. A quarter of them drop out after each epoch, down to the
   * finalists.
   */
  public static final int WALKERS = 8;

  /** The work of all of them in one epoch, and in all epochs. */
  public static final double EPOCH_WORK = 8e6;

  public static final double CHOICE_WORK = 2.5e8;

  /**
   * Their search ends after this much fruitless work for each bit of choice, up to the second
   * amount.
   */
  public static final double FRUITLESS_WORK_PER_BIT = 2e6;

  public static final double FRUITLESS_CHOICE_WORK = 1e8;

  /** Choices within this part of the relaxation's value leave nothing to search for. */
  public static final double TIGHT_RELAXATION = 2e-3;

  /** A walker goes on from choices that are worse than its best by no more than this part. */
  public static final double TOLERATED_LOSS = 0.01;

  /** The part of its wins that a move forgets each time that it is tried. */
  public static final double FORGOTTEN_WINS = 0.1;

  /** An objective that one step shrinks to this part is taken to be on its way to 0. */
  public static final double VANISHED = 1e-3;

  /** Choices that gain less than this part are no better. */
  public static final double NO_GAIN = 1e-5;

  /** The steps of repair that a set of choices gets before the choices give way instead. */
  public static final int TRIAL_REPAIRS = 4;

  /** The work of writing a step or of measuring an iterate, for each term in each slot. */
  public static final int WORK_PER_TERM = 3;

  /** Up to so many bits of choice are searched as a tree, for up to this much work. */
  public static final int TREE_BITS = 22;

  public static final double TREE_WORK = 1.5e8;

  /**
   * The last rounds go on to this part of the tolerance, since a flat valley hides many small
   * gains.
   */
  public static final double COASTING = 0.3;

  /** Before the polish, descents stop at this many times the tolerance. */
  public static final double EARLY = 3;

  /** Or at this part of what rounding to whole slots will lose, if that is more. */
  public static final double PART_OF_ROUNDING = 0.03;

  /** The starts that are carried to the end. Two may round differently, and fill two cores. */
  public static final int FINALISTS = 2;

  /** A start that trails by this part on the coarse grid has never been seen to catch up. */
  public static final double HOPELESS_GAP = 0.02;

  /**
   * A coarse optimum that loses this part on the mission's own slots has used what only long ones
   * allow.
   */
  public static final double MISLEADING_GAP = 0.1;

  /** A start in the heats is hoped to gain at most this many times what its last round did. */
  public static final double HOPE = 5;

  /** A descent's pace falls to no less than this part in a round. */
  public static final double KEPT_PACE = 0.3;

  /** Without rounding, a finalist within this part of the best has found the same optimum. */
  public static final double SAME_OPTIMUM = 6e-4;

  /** The gap that a finalist may close, unless whole slots are so few that rounding is luck. */
  public static final double FINALIST_GAP = 0.005;

  /** Paths that stay within this many units of length of each other lead to the same plan. */
  public static final double TWIN_DISTANCE = 0.25;

  /** So do durations and variables that differ by no more than this part. */
  public static final double TWIN_PART = 0.03;

  /** The rounds in which a start's variables are fitted to its paths, before those may move. */
  public static final int FITTING_ROUNDS = 2;

  /** The steps of repair that a start gets in the first heat. */
  public static final int FIRST_REPAIRS = 8;

  /** The steps of repair, and the rounds of descent, in each later heat. */
  public static final int HEAT_REPAIRS = 10;

  public static final int HEAT_ROUNDS = 3;

  /** The heats before the finals, which are taken in longer spells. */
  public static final int SHORT_HEATS = 3;

  /** The steps of repair on a finer grid, and the rounds of a finalist on the coarse one. */
  public static final int FINAL_REPAIRS = 40;

  public static final int FINAL_ROUNDS = 60;

  /** The finalists take those rounds in turns of this many, and twins among them then merge. */
  public static final int FINAL_SPELL = 10;

  /** The rounds on each finer grid, where a start is already near its optimum. */
  public static final int REFINING_ROUNDS = 15;

  public static final int POLISH_ROUNDS = 20;

  /** The parts of the way back to its start that are tried for a plan that the verifier refuses. */
  public static final List<Double> RETREATS = List.of(1e-9, 1e-7, 1e-5, 1e-3);

  /** While no start holds, up to this many fields of starts are tried before giving up. */
  public static final int FIELDS = 8;

  /** No further field begins after so many solver iterations times slots times UAVs: some 20 s. */
  public static final long MOST_FRUITLESS_WORK = 2_000_000;

  /** Nor after this much work on lattices. */
  public static final double FRUITLESS_LATTICE_WORK = 2e8;

  /** Starts race on about this many slots, or up to the second number if the mission is long. */
  public static final int COARSE_SLOTS = 50;

  public static final int MOST_COARSE_SLOTS = 300;

  /** A lone UAV has no others to keep clear of or in step with, so fewer slots show its shape. */
  public static final int COARSE_SLOTS_ALONE = 30;

  /**
   * Among buildings or on a table, coarse slots show little of what a path meets. A fleet shares
   * these.
   */
  public static final int ROUGH_SLOTS = 200;

  /** In a coarse slot, no UAV flies more than this many altitudes. */
  public static final double COARSE_STRIDE = 2.5;

  /** Each grid has at least this many times the slots of the one before, but for the last. */
  public static final int GRID_RATIO = 4;

  /** A curve swings wide if straight lines between its states would deliver this part more. */
  public static final double WIDE_SWING = 0.02;

  /** Up to this many slots of all UAVs together, a whole field of starts takes under a second. */
  public static final int SMALL_GRID = 150;

  /** From this {@link #size}, a solve takes long enough to be worth avoiding. */
  public static final int LARGE_GRID = 1500;

  /**
   * A grid that gains less than this many tolerances on the one before shows that all is resolved.
   */
  public static final double RESOLVED_GAIN = 10;

  /** The parts of the time left that drawing starts, the heats, and the finalists' descent get. */
  public static final double DRAWING_TIME = 0.15;

  public static final double HEATS_TIME = 0.35;
  public static final double FINALISTS_TIME = 0.65;

  /** The part of the time left for simple plans once one holds, and for the schedule of each. */
  public static final double SIMPLE_TIME = 0.2;

  /** The part of the time left for a finer grid's descent, and the steps that must fit in it. */
  public static final double REFINING_TIME = 0.55;

  public static final int LEAST_REFINING_STEPS = 6;

  /**
   * The race leaves the polish the time of two steps on the mission's grid, up to so many of its
   * own.
   */
  public static final int FINISHING_STEPS = 10;

  /** A long search turns its best iterate into a plan this often, in seconds, if that is cheap. */
  public static final double CHECKPOINT_SECONDS = 1.5;

  /** Mending what a descent has left broken takes as long as so many of its rounds. */
  public static final double RESTORING_ROUNDS = 3.5;

  /** Without a time limit the first comes after so many seconds, when most searches have ended. */
  public static final double FIRST_CHECKPOINT = 5;

  /** It spends no more than this part of its time on that. */
  public static final double CHECKPOINT_TIME = 0.08;

  /** How often a coarse iterate backs off from the limits that it breaks on the mission's slots. */
  public static final int BACK_OFFS = 4;

  /** The steps of repair after each. */
  public static final int BACK_OFF_STEPS = 3;

  /** Making a plan and writing its files takes about this many times as long as verifying it. */
  public static final double FINISHING_COST = 5;

  /** So many seconds of that may come after the limit, which leaves short limits some use. */
  public static final double HARMLESS_OVERRUN = 0.3;

  /** The seconds that a search gets to hand in its last plan, and to say why it has none. */
  public static final double GRACE_SECONDS = 0.2;

  public static final double GRACE_SECONDS_WITHOUT_PLAN = 1;

  private SearchTuning() {}

  /**
   * Returns the first heat's rounds. Formulas, and links that interfere, need a second to show
   * their worth.
   */
  public static int firstRounds(Mission mission, boolean predictable) {
    return !predictable || (mission.hasLinks() && mission.fleetSharesBand()) ? 2 : 1;
  }

  /**
   * Returns how costly a step is, in slots of one UAV. A station costs as much, and so do two
   * variables.
   */
  public static int size(Mission mission) {
    long variables = mission.variables().stream().filter(Variable::perSlot).count();
    return Ints.saturatedCast(
        mission.fleetSlots() + mission.stations().size() + variables * mission.slots() / 2);
  }

  /** Returns the number of starts in a field, unless the user sets it. */
  public static int starts(Mission mission, boolean rough) {
    int size = size(mission);
    // Zones leave several ways around them, and so more local optima.
    int many = mission.all(Constraint.Outside.class).isEmpty() || rough ? 8 : 12;
    // A lattice finds the way around them, but costs as much again for each UAV.
    many = rough ? Ints.constrainToRange(2 * many / mission.uavs().size(), 4, many) : many;
    return size <= 1000 ? many : size < LARGE_GRID ? many / 2 : 2;
  }
}
