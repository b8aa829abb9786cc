package org.uavc.internal.iterate;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.presolve.Presolved;
import org.uavc.internal.presolve.Ranges;
import org.uavc.internal.presolve.Recurrence;
import org.uavc.internal.presolve.Restatement;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;

/** A mission with what every iterate of it needs worked out once. Immutable. */
public final class Model {
  private final Mission mission;
  private final RadioModel radio;
  private final List<Pins> pins;
  private final double length;

  private final boolean holdsPaths;
  private final boolean rough;

  /** The declarations whose variables no step moves. */
  private final Set<String> held;

  private final Atoms atoms;
  private final Presolved presolved;
  private final List<ComplexArray> arrays;
  private final Supplier<Optional<Tape>> tape;

  /** The variables whose range is one value in every slot. */
  private final BitSet fixed;

  private final Supplier<Set<Formula>> ofLinks;

  public Model(Mission mission) {
    this(mission, false, true);
  }

  private Model(Mission mission, boolean holdsPaths, boolean reduced) {
    this.holdsPaths = holdsPaths;
    held = Set.of();
    rough = mission.isRough();
    this.mission = mission;
    radio = new RadioModel(mission);
    pins = pinsOf(mission);
    double altitude =
        mission.uavs().stream()
            .mapToDouble(uav -> Math.sqrt(uav.lowest() * uav.highest()))
            .average()
            .orElseThrow();
    double stride =
        Math.sqrt(mission.horizon().shortestSlot() * mission.horizon().longestSlot())
            * mission.uavs().stream().mapToDouble(Uav::topSpeed).average().orElseThrow();
    length = stride > 0 ? Math.max(stride, Math.min(altitude, 20 * stride)) : Math.max(1, altitude);
    atoms = new Atoms(new MissionSurroundings(mission, length));
    presolved = new Presolved(mission, atoms, reduced);
    fixed = findFixed();
    arrays = freeArrays();
    tape = Suppliers.memoize(this::record);
    ofLinks = Suppliers.memoize(this::followLinks);
  }

  /** The mission may differ from the other's in its constraints alone. */
  @SuppressWarnings("ReferenceEquality") // Missions are long, and slow to compare.
  private Model(
      Model other, Mission mission, Presolved presolved, boolean holdsPaths, Set<String> held) {
    this.mission = mission;
    this.presolved = presolved;
    this.holdsPaths = holdsPaths;
    this.held = held;
    boolean same = mission == other.mission;
    radio = same ? other.radio : new RadioModel(mission);
    pins = same ? other.pins : pinsOf(mission);
    length = other.length;
    rough = other.rough;
    atoms = other.atoms;
    fixed = findFixed();
    arrays = freeArrays();
    tape = presolved == other.presolved ? other.tape : Suppliers.memoize(this::record);
    ofLinks = same ? other.ofLinks : Suppliers.memoize(this::followLinks);
  }

  /** Returns a mission in the search's terms. */
  public static Mission restated(Mission mission) {
    return Restatement.of(mission, new Atoms(new MissionSurroundings(mission, 1)));
  }

  /** Returns a model in which every variable is free within its declared range. */
  public static Model asDeclared(Mission mission, boolean holdsPaths) {
    return new Model(mission, holdsPaths, false);
  }

  public Mission mission() {
    return mission;
  }

  /**
   * Returns a model in which no step moves a path or changes the duration, and no pin bends one.
   */
  public Model holdingPaths() {
    return new Model(this, mission, presolved, true, held);
  }

  /** Returns a model in which no step moves the variables of some declarations. */
  public Model holding(Set<String> declarations) {
    return new Model(this, mission, presolved, holdsPaths, declarations);
  }

