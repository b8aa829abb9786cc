package org.uavc.internal.lattice;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;

/** A model's formulas as a lattice reads them, with as few free variables as can be. Immutable. */
final class Terrain {
  /**
   * A comparison, or one half of an equality.
   *
   * @param pliable whether it reads a variable that could make room in it
   */
  record Line(Formula small, Formula large, Window samples, boolean pliable) {
    boolean isPerSlot() {
      return small.isPerSlot() || large.isPerSlot();
    }
  }

  private final Model model;
  private final Map<Formula, Formula> following;
  private final List<Line> lines = new ArrayList<>();
  private final List<Formula> order;
  private final List<Formula> needs;
  private final List<Formula> worstCases = new ArrayList<>();

  /** The fences that the iterate breaks count as firm, whatever variables they read. */
  Terrain(Iterate at) {
    model = at.model();
    List<Constraint.Comparison> firm = brokenFences(at);
    Mission mission = model.mission();
    Formulas formulas = new Formulas();
    Map<Formula, Formula> known = new HashMap<>();
    Set<Span> switches = new HashSet<>();
    for (Formula part : model.presolved().order()) {
      for (int v : part.variable().stream().toArray()) {
        Formula indicator = mission.variables().get(v).indicator();
        if (indicator != null) {
          known.put(part, indicator);
          switches.add(indicator.span());
        }
        model
            .presolved()
            .definition(v)
            .ifPresent(it -> known.put(part, it.asFormula(formulas, model.ranges())));
      }
    }
    following = ImmutableMap.copyOf(known);
    for (Constraint.Comparison line : mission.all(Constraint.Comparison.class)) {
      if (!model.presolved().defines(line)
          && !model.ranges().imply(line)
          && !switches.contains(line.span())) {
        addLines(line, firm.contains(line));
      }
    }
    for (Constraint.MaxEnergy budget : mission.all(Constraint.MaxEnergy.class)) {
      Formula spent = formulas.read(new PlanQuantity.Energy(budget.uav()), budget.span());
      lines.add(
          new Line(
              spent, formulas.constant(budget.limit(), budget.span()), new Window(0, 1), false));
    }
    List<Formula> roots = new ArrayList<>(List.of(mission.objective().formula()));
    lines.forEach(line -> roots.addAll(List.of(line.small(), line.large())));
    model.presolved().order().stream()
        .filter(known::containsKey)
        .map(known::get)
        .forEach(roots::add);
    order = Formula.inOrder(roots);
    order.stream().filter(this::isWorstCase).forEach(worstCases::add);
    needs =
        order.stream()
            .filter(it -> it.operation() instanceof Operation.Mean)
            .filter(it -> model.presolved().wanted(it).equals(List.of(Side.LOWER)))
            .filter(
                it ->
                    it.quantities().stream()
                        .noneMatch(read -> read.source() == PlanQuantity.Source.LINKS))
            .toList();
  }

  /**
   * Returns the comparisons that say where a UAV may be in each slot, and that an iterate breaks by
   * far. Its variables have been fitted, so it is the paths that lie in a gap.
   */
  static List<Constraint.Comparison> brokenFences(Iterate at) {
    return at.mission().all(Constraint.Comparison.class).stream()
        .filter(line -> line.isPerSlot() && line.relation() != Relation.EQUAL && isBroken(at, line))
        .filter(line -> isFence(Formula.inOrder(List.of(line.left(), line.right())), at.mission()))
        .toList();
  }

  private static boolean isBroken(Iterate at, Constraint.Comparison line) {
    Window samples = at.samples(line);
    double sign = line.relation() == Relation.AT_MOST ? 1 : -1;
    return IntStream.range(samples.first(), samples.last())
        .mapToDouble(
            n -> Prices.room(at.formulas().of(line.left(), n), at.formulas().of(line.right(), n)))
        .anyMatch(room -> sign * room < -LatticeTuning.BINDING);
  }

