package org.uavc.internal.choice;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.LiveValues;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.mission.Constraint;

/**
 * Rounds and improves choices while all else is held, by simulated annealing.
 *
 * <p>A <em>firm</em> choice keeps every limit that it can. A <em>hopeful</em> one may break those
 * that paths and continuous variables could mend, at prices that are drawn anew each time. It
 * belongs to one thread.
 */
public final class Chooser {
  /** The changes that an annealing tries for each cell, and at least. */
  private static final int SWEEPS = 8;

  private static final int LEAST_CHANGES = 200;

  /** The changes that show what one usually does to the objective. */
  private static final int SAMPLES = 40;

  /** The neighbours among which the best is taken. */
  private static final int NEIGHBOURS = 150;

  /** An annealing cools to this part of its first temperature. */
  static final double COOLED = 0.02;

  /** The price of limits at first, and the factors by which it learns and may drift. */
  private static final double FIRST_CAUTION = 6;

  private static final double LEARNING = 1.25;
  private static final double DRIFT = 100;

  /** A smaller gain is rounding. */
  private static final double NO_GAIN = 1e-9;

  private final ChoiceSpace space;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private long work;

  /** What a limit costs for each e-fold of its miss, in usual changes of the objective. */
  private double caution = FIRST_CAUTION;

  public Chooser(ChoiceSpace space, SplittableRandom random, BooleanSupplier stop) {
    this.space = space;
    this.random = random;
    this.stop = stop;
  }

  /** Returns an iterate with discrete values, as a plan must have them. */
  public static Iterate discrete(Iterate at, BooleanSupplier stop) {
    return at.model().hasOpenChoices()
        ? new Chooser(new ChoiceSpace(at.model()), new SplittableRandom(0), stop).firm(at)
        : at;
  }

  public ChoiceSpace space() {
    return space;
  }

  /** Returns the values that it has worked out since it was last asked. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Returns the best choices near an iterate's that hold as things stand. Its own may be relaxed.
   */
  public Iterate firm(Iterate at) {
    Board board = rounded(at, Board.Mode.FIRM, GoalLowering.MEAN_WEIGHT);
    return annealed(board, between(0.03, 0.3) * usualChange(board));
  }

  /** The same for choices that count on the rest to follow them. */
  public Iterate hopeful(Iterate at) {
    return hopeful(at, 1);
  }

  /** The same at so many times the usual prices. */
  public Iterate hopeful(Iterate at, double dearer) {
    Board board = rounded(at, Board.Mode.HOPEFUL, between(0.01, 0.7));
    return annealed(board, between(0.03, 1) * priceAtRandom(board, dearer));
  }

  /** Hears whether hopeful choices asked too much, or else too little. */
  public void learn(boolean tooMuch) {
    caution =
        Doubles.constrainToRange(
            tooMuch ? caution * LEARNING : caution / LEARNING,
            FIRST_CAUTION / DRIFT,
            FIRST_CAUTION * DRIFT);
  }

  /** Returns choices and paths that have been annealed together, by {@link Drags}. */
  public Iterate dragged(Iterate at) {
    Board board = rounded(at, Board.Mode.DRAGGED, between(0.01, 0.3));
    double unit = usualChange(board);
    double budget = between(2e6, 8e6);
    new Drags(board, random).anneal(unit * between(0.1, 1.5), unit * between(2, 8), budget, stop);
    work += (long) budget;
    return board.iterate(board.choices());
  }

  /**
   * Returns the most hopeful choices that are one change from an iterate's, and not among some
   * keys.
   */
  public Optional<Iterate> neighbour(Iterate at, Set<Long> tried) {
    Board board = new Board(space, at, space.nearest(at), Board.Mode.HOPEFUL, between(0.01, 0.7));
    priceAtRandom(board, 1);
    Changes changes = new Changes(board, random);
    LiveValues live = board.live();
    double loss = board.loss();
    boolean foreseen = space.decides(at.mission().objective().formula());
    double least = Double.POSITIVE_INFINITY;
    int[] best = null;
    for (int i = 0; i < NEIGHBOURS && changes.count() > 0; i++) {
      if (changes.any() < least
          && !tried.contains(board.key())
          && !(foreseen && board.loss() > loss + NO_GAIN && i > 0)
          && board.keepsRules()) {
        least = live.total();
        best = board.choices();
      }
      live.back(0);
    }
    work += live.work();
    return Optional.ofNullable(best).map(board::iterate);
  }