  /**
   * Returns a model with fewer choices, or nothing if no plan can have those. A limit at events
   * gets its window once they have one choice each.
   */
  public Optional<Model> narrowed(Ranges.Narrowing choices) {
    IntPredicate chosen = event -> event == Moment.FIXED || choices.of(event, 0).width() == 0;
    IntUnaryOperator state = event -> (int) choices.of(event, 0).low();
    List<Constraint> lines = new ArrayList<>(mission.constraints());
    boolean timed = false;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i) instanceof Constraint.AtEvents line
          && chosen.test(line.from().event())
          && chosen.test(line.to().event())) {
        int first = line.from().state(state);
        int last = line.to().state(state);
        if (first < 0 || last < first || last > mission.slots()) {
          return Optional.empty();
        }
        lines.set(i, line.between(first, last, mission.slots()));
        timed = true;
      }
    }
    Mission own = timed ? mission.with(lines) : mission;
    Presolved wider = timed ? new Presolved(own, atoms, true) : presolved;
    return wider
        .ranges()
        .narrowed(choices)
        .map(ranges -> new Model(this, own, new Presolved(wider, ranges), holdsPaths, held));
  }

  public boolean holds(int variable) {
    return (fixed.get(variable) || held.contains(mission.variables().get(variable).name()))
        && presolved.definition(variable).isEmpty();
  }

  /** Returns whether a step can change a quantity. */
  public boolean moves(PlanQuantity quantity) {
    if (quantity instanceof PlanQuantity.Unknown unknown) {
      return !holds(unknown.variable());
    }
    if (quantity.source() == PlanQuantity.Source.LINKS || quantity instanceof PlanQuantity.Given) {
      return quantity.source() == PlanQuantity.Source.LINKS;
    }
    return !holdsPaths && (!quantity.followsClock() || mission.horizon().isFree());
  }

  /** Returns whether some discrete variable has more than one value left, and so is relaxed. */
  public boolean hasOpenChoices() {
    return IntStream.range(0, mission.variables().size())
        .anyMatch(v -> mission.variables().get(v).isDiscrete() && !fixed.get(v));
  }

  /** Returns whether a formula changes with the schedule, also by way of a recurrence. */
  public boolean followsLinks(Formula formula) {
    return ofLinks.get().contains(formula);
  }

  /** Returns whether paths are free, and must be searched on a lattice. */
  public boolean isRough() {
    return rough && !holdsPaths;
  }

  public boolean holdsPaths() {
    return holdsPaths;
  }

  /**
   * Returns each variable at its guess, or else in the middle of its range. A beam of zeros would
   * have no slope.
   */
  public List<double[]> firstValues() {
    List<double[]> all = new ArrayList<>();
    for (Variable variable : mission.variables()) {
      double[] values = new double[variable.perSlot() ? mission.slots() : 1];
      for (int n = 0; n < values.length; n++) {
        Interval range = ranges().of(all.size(), n);
        values[n] =
            range.clamp(
                Objects.requireNonNullElse(
                    variable.guess(),
                    variable.isComplex() && !variable.component().isImaginary()
                        ? range.high() / variable.component().count()
                        : range.low() + range.width() / 2));
      }
      all.add(values);
    }
    return all;
  }

  /** Returns the complex arrays that are not fixed. */
  public List<ComplexArray> arrays() {
    return arrays;
  }

  /**
   * Returns the greatest length that the arrays of each declaration have in any slot, unless it is
   * 0.
   */
  public Map<String, Double> longestArrays(List<double[]> values) {
    Map<String, Double> longest = new HashMap<>();
    arrays.forEach(
        array ->
            longest.merge(
                mission.variables().get(array.first()).name(),
                Doubles.max(array.norms(values)),
                Math::max));
    longest.values().removeIf(length -> length == 0);
    return longest;
  }

  /** Returns the tape of all that the variables decide, if some of that is flat in a step. */
  public Optional<Tape> tape() {
    return tape.get();
  }

  private static List<Pins> pinsOf(Mission mission) {
    return IntStream.range(0, mission.uavs().size()).mapToObj(m -> new Pins(mission, m)).toList();
  }

  private BitSet findFixed() {
    BitSet found = new BitSet();
    for (int v = 0; v < mission.variables().size(); v++) {
      int variable = v;
      found.set(
          v,
          IntStream.range(0, mission.variables().get(v).perSlot() ? mission.slots() : 1)
              .allMatch(n -> ranges().of(variable, n).width() == 0));
    }
    return found;
  }

  private List<ComplexArray> freeArrays() {
    return ComplexArray.of(mission.variables()).stream()
        .filter(array -> fixed.nextClearBit(array.first()) < array.end())
        .toList();
  }

  private Set<Formula> followLinks() {
    return presolved.following(
        part ->
            part.operation() instanceof Operation.Read read
                && read.quantity().source() == PlanQuantity.Source.LINKS,
        presolved.recurrences().stream().filter(Recurrence::recurs).toList());
  }

  private Optional<Tape> record() {
    Set<Formula> decided = new LinkedHashSet<>();
    for (Formula part : presolved.order()) {
      if (part.variable().stream().anyMatch(v -> !fixed.get(v))
          || part.arguments().stream().anyMatch(decided::contains)) {
        decided.add(part);
      }
    }
    return decided.stream().anyMatch(atoms::isFlat)
        ? Optional.of(
            new Tape(
                decided.stream().filter(part -> part.variable().isEmpty()).toList(),
                mission.roots(),
                atoms))
        : Optional.empty();
  }

  public Atoms atoms() {
    return atoms;
  }

  public Presolved presolved() {
    return presolved;
  }

  public Ranges ranges() {
    return presolved.ranges();
  }

  public RadioModel radio() {
    return radio;
  }

  public Pins pins(int uav) {
    return pins.get(uav);
  }

  /** Returns the programs' unit of length: the altitude, kept near the distance flown in a slot. */
  public double length() {
    return length;
  }

  /** Returns the iterate that flies these paths, bent to meet the pins, in silence. */
  public Iterate flying(List<Spline> paths) {
    List<Spline> pinned =
        IntStream.range(0, paths.size()).mapToObj(m -> pins(m).impose(paths.get(m))).toList();
    return new Iterate(this, holdsPaths ? paths : pinned, Schedule.silent(mission.slots()));
  }
}
