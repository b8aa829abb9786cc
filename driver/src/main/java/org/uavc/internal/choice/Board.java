package org.uavc.internal.choice;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Atom;
import org.uavc.internal.convex.LiveValues;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;
import org.uavc.internal.presolve.Definition;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Margin;

/**
 * The cost of the choices under one iterate's paths and continuous variables: the objective, whose
 * size counts 1, and a price on each broken limit. A <em>rule</em> is a limit that the choices
 * alone decide, and no objective pays for breaking one. For one thread.
 */
final class Board {
  private static final double RULE_PRICE = 1e4;
  private static final double FIRM_PRICE = 1e2;

  /** More than the objective pays for any change, and less than a firm breach costs. */
  static final double UNPAYABLE = 5;

  /** What a formula without a value costs. */
  private static final double UNDEFINED = 1e3;

  /** A firm limit costs this much as soon as it is broken at all. */
  private static final double BREACH = 0.1;

  /** Half of what the verifier allows. */
  private static final double TOLERANCE = 5e-7;

  /** A miss is measured against the smaller side, but no less than this part of a usual one. */
  private static final double LEAST_UNIT = 0.05;

  /**
   * What may give. Unless the board is firm, limits that are no rules are free until they are
   * priced.
   */
  enum Mode {
    /** Every limit must hold as things stand. */
    FIRM,
    /** Paths and continuous variables may mend a limit later. */
    HOPEFUL,
    /** The paths may also be dragged on the board. */
    DRAGGED
  }

  /** One line for one subject, with its violation in each slot and the variables that it reads. */
  record Limit(LiveValues.Row misses, Span line, boolean rule, List<Integer> variables) {}

  /** A limit in a slot. */
  record Breach(Limit limit, int slot) {
    double size() {
      return limit.misses.get(slot);
    }
  }

  private final ChoiceSpace space;
  private final Iterate at;
  private final boolean firm;
  private final LiveValues live;
  private final List<DraggedPath> paths;
  private final LiveValues.Row[] chosen;
  private final LiveValues.Row[] values;
  private final LiveValues.Row loss;
  private final LiveValues.Row switches;
  private final LiveValues.Row key;
  private final List<Limit> limits = new ArrayList<>();
  private final Deque<Breach> breaches = new ArrayDeque<>();

  /**
   * Begins at some choices.
   *
   * @param evenness the weight of the mean beside the worst, where the objective is a worst case
   */
  Board(ChoiceSpace space, Iterate held, int[] start, Mode mode, double evenness) {
    this.space = space;
    firm = mode == Mode.FIRM;
    at = space.with(held, start);
    Model model = space.model();
    List<Formula> changing = space.changing(mode == Mode.DRAGGED);
    live = new LiveValues(model.atoms(), at.formulas(), changing);
    paths =
        IntStream.range(0, mode == Mode.DRAGGED ? at.paths().size() : 0)
            .mapToObj(m -> new DraggedPath(at, m, live))
            .toList();
    chosen = new LiveValues.Row[at.variables().size()];
    values = new LiveValues.Row[chosen.length];
    for (int v = 0; v < chosen.length; v++) {
      int variable = v;
      int length =
          model.mission().variables().get(v).isDiscrete() ? at.variables().get(v).length : 0;
      chosen[v] = live.add(length, List.of(), n -> start[space.cell(variable, n)]);
      values[v] =
          space.unknown(v).map(live::of).orElseGet(() -> live.add(length, List.of(), n -> 0));
      model.presolved().definition(v).ifPresent(this::follow);
    }
    loss = loss(evenness);
    loss.price(1);
    switches = live.add(1, List.of(), n -> 0);
    key = live.add(1, List.of(), n -> (double) ChoiceSpace.key(start));
    Set<Formula> sides = new HashSet<>(changing);
    model.mission().all(Constraint.Comparison.class).stream()
        .filter(
            line ->
                !model.ranges().imply(line)
                    && !isRuleOfState(line)
                    && (sides.contains(line.left()) || sides.contains(line.right())))
        .forEach(this::add);
    Supplier<Function<Constraint, Margin>> margins =
        Suppliers.memoize(() -> Verifier.margins(at.mission(), at.decisions()));
    model.mission().all(Constraint.AtEvents.class).forEach(line -> add(line, margins));
    limits.forEach(limit -> limit.misses.price(limit.rule ? RULE_PRICE : firm ? FIRM_PRICE : 0));
  }

