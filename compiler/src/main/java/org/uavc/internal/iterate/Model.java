package org.uavc.internal.iterate;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.presolve.Presolved;
import org.uavc.internal.presolve.Ranges;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;

/** A mission with what every iterate of it needs worked out once. Immutable. */
public final class Model {
  private final Mission mission;
  private final RadioModel radio;
  private final List<Pins> pins;
  private final double length;

  private final boolean holdsPaths;

  /** The declarations whose variables no step moves. */
  private final Set<String> held;

  private final Atoms atoms;
  private final Presolved presolved;
  private final List<ComplexArray> arrays;
  private final Supplier<Optional<Tape>> tape;

  public Model(Mission mission) {
    this(mission, false, true);
  }

  private Model(Mission mission, boolean holdsPaths, boolean reduced) {
    this.holdsPaths = holdsPaths;
    held = Set.of();
    this.mission = mission;
    radio = new RadioModel(mission);
    pins = IntStream.range(0, mission.uavs().size()).mapToObj(m -> new Pins(mission, m)).toList();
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
    arrays = ComplexArray.of(mission.variables());
    tape = Suppliers.memoize(this::record);
  }

  private Model(Model other, boolean holdsPaths, Set<String> held) {
    this.holdsPaths = holdsPaths;
    this.held = held;
    mission = other.mission;
    radio = other.radio;
    pins = other.pins;
    length = other.length;
    atoms = other.atoms;
    presolved = other.presolved;
    arrays = other.arrays;
    tape = other.tape;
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
    return new Model(this, true, held);
  }

  /** Returns a model in which no step moves the variables of some declarations. */
  public Model holding(Set<String> declarations) {
    return new Model(this, holdsPaths, declarations);
  }

  public boolean holds(int variable) {
    return held.contains(mission.variables().get(variable).name())
        && presolved.definition(variable).isEmpty();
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

  private Optional<Tape> record() {
    List<Formula> roots = new ArrayList<>(List.of(mission.objective().formula()));
    mission
        .all(Constraint.Comparison.class)
        .forEach(line -> roots.addAll(List.of(line.left(), line.right())));
    Set<Formula> decided = new LinkedHashSet<>();
    for (Formula part : presolved.order()) {
      if (part.variable().isPresent() || part.arguments().stream().anyMatch(decided::contains)) {
        decided.add(part);
      }
    }
    return decided.stream().anyMatch(atoms::isFlat)
        ? Optional.of(
            new Tape(
                decided.stream().filter(part -> part.variable().isEmpty()).toList(), roots, atoms))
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