  /** Beams must be fitted to each place, and choices have a search of their own. */
  private static boolean isFence(List<Formula> parts, Mission mission) {
    List<PlanQuantity> read =
        parts.stream()
            .filter(it -> it.arguments().isEmpty())
            .flatMap(it -> it.quantities().stream())
            .toList();
    return parts.stream().noneMatch(it -> it.operation().readsOtherSlots())
        && read.stream().anyMatch(PlanQuantity::isPlaceOfUav)
        && read.stream()
            .allMatch(
                it ->
                    it instanceof PlanQuantity.Unknown unknown
                        ? isPlain(mission.variables().get(unknown.variable()))
                        : it.source() == PlanQuantity.Source.PLACES);
  }

  private static boolean isPlain(Variable variable) {
    return !variable.isComplex() && !variable.isDiscrete();
  }

  private void addLines(Constraint.Comparison line, boolean firm) {
    boolean pliable =
        !firm
            && Formula.inOrder(List.of(line.left(), line.right())).stream().anyMatch(this::isFree);
    if (line.relation() != Relation.AT_LEAST) {
      lines.add(new Line(line.left(), line.right(), line.samples(), pliable));
    }
    if (line.relation() != Relation.AT_MOST) {
      lines.add(new Line(line.right(), line.left(), line.samples(), pliable));
    }
  }

  /** A definition's own extremes are such too, though no line names them. */
  private boolean isWorstCase(Formula part) {
    return part.operation() instanceof Operation.Extreme extreme
        && !part.isPerSlot()
        && !model.presolved().wanted(part).contains(extreme.greatest() ? Side.LOWER : Side.UPPER);
  }

  private boolean isFree(Formula part) {
    return part.variable().stream().anyMatch(v -> !model.holds(v)) && !following.containsKey(part);
  }

  Model model() {
    return model;
  }

  /** Returns the variables that follow from the rest, each with its formula. */
  Map<Formula, Formula> following() {
    return following;
  }

  List<Line> lines() {
    return lines;
  }

  /** Returns every formula that a survey may meet. */
  List<Formula> order() {
    return order;
  }

  /** Returns the values for the whole mission that are the worst of some others. */
  List<Formula> worstCases() {
    return worstCases;
  }

  /** Returns an iterate in which each variable that stands for an indicator has its true value. */
  Iterate withIndicators(Iterate at) {
    List<double[]> values = new ArrayList<>(at.variables());
    for (int v = 0; v < values.size(); v++) {
      Formula indicator = model.mission().variables().get(v).indicator();
      if (indicator != null && !model.holds(v)) {
        values.set(v, at.formulas().inSlots(indicator));
      }
    }
    return values.equals(at.variables()) ? at : at.withVariables(values);
  }

  /** Returns the areas of the tables whose first two arguments are a UAV's place. */
  List<Envelope> maps() {
    List<Envelope> maps = new ArrayList<>();
    for (Formula part : order) {
      if (part.operation() instanceof Operation.Lookup lookup
          && part.arguments().size() > 1
          && part.arguments().subList(0, 2).stream()
              .allMatch(
                  it ->
                      it.operation() instanceof Operation.Read read
                          && read.quantity().isPlaceOfUav())) {
        double[] east = lookup.table().axes().get(0).toArray();
        double[] north = lookup.table().axes().get(1).toArray();
        maps.add(new Envelope(east[0], east[east.length - 1], north[0], north[north.length - 1]));
      }
    }
    return maps;
  }

  /**
   * Returns the means over time that should be large and never small, as what a node gets should.
   */
  List<Formula> needs() {
    return needs;
  }

  /** Returns the free variables that have a value for each slot. */
  int[] freePerSlot() {
    List<Variable> variables = model.mission().variables();
    return order.stream()
        .filter(this::isFree)
        .flatMapToInt(part -> part.variable().stream())
        .filter(v -> variables.get(v).perSlot())
        .toArray();
  }
}
