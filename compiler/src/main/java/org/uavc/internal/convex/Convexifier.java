package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * Writes models of formulas into one convex step. A model is affine in the program's variables and
 * equals its formula at the iterate; the rows behind it make it concave from below or convex from
 * above. Each is written once, when first asked for.
 */
public final class Convexifier {
  private final Atoms atoms;
  private final Evaluation at;
  private final Extents sizes;
  private final StepContext step;
  private final CurvatureMemory memory;
  private final Map<Formula, Affine[][]> models = new HashMap<>();
  private final Map<Formula, Affine[][]> compacted = new HashMap<>();
  private final Map<Formula, Boolean> moving = new HashMap<>();
  private final Map<Formula, Double> extents = new HashMap<>();
  private final Map<Formula, Term.Jets> jets = new HashMap<>();
  private final Map<Formula, double[][]> slopes = new HashMap<>();
  private final Map<Formula, TermModel[]> terms = new LinkedHashMap<>();

  /** The formulas that are asked for must be defined at the iterate. */
  public Convexifier(
      Atoms atoms, Evaluation at, Extents sizes, StepContext step, CurvatureMemory memory) {
    this.memory = memory;
    this.sizes = sizes;
    this.atoms = atoms;
    this.at = at;
    this.step = step;
  }

  /**
   * Returns a formula's model in a slot. The slot of a formula for the whole mission is ignored.
   */
  public Affine model(Formula formula, int slot, Side side) {
    Affine[] known = models(formula, side);
    int n = formula.isPerSlot() ? slot : 0;
    if (known[n] == null) {
      known[n] =
          moves(formula)
              ? atoms.of(formula).model(formula, n, side, this)
              : Affine.constant(at.of(formula, n));
    }
    return known[n];
  }

  /** Returns a model of few variables, for a formula that many rows will repeat. */
  public Affine compact(Formula formula, int slot, Side side) {
    if (!atoms.isWide(formula) || !moves(formula)) {
      return model(formula, slot, side);
    }
    Affine[] known =
        compacted.computeIfAbsent(formula, key -> new Affine[2][at.length(formula)])[side.index()];
    int n = formula.isPerSlot() ? slot : 0;
    if (known[n] == null) {
      Affine change = model(formula, n, side).plus(-at.of(formula, n));
      double unit = extent(formula);
      Affine own = step.variable("total", 0);
      double weight = formula.isPerSlot() ? 1 : at.plan().slots();
      builder().nonNegative(change.times(1 / unit).minus(own).times(side.sign() * weight));
      known[n] = own.times(unit).plus(at.of(formula, n));
    }
    return known[n];
  }

  /**
   * Writes the smooth terms' rows, once all models have been asked for.
   *
   * @param label hears of each term before its rows are written
   * @return the curvature that belongs in the objective, as a cost
   */
  public Affine finish(Consumer<Formula> label) {
    Affine.Sum cost = new Affine.Sum();
    terms.forEach(
        (formula, bySlot) -> {
          label.accept(formula);
          Arrays.stream(bySlot).filter(Objects::nonNull).forEach(term -> cost.add(1, term.write()));
        });
    return cost.total();
  }

  /**
   * Notes how each term fared in a step.
   *
   * @param z the duals of the step's program, whose objective was scaled so
   * @param trial the true values at the step's end
   */
  public void learn(double[] z, double scale, Evaluation trial) {
    terms.values().stream()
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .forEach(term -> term.learn(z, scale, trial));
  }

  public boolean hasTerms() {
    return !terms.isEmpty();
  }

  /** Returns the size of a large change in a formula. It is positive, even where the value is 0. */
  public double extent(Formula formula) {
    Double known = extents.get(formula);
    if (known == null) {
      known = formula.arguments().isEmpty() ? sizes.reach(formula) : 0;
      known = known > 0 ? known : sizes.size(formula);
      known = known > 0 ? known : borrowedExtent(formula);
      extents.put(formula, known);
    }
    return known;
  }