  ChoiceSpace space() {
    return space;
  }

  LiveValues live() {
    return live;
  }

  int get(int cell) {
    ChoiceSpace.Cell own = space.cells().get(cell);
    return (int) chosen[own.variable()].get(own.slot());
  }

  /** Puts a choice into a cell, or the nearest that it allows. */
  void set(int cell, int wanted) {
    ChoiceSpace.Cell own = space.cells().get(cell);
    int v = own.variable();
    int n = own.slot();
    boolean phase = space.variable(own).isComplex();
    int choice =
        phase
            ? Math.floorMod(wanted, own.high() + 1)
            : Ints.constrainToRange(wanted, own.low(), own.high());
    int old = get(cell);
    if (choice == old) {
      return;
    }
    for (int other = Math.max(0, n - 1); other <= n + 1 && other < chosen[v].length(); other++) {
      double beside = chosen[v].get(other);
      switches.set(
          0, switches.get(0) + (other == n ? 0 : beside == old ? 1 : beside == choice ? -1 : 0));
    }
    key.set(0, key.get(0) + (double) (ChoiceSpace.key(cell, choice) - ChoiceSpace.key(cell, old)));
    chosen[v].set(n, choice);
    for (int part = v; part <= (phase ? v + 1 : v); part++) {
      values[part].set(n, space.value(part, choice));
    }
  }

  int[] choices() {
    return IntStream.range(0, space.cells().size()).map(this::get).toArray();
  }

  List<DraggedPath> paths() {
    return paths;
  }

  /** Returns its iterate with some choices, and with the paths as they have been dragged. */
  Iterate iterate(int[] choices) {
    return space.with(
        paths.isEmpty()
            ? at
            : at.with(
                at.model().flying(paths.stream().map(DraggedPath::path).toList()).paths(),
                at.schedule()),
        choices);
  }

  /** Returns the {@link ChoiceSpace#key} of its choices. */
  long key() {
    return (long) key.get(0);
  }

  /** Returns the objective, signed so that less is better. */
  double loss() {
    live.total();
    return loss.get(0);
  }

  /** Prices each line of the mission that is no rule, and each change from one slot to the next. */
  void price(ToDoubleFunction<Span> lines, double switching) {
    live.keep();
    limits.stream()
        .filter(limit -> !limit.rule && !firm)
        .forEach(limit -> limit.misses.price(lines.applyAsDouble(limit.line)));
    switches.price(switching);
  }

  boolean keepsRules() {
    live.total();
    return limits.stream()
        .filter(Limit::rule)
        .allMatch(
            limit ->
                IntStream.range(0, limit.misses.length()).allMatch(n -> limit.misses.get(n) == 0));
  }

  /** Returns a rule that a change has broken since they were last forgotten, if it still is. */
  Optional<Breach> nextBreach() {
    while (!breaches.isEmpty() && breaches.element().size() == 0) {
      breaches.remove();
    }
    return Optional.ofNullable(breaches.poll());
  }

  void forgetBreaches() {
    breaches.clear();
  }

  /** A state has no range that could keep it from following its rule. */
  private boolean isRuleOfState(Constraint.Comparison line) {
    return space.model().presolved().defines(line) && at.mission().declaresState(line.span());
  }

  private void follow(Definition definition) {
    LiveValues.Row row = live.of(definition.unknown());
    Atom.Known known = (bound, slot) -> live.of(bound).get(slot);
    live.define(
        row,
        rows(definition.formulas()),
        n -> definition.value(n, row.get(n), known, space.model().ranges()));
  }

  private LiveValues.Row loss(double evenness) {
    Objective objective = at.mission().objective();
    LiveValues.Row whole = live.of(objective.formula());
    List<LiveValues.Row> branches =
        GoalLowering.isWorstOfMany(at.mission())
            ? rows(objective.formula().arguments())
            : List.of();
    double size = at.formulas().size(objective.formula());
    double scale = (objective.minimizes() ? 1 : -1) / (size > 0 ? size : GoalLowering.size(at));
    return live.add(
        1,
        Stream.concat(Stream.of(whole), branches.stream()).toList(),
        n -> {
          double value = whole.get(0);
          for (LiveValues.Row branch : branches) {
            value += evenness * (branch.get(0) - whole.get(0)) / branches.size();
          }
          return Double.isFinite(value) ? scale * value : UNDEFINED;
        });
  }