  /** Returns whether an iterate's choices keep the limits that they alone decide. */
  public boolean keepsRules(Iterate at) {
    return space.model().mission().all(Constraint.Comparison.class).stream()
            .noneMatch(line -> space.decides(line.left()) && space.decides(line.right()))
        || new Board(space, at, space.nearest(at), Board.Mode.FIRM, 0).keepsRules();
  }

  /**
   * Goes through the slots, and carries what each variable's rounding leaves over into the next, as
   * the built-in schedule's rounding does. The cell that is owed most chooses first.
   */
  private Board rounded(Iterate at, Board.Mode mode, double evenness) {
    List<ChoiceSpace.Cell> cells = space.cells();
    double[] relaxed = cells.stream().mapToDouble(cell -> space.position(at, cell)).toArray();
    int[] start = space.nearest(at);
    ListMultimap<Integer, Integer> undecided = MultimapBuilder.treeKeys().arrayListValues().build();
    for (int c = 0; c < start.length; c++) {
      if (!space.variable(cells.get(c)).isComplex() && Math.abs(relaxed[c] - start[c]) > NO_GAIN) {
        start[c] = (int) relaxed[c];
        undecided.put(cells.get(c).slot(), c);
      }
    }
    Board rules =
        new Board(space, at, start, undecided.isEmpty() ? mode : Board.Mode.HOPEFUL, evenness);
    double[] owed = new double[at.variables().size()];
    for (Collection<Integer> inSlot : undecided.asMap().values()) {
      inSlot.forEach(c -> owed[cells.get(c).variable()] += relaxed[c] - start[c]);
      for (int c :
          inSlot.stream()
              .sorted(Comparator.comparingDouble(it -> -owed[cells.get(it).variable()]))
              .toList()) {
        double before = rules.live().total() - rules.loss();
        rules.set(c, start[c] + 1);
        double broken = rules.live().total() - rules.loss() - before;
        if (Math.abs(broken) > 1 ? broken < 0 : owed[cells.get(c).variable()] >= 0.5) {
          owed[cells.get(c).variable()]--;
          rules.live().keep();
        }
        rules.live().back(0);
      }
    }
    return undecided.isEmpty() || mode == Board.Mode.HOPEFUL
        ? rules
        : new Board(space, at, rules.choices(), mode, evenness);
  }

  private Iterate annealed(Board board, double hottest) {
    Changes changes = new Changes(board, random);
    LiveValues live = board.live();
    int count = changes.count() == 0 ? 0 : Math.max(LEAST_CHANGES, SWEEPS * changes.count());
    double least = live.total();
    live.keep();
    for (int i = 0; i < count && (i % LEAST_CHANGES > 0 || !stop.getAsBoolean()); i++) {
      double before = live.total();
      int mark = live.mark();
      if (changes.any() - before
          > hottest * Math.pow(COOLED, (double) i / count) * random.nextExponential()) {
        live.back(mark);
      } else if (live.total() < least - NO_GAIN) {
        least = live.total();
        live.keep();
      }
    }
    live.back(0);
    work += live.work();
    return board.iterate(board.choices());
  }

  /** Returns what a change usually does to the objective, which is the unit of the prices. */
  private double priceAtRandom(Board board, double dearer) {
    double unit = usualChange(board);
    double level = unit * dearer * caution * between(0.4, 2.5);
    Map<Span, Double> prices = new HashMap<>();
    board.price(
        line -> prices.computeIfAbsent(line, key -> level * between(0.3, 3)),
        random.nextBoolean() ? 0 : unit * between(0.05, 3));
    return unit;
  }

  private double usualChange(Board board) {
    Changes changes = new Changes(board, random);
    board.live().keep();
    double before = board.loss();
    double[] sizes = new double[changes.count() == 0 ? 0 : SAMPLES];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Double.isFinite(changes.any()) ? Math.abs(board.loss() - before) : 0;
      board.live().back(0);
    }
    double[] felt = Arrays.stream(sizes).filter(size -> size > NO_GAIN).sorted().toArray();
    return felt.length == 0 ? 1.0 / (1 + changes.count()) : Math.min(1, felt[felt.length / 2]);
  }

  /** Draws a number that is spread evenly by ratio. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