  /** A formula that is 0 all over takes its size from how it would follow its arguments. */
  private double borrowedExtent(Formula formula) {
    List<Formula> arguments = formula.arguments();
    double extent = 0;
    if (atoms.of(formula) instanceof PointwiseAtom atom) {
      double[] x =
          arguments.stream()
              .mapToDouble(part -> at.of(part, 0) + (part.isConstant() ? 0 : extent(part)))
              .toArray();
      extent = Math.abs(atom.value(x));
    } else if (!arguments.isEmpty()) {
      extent = extent(arguments.get(0));
    }
    return extent > 0 && Double.isFinite(extent) ? extent : 1;
  }

  /** Returns the model of one of a formula's arguments. */
  Affine argument(Formula formula, int index, int slot, Side side) {
    Formula argument = formula.argument(index);
    return formula.isPerSlot() ? compact(argument, slot, side) : model(argument, slot, side);
  }

  /** Returns a formula's models by slot, as far as they are written. An atom may fill it in. */
  Affine[] models(Formula formula, Side side) {
    Affine[][] bySide = models.computeIfAbsent(formula, key -> new Affine[2][at.length(formula)]);
    return bySide[atoms.isAffine(formula) ? 0 : side.index()];
  }

  /** Returns a flat formula's tangent. A long one gets a variable of its own, and one long row. */
  Affine tangent(Formula formula, int slot, Side side) {
    Tape tape = atoms.tape(formula);
    double[][] slope = slopes.computeIfAbsent(formula, key -> tape.slopes(at));
    Affine.Sum change = new Affine.Sum();
    int count = 0;
    for (int i = 0; i < slope.length; i++) {
      Formula leaf = tape.leaves().get(i);
      double factor = slope[i][slot];
      if (factor != 0 && Double.isFinite(factor) && moves(leaf)) {
        change.add(factor, compact(leaf, slot, side.through(factor)));
        change.add(-factor * at.of(leaf, slot));
        count++;
      }
    }
    if (count <= Tuning.WIDEST_MODEL / 2) {
      return change.total().plus(at.of(formula, slot));
    }
    double unit = extent(formula);
    Affine own = step.variable("inner product", 0);
    builder().zero(change.total().times(1 / unit).minus(own));
    return own.times(unit).plus(at.of(formula, slot));
  }

  TermModel term(Formula formula, int slot) {
    TermModel[] known = terms.computeIfAbsent(formula, key -> new TermModel[at.length(formula)]);
    if (known[slot] == null) {
      Term term = atoms.term(formula);
      Term.Jets own =
          jets.computeIfAbsent(formula, key -> term.new Jets(part -> Tuning.NUDGE * extent(part)));
      known[slot] = new TermModel(this, formula, slot, term, own);
    }
    return known[slot];
  }

  /**
   * Returns whether the step can change a formula. A running total may follow the duration, and a
   * line of sight stays.
   */
  public boolean moves(Formula formula) {
    Boolean known = moving.get(formula);
    if (known == null) {
      known =
          formula.operation() instanceof Operation.Read read
              ? step.moves(read.quantity())
              : formula.operation() instanceof Operation.Running
                  || (!(formula.operation() instanceof Operation.Sight)
                      && formula.arguments().stream().anyMatch(this::moves));
      moving.put(formula, known);
    }
    return known;
  }

  boolean rests(Formula formula, int slot) {
    return formula.operation() instanceof Operation.Read read && step.rests(read.quantity(), slot);
  }

  /** Returns the weight that makes the dual of a row for the whole mission about 1. */
  double rowWeight(Formula formula) {
    return !formula.isPerSlot() && formula.arguments().stream().noneMatch(Formula::isPerSlot)
        ? at.plan().slots()
        : 1;
  }

  CurvatureMemory memory() {
    return memory;
  }

  Atoms atoms() {
    return atoms;
  }

  Evaluation at() {
    return at;
  }

  StepContext step() {
    return step;
  }

  ProgramBuilder builder() {
    return step.builder();
  }
}
