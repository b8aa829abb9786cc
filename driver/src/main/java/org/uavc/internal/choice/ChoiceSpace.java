package org.uavc.internal.choice;

import static java.util.Objects.requireNonNull;

import com.google.common.math.DoubleMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.presolve.Presolved;
import org.uavc.internal.start.Starts;

/**
 * The choices of a mission, as cells: one for each discrete variable in each slot. A cell holds the
 * number of a choice. Immutable.
 */
public final class ChoiceSpace {
  /**
   * One discrete variable in one slot, which is 0 if it has one value.
   *
   * @param low the number of its first choice that its range allows, and high that of its last
   */
  public record Cell(int variable, int slot, int low, int high) {
    public boolean isOpen() {
      return low < high;
    }
  }

  private final Model model;
  private final List<Cell> cells = new ArrayList<>();
  private final int[] firstCells;
  private final Map<Integer, Formula> unknowns = new HashMap<>();
  private final List<Formula> changing;
  private final List<Formula> changingWithPaths;
  private final Set<Formula> continuous;
  private final Set<Formula> unseen;

  /** The model is the relaxed one. */
  public ChoiceSpace(Model model) {
    this.model = model;
    List<Variable> variables = model.mission().variables();
    firstCells = new int[variables.size()];
    for (int v = 0; v < variables.size(); v++) {
      Variable own = variables.get(v);
      firstCells[v] = !own.isDiscrete() || own.component().isImaginary() ? -1 : cells.size();
      for (int n = 0;
          firstCells[v] >= 0 && n < (own.perSlot() ? model.mission().slots() : 1);
          n++) {
        cells.add(cell(model, v, n));
      }
    }
    Presolved presolved = model.presolved();
    List<Formula> terms = presolved.withBounds();
    terms.forEach(part -> part.variable().ifPresent(v -> unknowns.put(v, part)));
    Set<Formula> chosen =
        presolved.following(
            part -> part.variable().stream().anyMatch(v -> variables.get(v).isDiscrete()),
            presolved.recurrences());
    changing = terms.stream().filter(chosen::contains).toList();
    changingWithPaths =
        terms.stream()
            .filter(
                presolved.following(
                        part -> chosen.contains(part) || DraggedPath.sets(part),
                        presolved.recurrences())
                    ::contains)
            .toList();
    continuous = presolved.following(this::isContinuous, presolved.recurrences());
    unseen =
        presolved.following(
            part ->
                isContinuous(part) && part.variable().isEmpty() && part.timing() != Timing.STATES,
            presolved.recurrences());
  }

  /** Returns a cell with the choices that a model leaves it. */
  public static Cell cell(Model model, int variable, int slot) {
    Variable own = model.mission().variables().get(variable);
    Choices choices = requireNonNull(own.choices());
    Interval range = own.isComplex() ? Interval.ALL : model.ranges().of(variable, slot);
    return new Cell(
        variable, slot, Math.max(0, choices.floor(range.low())), choices.floor(range.high()));
  }

  public Model model() {
    return model;
  }

  public List<Cell> cells() {
    return cells;
  }

  /** Returns the base-2 logarithm of the number of ways to fill all cells. */
  public double bits() {
    return cells.stream().mapToDouble(cell -> DoubleMath.log2(cell.high - cell.low + 1.0)).sum();
  }

  /** Returns whether the choices alone decide a formula of the objective or of a comparison. */
  public boolean decides(Formula formula) {
    return !continuous.contains(formula);
  }

  /** Returns whether they decide the objective, and each limit that reads them. */
  public boolean decidesAll() {
    Mission mission = model.mission();
    return mission.all(Constraint.AtEvents.class).isEmpty()
        && decides(mission.objective().formula())
        && mission.all(Constraint.Comparison.class).stream()
            .map(line -> List.of(line.left(), line.right()))
            .allMatch(
                sides ->
                    sides.stream().allMatch(this::decides)
                        || Collections.disjoint(sides, changing));
  }

  public Variable variable(Cell cell) {
    return model.mission().variables().get(cell.variable);
  }

  /**
   * Returns a cell's value on the scale of its choices' numbers, between two where it is relaxed.
   */
  public double position(Iterate at, Cell cell) {
    Choices choices = choices(cell);
    double value = at.variables().get(cell.variable)[cell.slot];
    if (variable(cell).isComplex()) {
      double turns =
          Math.atan2(at.variables().get(cell.variable + 1)[cell.slot], value) / (2 * Math.PI);
      return choices.count() * (turns - Math.floor(turns));
    }
    int below = Ints.constrainToRange(choices.floor(value), cell.low, cell.high);
    return below == cell.high
        ? below
        : below
            + Math.max(0, value - choices.get(below))
                / (choices.get(below + 1) - choices.get(below));
  }

  /** Returns the nearest choice in each cell. */
  public int[] nearest(Iterate at) {
    return cells.stream()
        .mapToInt(cell -> (int) Math.round(position(at, cell)) % (cell.high + 1))
        .toArray();
  }

