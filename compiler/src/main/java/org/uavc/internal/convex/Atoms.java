package org.uavc.internal.convex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;

/**
 * The atom of each of a mission's formulas, and what follows from their shape alone. Thread-safe.
 */
public final class Atoms {
  /**
   * What is known of a formula before it has a value.
   *
   * @param width roughly the number of variables in its model
   * @param inputs those of the smooth term that ends in it; null if it is not smooth, or too wide
   * @param interval its values, whatever the variables' ranges
   */
  private record Shape(
      Atom atom, boolean affine, double width, @Nullable Set<Formula> inputs, Interval interval) {}

  /** What the search's surroundings add to the operations. */
  public interface Surroundings {
    int slots();

    /** Returns the lengths that a slot may have. */
    Interval slotLength();

    GainModel channel(boolean inSight);

    /** Fills in the lines of sight between some pairs of points, given as six coordinates. */
    default void sights(double[][] ends, double[] sights) {
      Arrays.fill(sights, 1);
    }

    QuantityFacts facts(PlanQuantity quantity);
  }

  /** How the step treats one formula from one side. */
  public record Note(Formula formula, Side side, Treatment treatment) {}

  private final Surroundings surroundings;
  private final Map<Formula, Shape> shapes = new ConcurrentHashMap<>();
  private final Map<Formula, Term> terms = new ConcurrentHashMap<>();
  private final Map<Formula, Tape> tapes = new ConcurrentHashMap<>();

  public Atoms(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** Returns how a formula and all that its model needs are treated, the whole before its parts. */
  public List<Note> treatments(Formula root, Side rootSide) {
    Set<Note> notes = new LinkedHashSet<>();
    Deque<Note> pending = new ArrayDeque<>(List.of(note(root, rootSide)));
    while (!pending.isEmpty()) {
      Note next = pending.remove();
      if (notes.add(next)) {
        boolean smooth =
            next.treatment() == Treatment.QUADRATIC && of(next.formula()) instanceof PointwiseAtom;
        List<Formula> parts =
            smooth
                ? term(next.formula()).inputs()
                : isFlat(next.formula()) ? Tape.leaves(next.formula()) : next.formula().arguments();
        for (int i = 0; i < parts.size(); i++) {
          // A line of sight has no model: a step takes it as it is.
          if (!(parts.get(i).operation() instanceof Operation.Sight)) {
            for (Side side : of(next.formula()).sides(i, next.side())) {
              pending.add(note(parts.get(i), side));
            }
          }
        }
      }
    }
    return List.copyOf(notes);
  }

  private Note note(Formula formula, Side side) {
    return new Note(formula, side, of(formula).treatment(side));
  }

  public Atom of(Formula formula) {
    return shape(formula).atom();
  }

  /** Returns an operation that works slot by slot at some points. A short argument is spread. */
  public double[] apply(Formula formula, double[][] arguments) {
    double[] values =
        new double[Arrays.stream(arguments).mapToInt(it -> it.length).max().orElseThrow()];
    double[][] spread =
        Arrays.stream(arguments)
            .map(it -> PointwiseAtom.spread(it, values.length))
            .toArray(double[][]::new);
    ((PointwiseAtom) of(formula)).fill(spread, values);
    return values;
  }

  /** Returns whether a formula's model is the same from both sides. */
  public boolean isAffine(Formula formula) {
    return shape(formula).affine();
  }

  /** Returns whether a formula's model is its tangent, as that of an inner product is. */
  public boolean isFlat(Formula formula) {
    return of(formula) instanceof PointwiseAtom atom && atom.isFlat();
  }

  /** Returns the tape from a flat formula down to what it reads. */
  public Tape tape(Formula formula) {
    return tapes.computeIfAbsent(formula, key -> Tape.within(key, this));
  }

  Interval interval(Formula formula) {
    return shape(formula).interval();
  }

  boolean isWide(Formula formula) {
    return shape(formula).width() > Tuning.WIDEST_MODEL;
  }

  /** Returns the smooth term that ends in a formula. */
  Term term(Formula formula) {
    Set<Formula> smooth = shape(formula).inputs();
    return terms.computeIfAbsent(
        formula,
        key ->
            new Term(
                formula,
                smooth != null
                    ? List.copyOf(smooth)
                    : formula.arguments().stream()
                        .filter(part -> !part.isConstant())
                        .distinct()
                        .toList(),
                this));
  }

  private Shape shape(Formula formula) {
    Shape known = shapes.get(formula);
    if (known != null) {
      return known;
    }
    if (!formula.arguments().stream().allMatch(shapes::containsKey)) {
      Formula.inOrder(formula.arguments()).forEach(this::shape);
    }
    Atom atom = formula.operation().accept(new AtomChoice(surroundings, formula));
    boolean linear =
        atom.treatment(Side.LOWER) == Treatment.LINEAR
            && atom.treatment(Side.UPPER) == Treatment.LINEAR;
    boolean affine =
        (atom instanceof PointwiseAtom pointwise && pointwise.isFlat())
            ? Tape.leaves(formula).stream().allMatch(this::isAffine)
            : linear && formula.arguments().stream().allMatch(this::isAffine);
    Interval interval =
        atom.interval(formula.arguments().stream().map(this::interval).toArray(Interval[]::new));
    Shape shape =
        new Shape(atom, affine, width(formula, atom, linear), inputs(formula, atom), interval);
    shapes.putIfAbsent(formula, shape);
    return shape;
  }

  private double width(Formula formula, Atom atom, boolean linear) {
    if (atom instanceof ReadAtom) {
      return linear || formula.isPerSlot() ? 2 : Double.POSITIVE_INFINITY;
    }
    if (atom.treatment(Side.LOWER) == Treatment.QUADRATIC
        || (atom instanceof PointwiseAtom pointwise && pointwise.isFlat())) {
      return 1;
    }
    double width = 0;
    for (Formula argument : formula.arguments()) {
      // A wide model that is used slot after slot has become one variable by then.
      double own = formula.isPerSlot() && isWide(argument) ? 1 : shape(argument).width();
      width += argument.isPerSlot() && !formula.isPerSlot() ? own * surroundings.slots() : own;
    }
    return width;
  }

  /** Takes in the smooth arguments, the narrowest first, for as long as the inputs stay few. */
  private @Nullable Set<Formula> inputs(Formula formula, Atom atom) {
    if (!(atom instanceof PointwiseAtom pointwise) || !pointwise.isSmooth()) {
      return null;
    }
    Set<Formula> inputs = new LinkedHashSet<>(formula.arguments());
    inputs.removeIf(Formula::isConstant);
    if (inputs.size() > Tuning.MOST_INPUTS) {
      return null;
    }
    List<Formula> smooth =
        inputs.stream()
            .filter(argument -> shape(argument).inputs() != null)
            .sorted(
                Comparator.comparingInt(
                    argument -> requireNonNull(shape(argument).inputs()).size()))
            .toList();
    for (Formula argument : smooth) {
      Set<Formula> wider = new LinkedHashSet<>(inputs);
      wider.remove(argument);
      wider.addAll(requireNonNull(shape(argument).inputs()));
      inputs = wider.size() <= Tuning.MOST_INPUTS ? wider : inputs;
    }
    return inputs;
  }
}
