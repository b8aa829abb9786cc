package org.uavc.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.backend.Backends;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.radio.PathLoss;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/** One property over every operation: its derivatives are right, and its models tight and safe. */
class AtomsTest {
  private static final int SLOTS = 3;
  private static final int INPUTS = 3;
  private static final Span LINE = Span.wholeFile("test");
  private static final Atoms.Surroundings FREE_SPACE = new FreeSpace();

  /** Returns a formula for each operation, on inputs that lie between 0.5 and 2. */
  static List<Formula> operations() {
    Formulas f = new Formulas();
    List<Formula> in =
        IntStream.range(0, INPUTS)
            .mapToObj(i -> f.read(new PlanQuantity.Unknown(i, true), LINE))
            .toList();
    Formula x = in.get(0);
    Formula y = in.get(1);
    Formula difference = f.minus(x, y, LINE);
    Formula sight = f.sight(List.of(x, y, in.get(2), y, x, in.get(2)), LINE);
    List<Formula> all =
        new ArrayList<>(
            List.of(
                f.constant(3, LINE),
                x,
                difference,
                f.times(x, y, LINE),
                f.over(x, y, LINE),
                f.norm(in, LINE),
                f.norm(List.of(difference), LINE),
                f.norm(List.of(f.extreme(true, in, LINE), difference), LINE),
                f.elevation(in, LINE),
                f.gain(in, false, LINE),
                f.gain(List.of(x, y, in.get(2), sight), false, LINE),
                sight,
                f.lookup(saddle(), List.of(x, y), LINE),
                f.mean(x, LINE),
                f.running(x, LINE),
                f.previous(x, LINE),
                f.carried(f.mean(y, LINE), x, LINE),
                f.at(0.4, x, LINE),
                f.atEvent(x, f.mean(y, LINE), LINE),
                f.indicator(x, false, y, LINE),
                f.dot(List.of(x, y, y, in.get(2)), List.of(1.0, -2.0), LINE),
                product(f, in, ComplexFormula.Kind.PARTS),
                product(f, in, ComplexFormula.Kind.VARIABLE),
                f.apply(Elementary.CAPACITY, f.times(x, f.gain(in, false, LINE), LINE), LINE)));
    Stream.of(-2.2, -2.0, -1.0, 0.5, 2.0, 3.0)
        .forEach(exponent -> all.add(f.power(x, exponent, LINE)));
    Stream.of(Elementary.values())
        .forEach(
            function ->
                all.add(
                    f.apply(
                        function,
                        function.top() < 2 || function == Elementary.TAN
                            ? f.scaled(0.4, x, LINE)
                            : x,
                        LINE)));
    for (boolean greatest : List.of(true, false)) {
      all.add(f.extreme(greatest, in, LINE));
      all.add(f.extremeInTime(greatest, x, LINE));
    }
    return all;
  }

  /** Returns the table of x · y, which has no kink where the tests look. */
  private static LookupTable saddle() {
    ImmutableDoubleArray points = ImmutableDoubleArray.of(-100, -50, 50, 100);
    return new LookupTable(
        "saddle",
        List.of(points, points),
        ImmutableDoubleArray.copyOf(points.stream().flatMap(x -> points.stream().map(y -> x * y))),
        "");
  }

  /** Returns the real part of a complex product, which is flat if it reads a variable. */
  private static Formula product(Formulas f, List<Formula> in, ComplexFormula.Kind kind) {
    ComplexFormula first = f.complex(kind, List.of(), in.subList(0, 2), 0);
    ComplexFormula second = f.complex(ComplexFormula.Kind.PARTS, List.of(), in.subList(1, 3), 0);
    return f.part(
        f.complex(ComplexFormula.Kind.PRODUCTS, List.of(first, second), List.of(), 0),
        false,
        f.dot(List.of(in.get(0), in.get(1), in.get(1), in.get(2)), List.of(1.0, -1.0), LINE),
        LINE);
  }

  static List<Formula> pointwiseOperations() {
    Atoms atoms = new Atoms(FREE_SPACE);
    return operations().stream()
        .filter(formula -> atoms.of(formula) instanceof PointwiseAtom)
        .toList();
  }

