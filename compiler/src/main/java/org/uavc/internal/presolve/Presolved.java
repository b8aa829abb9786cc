package org.uavc.internal.presolve;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Relation;

/** A mission's formulas, with all that follows from them before any step. Immutable. */
public final class Presolved {
  private final Atoms atoms;
  private final List<List<Formula>> anchors = new ArrayList<>();
  private final List<Formula> order;
  private final Ranges ranges;
  private final Angles angles;
  private final Pulls.Wish goal;
  private final Map<Integer, Definition> definitions = new LinkedHashMap<>();
  private final Set<Integer> dropped = new HashSet<>();
  private final Set<Constraint.Comparison> defining = Sets.newIdentityHashSet();

  /** Without reductions every line keeps its rows, so that it can be made to give way. */
  public Presolved(Mission mission, Atoms atoms, boolean reduced) {
    this.atoms = atoms;
    Objective objective = mission.objective();
    goal = new Pulls.Wish(objective.formula(), objective.minimizes() ? Side.UPPER : Side.LOWER);
    List<Constraint.Comparison> lines = mission.all(Constraint.Comparison.class);
    List<Formula> roots = new ArrayList<>(List.of(objective.formula()));
    lines.forEach(line -> roots.addAll(List.of(line.left(), line.right())));
    order = Formula.inOrder(roots);
    ranges =
        reduced ? Ranges.implied(mission, atoms, order) : Ranges.declared(mission, atoms, order);
    angles = new Angles(roots, order, ranges);
    if (reduced && !mission.variables().isEmpty()) {
      Map<Integer, Definition> found =
          define(lines.stream().filter(line -> !ranges.imply(line)).toList());
      found.keySet().forEach(variable -> admit(variable, found, new HashSet<>()));
      definitions.values().forEach(it -> it.bounds().forEach(bound -> defining.add(bound.line())));
    }
    findAnchors(lines);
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

  /** Returns the definitions, each after those of the variables that it reads. */
  public Collection<Definition> definitions() {
    return definitions.values();
  }

  public Optional<Definition> definition(int variable) {
    return Optional.ofNullable(definitions.get(variable));
  }

  /** Returns whether a comparison is part of a definition, which meets it exactly. */
  public boolean defines(Constraint.Comparison line) {
    return defining.contains(line);
  }

  /** Returns what the objective wants, also by way of the variables that are defined. */
  public Pulls pulls() {
    Pulls pulls = new Pulls(atoms, ranges, List.of(goal));
    for (Definition definition : Lists.reverse(List.copyOf(definitions.values()))) {

      for (VariableBound bound : definition.bounds()) {
        for (Side side : Side.values()) {
          if (pulls.want(bound.variable(), side)) {
            pulls.add(new Pulls.Wish(bound.formula(), side));
          }
        }
      }
    }
    return pulls;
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

  private Map<Integer, Definition> define(List<Constraint.Comparison> lines) {
    List<Pulls.Wish> wishes = new ArrayList<>(List.of(goal));
    ListMultimap<Formula, VariableBound> bounds =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Constraint.Comparison line : lines) {
      Optional<VariableBound> bound = VariableBound.of(line, atoms);
      bound.ifPresent(it -> bounds.put(it.variable(), it));
      Relation relation = bound.map(VariableBound::relation).orElse(line.relation());
      for (Side side : Side.values()) {
        if (relation != (side == Side.LOWER ? Relation.AT_LEAST : Relation.AT_MOST)) {
          wishes.add(new Pulls.Wish(bound.map(VariableBound::formula).orElse(line.right()), side));
          if (bound.isEmpty()) {
            wishes.add(new Pulls.Wish(line.left(), side.opposite()));
          }
        }
      }
    }
    Pulls pulls = new Pulls(atoms, ranges, wishes);
    Map<Integer, Definition> found = new LinkedHashMap<>();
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
          .ifPresent(
              own -> found.put(variable.variable().orElseThrow(), new Definition(own, atoms)));
    }
    return found;
  }

  /** Admits a definition after those that it reads. One that would close a circle is left out. */
  private void admit(int variable, Map<Integer, Definition> found, Set<Integer> open) {
    Definition definition = found.get(variable);
    if (definition == null || definitions.containsKey(variable) || dropped.contains(variable)) {
      return;
    }
    List<Integer> read =
        Formula.inOrder(definition.formulas()).stream()
            .flatMap(part -> part.variable().stream().boxed())
            .filter(other -> other != variable)
            .toList();
    if (read.stream().anyMatch(open::contains)) {
      dropped.add(variable);
      return;
    }
    open.add(variable);
    read.forEach(other -> admit(other, found, open));
    open.remove(variable);
    definitions.put(variable, definition);
  }
}