  private void add(Constraint.Comparison line) {
    List<Formula> sides = List.of(line.left(), line.right());
    boolean rule = sides.stream().allMatch(space::decides);
    LiveValues.Row left = live.of(line.left());
    LiveValues.Row right = live.of(line.right());
    Window samples = at.samples(line);
    double least = leastUnit(line);
    int index = limits.size();
    LiveValues.Row misses =
        live.add(
            samples.last(),
            List.of(left, right),
            n -> {
              double miss =
                  n < samples.first() ? 0 : miss(line.relation(), left.get(n), right.get(n), least);
              if (miss > 0 && rule && index < limits.size()) {
                breaches.add(new Breach(limits.get(index), n));
              }
              return miss > 0 && (rule || firm) ? miss + BREACH : miss;
            });
    limits.add(
        new Limit(
            misses,
            line.span(),
            rule,
            !rule
                ? List.of()
                : Formula.inOrder(sides).stream()
                    .flatMap(part -> part.variable().stream().boxed())
                    .filter(v -> at.mission().variables().get(v).isDiscrete())
                    .toList()));
  }

  /** The logarithm keeps a far miss worse than a near one, without drowning all others. */
  static double miss(Relation relation, double left, double right, double least) {
    double excess =
        switch (relation) {
          case AT_MOST -> left - right;
          case AT_LEAST -> right - left;
          case EQUAL -> Math.abs(left - right);
        };
    if (!Double.isFinite(excess)) {
      return UNDEFINED;
    }
    double unit = Math.max(least, Math.min(Math.abs(left), Math.abs(right)));
    return excess > TOLERANCE * unit ? Math.log1p(excess / unit) : 0;
  }

  private double leastUnit(Constraint.Comparison line) {
    return LEAST_UNIT
        * Stream.of(line.left(), line.right())
            .mapToDouble(
                side -> Arrays.stream(at.values(side)).map(Math::abs).average().orElseThrow())
            .filter(size -> size > 0)
            .min()
            .orElse(1);
  }

  /**
   * A comparison follows the choices that it reads. The verifier measures any other limit, once for
   * each window.
   */
  private void add(Constraint.AtEvents line, Supplier<Function<Constraint, Margin>> margins) {
    int slots = at.mission().slots();
    List<LiveValues.Row> inputs = new ArrayList<>();
    line.events().forEach(event -> inputs.add(chosen[event]));
    Function<Window, Constraint> timed =
        window -> line.between(window.first(), window.last(), slots);
    ToDoubleFunction<Window> miss;
    if (line.limit() instanceof Constraint.Comparison whole) {
      inputs.addAll(rows(List.of(whole.left(), whole.right())));
      double least = leastUnit(whole);
      miss = window -> worstMiss((Constraint.Comparison) timed.apply(window), least);
    } else {
      Map<Window, Double> known = new HashMap<>();
      miss =
          window ->
              known.computeIfAbsent(window, key -> miss(margins.get().apply(timed.apply(key))));
    }
    IntUnaryOperator state = event -> (int) chosen[event].get(0);
    LiveValues.Row misses =
        live.add(
            1,
            inputs,
            n -> {
              int first = Ints.constrainToRange(line.from().state(state), 0, slots);
              double own =
                  miss.applyAsDouble(
                      new Window(
                          first, Ints.constrainToRange(line.to().state(state), first, slots)));
              return own > 0 && firm ? own + BREACH : own;
            });
    limits.add(new Limit(misses, line.span(), false, List.of()));
  }

  private double worstMiss(Constraint.Comparison line, double least) {
    LiveValues.Row left = live.of(line.left());
    LiveValues.Row right = live.of(line.right());
    Window samples = at.samples(line);
    double worst = 0;
    for (int n = samples.first(); n < samples.last(); n++) {
      worst = Math.max(worst, miss(line.relation(), left.get(n), right.get(n), least));
    }
    return worst;
  }

  private double miss(Margin margin) {
    double least =
        margin.unit().equals("m") ? space.model().length() : LEAST_UNIT * Math.abs(margin.worst());
    double miss = Math.log1p(-margin.slack() / Math.max(least, Math.abs(margin.limit())));
    return margin.holds() ? 0 : Double.isFinite(miss) ? miss : UNDEFINED;
  }

  private List<LiveValues.Row> rows(List<Formula> formulas) {
    return formulas.stream().map(live::of).toList();
  }
}