  @Test
  void everyOperationIsTried() {
    assertThat(operations().stream().<Class<?>>map(formula -> formula.operation().getClass()))
        .hasSameElementsAs(
            Stream.of(Operation.class.getPermittedSubclasses())
                .<Class<?>>flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("pointwiseOperations")
  void derivativesAgreeWithDifferences(Formula formula) {
    Atoms atoms = new Atoms(FREE_SPACE);

    List<Formula> inputs =
        Formula.inOrder(List.of(formula)).stream()
            .filter(part -> part.operation() instanceof Operation.Read)
            .toList();
    Term term = new Term(formula, inputs, atoms);
    SplittableRandom random = new SplittableRandom(1);
    double step = 1e-6;
    for (int trial = 0; trial < 20; trial++) {
      double[] x = random.doubles(inputs.size(), 0.5, 2).toArray();
      Term.Jets here = jets(term, x, 0, 0);
      assertThat(here.value()).isCloseTo(term.value(x), within(1e-12));
      for (int i = 0; i < x.length; i++) {
        Term.Jets above = jets(term, x, i, step);
        Term.Jets below = jets(term, x, i, -step);
        assertThat(here.gradient()[i])
            .isCloseTo((above.value() - below.value()) / 2 / step, within(1e-5));
        for (int j = 0; j < x.length; j++) {
          assertThat(here.hessian()[i * x.length + j])
              .isCloseTo((above.gradient()[j] - below.gradient()[j]) / 2 / step, within(1e-4));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("operations")
  void modelsAreTightAtTheIterateAndSafeOrRightToFirstOrderElsewhere(Formula formula) {
    SplittableRandom random = new SplittableRandom(2);
    for (Side side : Side.values()) {
      boolean safe =
          new Atoms(FREE_SPACE)
              .treatments(formula, side).stream().allMatch(note -> note.treatment().isSafe());
      for (int trial = 0; trial < 6; trial++) {
        double[] iterate = random.doubles(INPUTS * SLOTS, 0.5, 2).toArray();
        double reach = safe ? 0.45 : 1e-3;
        double[] moved =
            Arrays.stream(iterate).map(x -> x + reach * random.nextDouble(-1, 1)).toArray();
        assertThat(best(formula, side, iterate, iterate))
            .isCloseTo(value(formula, iterate), within(1e-6));
        double promise =
            side.sign() * (best(formula, side, iterate, moved) - value(formula, moved));
        assertThat(promise).isBetween(safe ? Double.NEGATIVE_INFINITY : -5e-5, safe ? 1e-6 : 5e-5);
      }
    }
  }

  /**
   * The boxes lie on either side of 0 and across it. Points at which it is undefined are passed
   * over.
   */
  @ParameterizedTest
  @MethodSource("operationsOnInputs")
  void intervalsAndMonotonicityHoldAtRandomPoints(Formula formula) {
    Atom atom = new Atoms(FREE_SPACE).of(formula);
    SplittableRandom random = new SplittableRandom(3);
    int defined = 0;
    for (int trial = 0; trial < 300; trial++) {
      Interval[] box = new Interval[formula.arguments().size()];
      Arrays.setAll(
          box,
          i -> Interval.of(random.nextDouble(-2, 3)).hull(Interval.of(random.nextDouble(-2, 3))));
      double[] point = new double[INPUTS * SLOTS];
      Arrays.setAll(
          point,
          k ->
              k / SLOTS < box.length
                  ? random.nextDouble(box[k / SLOTS].low(), box[k / SLOTS].high())
                  : 0);
      double[] values = new Evaluation(new Atoms(FREE_SPACE), new Inputs(point)).of(formula);
      if (Arrays.stream(values).anyMatch(Double::isNaN)) {
        continue;
      }
      defined++;
      Interval result =
          Arrays.stream(values).mapToObj(Interval::of).reduce(Interval::hull).orElseThrow();
      assertThat(result.isWithin(widened(atom.interval(box))))
          .as("%s in %s", result, atom.interval(box))
          .isTrue();
      Interval[] preimage = atom.preimage(widened(result), box);
      for (int k = 0; k < box.length * SLOTS; k++) {
        assertThat(point[k])
            .isBetween(widened(preimage[k / SLOTS]).low(), widened(preimage[k / SLOTS]).high());
        double[] raised = point.clone();
        raised[k] = box[k / SLOTS].high();
        double change = value(formula, raised) - value(formula, point);
        Monotonicity claimed = atom.monotonicity(k / SLOTS, box);
        assertThat(
                claimed == Monotonicity.RISING
                    ? change < 0
                    : claimed == Monotonicity.FALLING && change > 0)
            .isFalse();
      }
    }
    assertThat(defined).isGreaterThan(50);
  }

  @ParameterizedTest
  @MethodSource("operationsOnInputs")
  void oneSlotAtATimeGivesTheSameValues(Formula formula) {
    Atoms atoms = new Atoms(FREE_SPACE);
    Inputs plan = new Inputs(new SplittableRandom(4).doubles(INPUTS * SLOTS, 0.5, 2).toArray());
    Evaluation all = new Evaluation(atoms, plan);
    SlotBySlot single = new SlotBySlot(atoms, List.of(formula.argument(0)), List.of(formula));

    assertThat(single.isCausal()).isEqualTo(formula.operation() instanceof Operation.Previous);
    for (int n = 0; n < SLOTS && formula.isPerSlot(); n++) {
      assertThat(atoms.of(formula).valueIn(n, formula, all::of, plan))
          .isCloseTo(all.of(formula, n), within(1e-12));
    }
  }

  static List<Formula> operationsOnInputs() {
    return operations().stream()
        .filter(formula -> formula.depth() == 2 && formula.arguments().size() <= INPUTS)
        .toList();
  }

  private static Interval widened(Interval interval) {
    return interval.plus(new Interval(-1e-9, 1e-9));
  }

  private static Term.Jets jets(Term term, double[] x, int input, double change) {
    double[] moved = x.clone();
    if (change != 0) {
      moved[input] += change;
    }
    Term.Jets jets = term.new Jets(part -> 0);
    jets.moveTo(moved);
    return jets;
  }

  private static double value(Formula formula, double[] point) {
    return new Evaluation(new Atoms(FREE_SPACE), new Inputs(point)).of(formula, SLOTS - 1);
  }

  /**
   * Returns the most that the model around an iterate can promise with the inputs held at a point.
   */
  private static double best(Formula formula, Side side, double[] iterate, double[] point) {
    ProgramBuilder builder = new ProgramBuilder();
    Affine idle = builder.variable("idle");
    builder.nonNegative(idle);
    Atoms atoms = new Atoms(FREE_SPACE);
    Evaluation at = new Evaluation(atoms, new Inputs(iterate));
    double[] ones = {1, 1, 1};
    Extents extents =
        new Extents(atoms, at, List.of(), Formula.inOrder(List.of(formula)), ones, ones);
    Convexifier out =
        new Convexifier(atoms, at, extents, new Held(builder, point), new CurvatureMemory());
    Affine model = out.model(formula, SLOTS - 1, side);
    out.finish(term -> {});
    builder.minimize(idle.plus(-side.sign(), model));
    Solution solution =
        Backends.named("sparse").newSolver().solve(builder.build(), Request.of(1e-9));
    return model.at(solution.x());
  }

  private record Inputs(double[] point) implements PlanValues {
    @Override
    public int slots() {
      return SLOTS;
    }

    @Override
    public double slot() {
      return 0.5;
    }

    @Override
    public double[] values(PlanQuantity quantity) {
      int first = SLOTS * ((PlanQuantity.Unknown) quantity).variable();
      return Arrays.copyOfRange(point, first, first + SLOTS);
    }
  }

  private record Held(ProgramBuilder builder, double[] point) implements StepContext {
    @Override
    public Affine variable(String name, double now) {
      return builder.variable(name);
    }

    @Override
    public boolean moves(PlanQuantity quantity) {
      return true;
    }

    @Override
    public Affine stretch() {
      return Affine.ONE;
    }

    @Override
    public Affine model(PlanQuantity quantity, int slot, Side side) {
      return Affine.constant(new Inputs(point).values(quantity)[slot]);
    }

    @Override
    public boolean flat() {
      return false;
    }

    @Override
    public boolean rests(PlanQuantity quantity, int slot) {
      return false;
    }
  }

  private record FreeSpace() implements Atoms.Surroundings {
    @Override
    public int slots() {
      return SLOTS;
    }

    @Override
    public Interval slotLength() {
      return Interval.of(0.5);
    }

    @Override
    public GainModel channel(boolean inSight) {
      PathLoss loss = new PathLoss(new Channel(1, 1, null), inSight);
      return new GainModel() {
        @Override
        public double gain(double squaredDistance, double rise, boolean aerial) {
          return loss.gain(squaredDistance, rise, aerial);
        }

        @Override
        public double greatest(double rise) {
          return loss.gain(0, rise, false);
        }

        @Override
        public double[] logGain(double x, double y, double z, boolean aerial) {
          return loss.logGain(x, y, z, aerial);
        }
      };
    }

    @Override
    public QuantityFacts facts(PlanQuantity quantity) {
      return QuantityFacts.linear(Interval.ALL, 0);
    }
  }
}