  /** Returns an iterate of the relaxed model, with some choices in the place of another's. */
  public Iterate with(Iterate at, int[] chosen) {
    List<double[]> values = new ArrayList<>(at.variables());
    for (int v = 0; v < values.size(); v++) {
      if (model.mission().variables().get(v).isDiscrete()) {
        int variable = v;
        values.set(
            v,
            IntStream.range(0, values.get(v).length)
                .mapToDouble(n -> value(variable, chosen[cell(variable, n)]))
                .toArray());
      }
    }
    return at.model().equals(model)
        ? at.withVariables(values)
        : new Iterate(model, at.paths(), at.schedule(), values);
  }

  /**
   * Returns an iterate under a model in which its choices are fixed, unless no plan can have them.
   */
  public Optional<Iterate> fixing(Iterate at) {
    int[] chosen = nearest(at);
    return between(chosen, chosen).map(fixed -> moved(at, fixed));
  }

  /** Returns an iterate's choices on the start of some number, drawn with those choices fixed. */
  public Iterate rerouted(Iterate at, int start, SplittableRandom random, BooleanSupplier stop) {
    int[] chosen = nearest(at);
    return between(chosen, chosen)
        .map(fixed -> with(new Starts(fixed).draw(start, random, stop).iterate(), chosen))
        .orElse(at);
  }

  /** Returns the model in which each cell keeps between two choices, unless no plan can. */
  public Optional<Model> between(int[] low, int[] high) {
    return model.narrowed(
        (v, n) -> {
          int cell = cell(v, n);
          return low[cell] < high[cell] && model.mission().variables().get(v).isComplex()
              ? Interval.ALL
              : new Interval(value(v, low[cell]), value(v, high[cell]));
        });
  }

  /** Returns an iterate within a narrower model's ranges, and bent to meet its pins. */
  public static Iterate moved(Iterate at, Model narrower) {
    List<double[]> values = new ArrayList<>();
    for (double[] own : at.variables()) {
      int v = values.size();
      values.add(
          IntStream.range(0, own.length)
              .mapToDouble(n -> narrower.ranges().of(v, n).clamp(own[n]))
              .toArray());
    }
    List<Spline> paths =
        IntStream.range(0, at.paths().size())
            .mapToObj(
                m ->
                    narrower.holdsPaths() || narrower.pins(m).equals(at.model().pins(m))
                        ? at.path(m)
                        : narrower.pins(m).impose(at.path(m)))
            .toList();
    return new Iterate(narrower, paths, at.schedule(), values);
  }

  /** Returns a number that tells one way to fill the cells from the others. */
  public static long key(int[] chosen) {
    return IntStream.range(0, chosen.length).mapToLong(cell -> key(cell, chosen[cell])).sum();
  }

  /** The keys of all cells add up exactly, even in a double. */
  static long key(int cell, int choice) {
    return new SplittableRandom((long) cell << 32 | choice).nextLong() >> 30;
  }

  /** Returns the number of a variable's cell in a slot. Both parts of a phase have the same. */
  public int cell(int variable, int slot) {
    int first = firstCells[variable] < 0 ? firstCells[variable - 1] : firstCells[variable];
    return first + (model.mission().variables().get(variable).perSlot() ? slot : 0);
  }

  /** Returns what a variable comes to at one of its choices. */
  double value(int variable, int choice) {
    Variable own = model.mission().variables().get(variable);
    Choices choices = requireNonNull(own.choices());
    if (!own.isComplex()) {
      return choices.get(choice);
    }
    double angle = 2 * Math.PI * choice / choices.count();
    double part = own.component().isImaginary() ? Math.sin(angle) : Math.cos(angle);
    // A quarter turn gives exactly 0, which the rounding of π would miss.
    return Math.abs(part) < 1e-15 ? 0 : part;
  }

  Optional<Formula> unknown(int variable) {
    return Optional.ofNullable(unknowns.get(variable));
  }

  /** Returns the formulas that follow the choices, or the paths too, each after its arguments. */
  List<Formula> changing(boolean withPaths) {
    return withPaths ? changingWithPaths : changing;
  }

  /** Returns whether formulas read where the UAVs are, and a board can judge a move of them. */
  public boolean readsPaths() {
    return !model.holdsPaths()
        && model.mission().all(Constraint.AtEvents.class).isEmpty()
        && changingWithPaths.stream().anyMatch(DraggedPath::sets);
  }

  /**
   * Returns whether a board sees all that a move of the paths does to the objective. It does not
   * see rates or energy change.
   */
  public boolean seesObjective() {
    return !unseen.contains(model.mission().objective().formula());
  }

  private Choices choices(Cell cell) {
    return requireNonNull(variable(cell).choices());
  }

  private boolean isContinuous(Formula part) {
    if (!(part.operation() instanceof Operation.Read read)) {
      return part.operation() instanceof Operation.Running && model.mission().horizon().isFree();
    }
    return model.moves(read.quantity())
        && part.variable().stream()
            .noneMatch(
                v ->
                    model.mission().variables().get(v).isDiscrete()
                        || model.presolved().definition(v).isPresent());
  }
}
