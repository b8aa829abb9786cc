package org.uavc.internal.presolve;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Variable;

/** A mission's formulas, with all that follows from them before any step. Immutable. */
public final class Presolved {
  private final Atoms atoms;
  private final List<List<Formula>> anchors;
  private final List<Formula> order;

  /** The sides of the comparisons at events, which have no rows until the events are chosen. */
  private final List<Formula> atEvents;

  private final Ranges ranges;
  private final Angles angles;
  private final Pulls.Wish goal;
  private final Supplier<Pulls> pressures;
  private final List<Recurrence> recurrences;
  private final Map<Integer, Definition> definitions;
  private final Set<Constraint.Comparison> defining;

  /** Without reductions every line keeps its rows, so that it can be made to give way. */
  public Presolved(Mission mission, Atoms atoms, boolean reduced) {
    this.atoms = atoms;
    goal = Pulls.Wish.of(mission.objective());
    List<Constraint.Comparison> lines = mission.all(Constraint.Comparison.class);
    order = Formula.inOrder(mission.roots());
    atEvents =
        mission.all(Constraint.AtEvents.class).stream()
            .flatMap(
                it ->
                    it.limit() instanceof Constraint.Comparison line
                        ? Stream.of(line.left(), line.right())
                        : Stream.empty())
            .toList();
    ranges =
        reduced ? Ranges.implied(mission, atoms, order) : Ranges.declared(mission, atoms, order);
    pressures = Suppliers.memoize(() -> new Pulls(atoms, ranges(), Pulls.Wish.of(mission)));
    angles = new Angles(mission.roots(), order, ranges);
    recurrences =
        reduced && !mission.variables().isEmpty()
            ? Recurrence.of(
                define(
                    lines.stream().filter(line -> !ranges.imply(line)).toList(),
                    mission.variables()),
                atoms)
            : List.of();
    definitions = new LinkedHashMap<>();
    recurrences.forEach(group -> group.members().forEach(it -> definitions.put(it.variable(), it)));
    defining = Sets.newIdentityHashSet();
    definitions.values().forEach(it -> it.bounds().forEach(bound -> defining.add(bound.line())));
    anchors = new ArrayList<>();
    findAnchors(lines);
  }

  /** The same within narrower ranges, where all that was found still holds. */
  public Presolved(Presolved wider, Ranges ranges) {
    this.ranges = ranges;
    atoms = wider.atoms;
    anchors = wider.anchors;
    order = wider.order;
    atEvents = wider.atEvents;
    angles = wider.angles;
    goal = wider.goal;
    pressures = wider.pressures;
    recurrences = wider.recurrences;
    definitions = wider.definitions;
    defining = wider.defining;
  }

  /**
   * Returns the formulas whose size does not vanish with the variables, and so can measure them.
   */
  public List<List<Formula>> anchors() {
    return anchors;
  }

  /** Returns every formula of the objective and the comparisons, after its arguments. */
  public List<Formula> order() {
    return order;
  }

  public Ranges ranges() {
    return ranges;
  }

  public Angles angles() {
    return angles;
  }

  /** Returns the definitions in groups, each after those that it reads. */
  public List<Recurrence> recurrences() {
    return recurrences;
  }

  public Optional<Definition> definition(int variable) {
    return Optional.ofNullable(definitions.get(variable));
  }

  /**
   * Returns the formulas that some others decide, also by way of the variables of some definitions.
   */
  public Set<Formula> following(Predicate<Formula> sources, List<Recurrence> through) {
    Set<Formula> found = new HashSet<>();
    List<Formula> terms = withBounds();
    for (int known = -1; known < found.size(); ) {
      known = found.size();
      terms.stream()
          .filter(part -> sources.test(part) || part.arguments().stream().anyMatch(found::contains))
          .forEach(found::add);
      for (Recurrence group : through) {
        for (Definition it : group.members()) {
          if (it.formulas().stream().anyMatch(found::contains)) {
            found.add(it.unknown());
          }
        }
      }
    }
    return found;
  }

  /** Returns whether a comparison is part of a definition, which meets it exactly. */
  public boolean defines(Constraint.Comparison line) {
    return defining.contains(line);
  }

  /** Returns the sides from which the objective or a comparison wants a formula. */
  public List<Side> wanted(Formula formula) {
    return Stream.of(Side.values()).filter(side -> pressures.get().want(formula, side)).toList();
  }

  /** Returns what the objective wants, also by way of the variables that are defined. */
  public Pulls pulls() {
    Pulls pulls = new Pulls(atoms, ranges, List.of(goal));
    for (Definition definition : Lists.reverse(List.copyOf(definitions.values()))) {

      definition.formulas().forEach(bound -> pulls.pass(definition.unknown(), bound, false));
    }
    return pulls;
  }

  /**
   * Returns the order, and after it the terms that only the definitions' bounds and the limits at
   * events have.
   */
  public List<Formula> withBounds() {
    return Formula.inOrder(
        Streams.concat(
                order.stream(),
                atEvents.stream(),
                definitions.values().stream().flatMap(it -> it.formulas().stream()))
            .toList());
  }

  private void findAnchors(List<Constraint.Comparison> lines) {
    Set<Formula> varying = new HashSet<>();
    for (Formula part : order) {
      if (part.variable().isPresent() || part.arguments().stream().anyMatch(varying::contains)) {
        varying.add(part);
      }
    }
    // The bounds of a slack variable that is the objective stand for the objective.
    List<Constraint.Comparison> objective =
        definitions.values().stream()
            .flatMap(it -> it.bounds().stream())
            .filter(it -> it.variable().equals(goal.formula()))
            .map(VariableBound::line)
            .toList();
    anchors.add(List.of(goal.formula()));
    lines.stream()
        .filter(
            line ->
                objective.contains(line)
                    || line.summands().stream()
                        .anyMatch(
                            it ->
                                !varying.contains(it) && !(it.isConstant() && it.constant() == 0)))
        .forEach(line -> anchors.add(List.of(line.left(), line.right())));
  }

  private List<Definition> define(List<Constraint.Comparison> lines, List<Variable> variables) {
    List<Pulls.Wish> wishes = new ArrayList<>(List.of(goal));
    ListMultimap<Formula, VariableBound> bounds =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Constraint.Comparison line : lines) {
      Optional<VariableBound> bound =
          VariableBound.of(line, atoms)
              .filter(it -> !variables.get(it.variable().variable().orElseThrow()).isDiscrete());
      bound.ifPresent(it -> bounds.put(it.variable(), it));
      Relation relation = bound.map(VariableBound::relation).orElse(line.relation());
      for (Side side : Pulls.Wish.sides(relation)) {
        wishes.add(new Pulls.Wish(bound.map(VariableBound::formula).orElse(line.right()), side));
        if (bound.isEmpty()) {
          wishes.add(new Pulls.Wish(line.left(), side.opposite()));
        }
      }
    }
    Pulls pulls = new Pulls(atoms, ranges, wishes);
    List<Definition> found = new ArrayList<>();
    for (Formula variable : bounds.keySet()) {
      Stream.of(Relation.EQUAL, Relation.AT_MOST, Relation.AT_LEAST)
          .filter(
              it ->
                  it == Relation.EQUAL
                      || !pulls.want(variable, it == Relation.AT_MOST ? Side.UPPER : Side.LOWER))
          .map(
              relation ->
                  bounds.get(variable).stream().filter(it -> it.relation() == relation).toList())
          .filter(own -> !own.isEmpty())
          .findFirst()
          .ifPresent(own -> found.add(new Definition(own)));
    }
    return found;
  }
}
