package org.uavc.internal.iterate;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.convex.Evaluation;
import org.uavc.internal.convex.Extents;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.presolve.Presolved;
import org.uavc.internal.radio.LinkRates;
import org.uavc.internal.radio.Schedule;

/** Paths that meet the pins, and a schedule, with what they deliver. Immutable. */
public final class Iterate {
  private final Model model;
  private final List<Spline> paths;
  private final Schedule schedule;
  private final List<double[]> variables;
  private final double[] energies;
  private final LinkRates links;
  private final Evaluation formulas;
  private final Supplier<Extents> extents = Suppliers.memoize(this::measure);
  private final Supplier<Optional<Evaluation.Undefined>> undefinedTerm =
      Suppliers.memoize(() -> UndefinedTerms.first(this));

  /** An iterate whose variables have their first values. */
  public Iterate(Model model, List<Spline> paths, Schedule schedule) {
    this(model, paths, schedule, model.firstValues());
  }

  /**
   * Each of the mission's variables has N values, or one. Those that the mission defines get theirs
   * here, and complex ones are put onto their discs or circles. Nobody may write to the arrays.
   */
  public Iterate(Model model, List<Spline> paths, Schedule schedule, List<double[]> variables) {
    this(model, List.copyOf(paths), schedule, variables, null);
  }

  /** A twin has the same paths and schedule, and lends what follows from those. */
  private Iterate(
      Model model,
      List<Spline> paths,
      Schedule schedule,
      List<double[]> given,
      @Nullable Iterate twin) {
    this.model = model;
    this.paths = paths;
    this.schedule = schedule;
    List<double[]> filled = new ArrayList<>(given);
    model.arrays().forEach(array -> array.project(filled));
    variables = Collections.unmodifiableList(filled);
    energies =
        twin != null
            ? twin.energies
            : IntStream.range(0, paths.size())
                .mapToDouble(m -> PowerModel.energy(model.mission(), m, paths.get(m)))
                .toArray();
    links =
        twin != null ? twin.links : new LinkRates(model.mission(), model.radio(), paths, schedule);
    formulas =
        twin != null
            ? twin.formulas.withVariablesOf(new IterateValues(this))
            : new Evaluation(model.atoms(), new IterateValues(this));
    model.presolved().recurrences().forEach(it -> it.fill(filled, formulas, model.ranges()));
  }

  public Model model() {
    return model;
  }

  public Mission mission() {
    return model.mission();
  }

  public List<Spline> paths() {
    return paths;
  }

  public Spline path(int uav) {
    return paths.get(uav);
  }

  public Schedule schedule() {
    return schedule;
  }

  public Iterate with(Schedule other) {
    return with(paths, other);
  }

  public Iterate with(List<Spline> otherPaths, Schedule otherSchedule) {
    return new Iterate(model, otherPaths, otherSchedule, variables);
  }

  /** Returns its decisions under another model, of the same fleet and slots. */
  public Iterate under(Model other) {
    return new Iterate(other, paths, schedule, variables);
  }

  public Iterate withVariables(List<double[]> others) {
    return new Iterate(model, paths, schedule, others, this);
  }

  /**
   * Returns the iterate a part of the way to another's paths and variables, under this schedule.
   */
  public Iterate toward(Iterate other, double part) {
    List<double[]> mixed = new ArrayList<>();
    for (double[] own : variables) {
      double[] theirs = other.variables.get(mixed.size());
      mixed.add(
          IntStream.range(0, own.length)
              .mapToDouble(n -> own[n] + part * (theirs[n] - own[n]))
              .toArray());
    }
    return new Iterate(
        model,
        IntStream.range(0, paths.size())
            .mapToObj(m -> path(m).toward(other.path(m), part))
            .toList(),
        schedule,
        mixed);
  }

  public List<double[]> variables() {
    return variables;
  }

  /** Returns the length of a slot in seconds. All paths have the same. */
  public double slot() {
    return paths.get(0).slot();
  }

  public double duration() {
    return slot() * mission().slots();
  }

  /** Returns where a UAV is at a state. */
  public Vec3 place(int uav, int state) {
    Spline path = paths.get(uav);
    return Vec3.of(path.position(state), path.height(mission().uavs().get(uav), state));
  }

  /** Returns a UAV's velocity over the ground at a state. */
  public Vec3 velocity(int uav, int state) {
    return Vec3.of(paths.get(uav).velocity(state), paths.get(uav).climb(state));
  }

  public Vec3 acceleration(int uav, int slot) {
    return Vec3.of(paths.get(uav).acceleration(slot), paths.get(uav).verticalAcceleration(slot));
  }

  public LinkRates links() {
    return links;
  }

  /** Returns what a plan would decide. */
  public Decisions decisions() {
    return new Decisions(
        slot(),
        IntStream.range(0, paths.size()).mapToObj(m -> model.pins(m).flight(paths.get(m))).toList(),
        links.transmissions(),
        variables);
  }

  /** Returns where every UAV is at a state. */
  public Vec[] positions(int state) {
    Vec[] positions = new Vec[paths.size()];
    for (int m = 0; m < positions.length; m++) {
      positions[m] = paths.get(m).position(state);
    }
    return positions;
  }

  public double energy(int uav) {
    return energies[uav];
  }

  /** Returns a station's average rate over the mission. */
  public double rate(int station) {
    return links.rate(station);
  }

  /** Returns a station's average rate over a window. */
  public double rate(int station, Window window) {
    return links.rate(station, window);
  }

  public Extents extents() {
    return extents.get();
  }

  private Extents measure() {
    double[] widths = new double[variables.size()];
    double[] peaks = new double[widths.length];
    Arrays.setAll(widths, v -> model.ranges().of(v).width());
    Arrays.setAll(peaks, v -> Arrays.stream(variables.get(v)).map(Math::abs).max().orElseThrow());
    Presolved presolved = model.presolved();
    return new Extents(
        model.atoms(), formulas, presolved.anchors(), presolved.order(), widths, peaks);
  }

  public Evaluation formulas() {
    return formulas;
  }

  /**
   * Returns a formula's values at the states or slots, or its one, NaN where it is undefined.
   * Nobody may write to them.
   */
  public double[] values(Formula formula) {
    return formulas.of(formula);
  }

  /**
   * Returns the indices at which a comparison counts here. The last state does only if it has a
   * value.
   */
  public Window samples(Constraint.Comparison line) {
    int end = mission().slots();
    return line.lastState() == LastState.FREE
            || !Double.isNaN(formulas.of(line.left(), end) - formulas.of(line.right(), end))
        ? line.samples()
        : line.inSlots(line.window()).samples();
  }

  /** Returns the first term of the objective or a constraint that has no value here. */
  public Optional<Evaluation.Undefined> undefinedTerm() {
    return undefinedTerm.get();
  }

  /** Returns the message for {@link #undefinedTerm}, with the term, the slot and the value. */
  public Optional<Diagnostic> undefined() {
    return undefinedTerm().map(term -> UndefinedTerms.describe(term, slot()));
  }

  /** Returns the mission's objective in its own unit, or NaN. It is a claim until verified. */
  public double objective() {
    return values(mission().objective().formula())[0];
  }

  /** Returns the objective with the sign that makes more better; −∞ if it is undefined. */
  public double merit() {
    double value = objective();
    return Double.isNaN(value)
        ? Double.NEGATIVE_INFINITY
        : mission().objective().minimizes() ? -value : value;
  }
}
