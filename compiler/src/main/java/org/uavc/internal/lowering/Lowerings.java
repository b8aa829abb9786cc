package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;

/** The lowerings of each of a mission's constraints. Immutable. */
public final class Lowerings {
  /** A constraint with one of its lowerings. */
  record Entry(Constraint constraint, Lowering lowering) {}

  private final List<Entry> entries = new ArrayList<>();

  public Lowerings(Model model) {
    this(model, model.mission().constraints());
  }

  /** Lowers other constraints in place of the mission's own. */
  public Lowerings(Model model, List<Constraint> lines) {
    List<Constraint> constraints = new ArrayList<>(lines);
    constraints.addAll(FlightLowerings.impliedLimits(model.mission()));
    AllKinds kinds = new AllKinds(model);
    for (Constraint constraint : constraints) {
      constraint.accept(kinds).forEach(lowering -> entries.add(new Entry(constraint, lowering)));
    }
  }

  private Lowerings(List<Entry> entries) {
    this.entries.addAll(entries);
  }

  /**
   * Returns these lowerings backed off from what an iterate's likeness on a finer grid breaks
   * there. A fine slot's miss counts at the coarse states on both sides of it.
   */
  public Lowerings tightened(Iterate at, Lowerings finer, Iterate likeness) {
    if (finer.entries.size() != entries.size()) {
      return this;
    }
    int slots = at.mission().slots();
    double ratio = (double) slots / likeness.mission().slots();
    Map<Integer, double[]> lacks = new HashMap<>();
    for (Feasibility.Miss miss : finer.feasibility(likeness).misses()) {
      double[] own = lacks.computeIfAbsent(miss.entry(), entry -> new double[slots + 2]);
      for (int n = (int) (miss.slot() * ratio); n <= Math.ceil(miss.slot() * ratio); n++) {
        own[n] = Math.max(own[n], miss.lack());
      }
    }
    List<Entry> tightened = new ArrayList<>(entries);
    lacks.forEach(
        (i, own) ->
            tightened.set(
                i,
                new Entry(
                    entries.get(i).constraint(),
                    Tightened.by(own, entries.get(i).lowering(), at))));
    return new Lowerings(tightened);
  }

  /** Returns the lines that have rows. Pins and limits on power shape the variables instead. */
  public List<Span> lines() {
    return entries.stream().map(entry -> entry.constraint().span()).distinct().toList();
  }

  /** Returns these lowerings with all but some lines so dear to break that those give way first. */
  public Lowerings yielding(Set<Span> lines) {
    return new Lowerings(
        entries.stream()
            .map(
                entry ->
                    lines.contains(entry.constraint().span())
                        ? entry
                        : new Entry(entry.constraint(), new Firm(entry.lowering())))
            .toList());
  }

  public Lowerings without(Set<Span> lines) {
    return new Lowerings(
        entries.stream().filter(entry -> !lines.contains(entry.constraint().span())).toList());
  }

  List<Entry> entries() {
    return entries;
  }

  /** Measures an iterate against every limit. */
  public Feasibility feasibility(Iterate at) {
    return Feasibility.of(this, at, at);
  }

  /** The same in another iterate's units, so that the two violations can be compared. */
  public Feasibility feasibility(Iterate at, Iterate ruler) {
    return Feasibility.of(this, at, ruler);
  }

  /** A lowering whose violation costs more than any other's could save. */
  private record Firm(Lowering original) implements Lowering {
    private static final double FACTOR = 100;

    @Override
    public Lowering measuredBy(Iterate ruler) {
      return new Firm(original.measuredBy(ruler));
    }

    @Override
    public Traits traits() {
      Traits own = original.traits();
      return new Traits(
          own.label(), FACTOR * own.weight(), own.lookahead(), own.tolerance(), own.margin());
    }

    @Override
    public void limits(Iterate at, Limits out) {
      original.limits(at, out);
    }
  }

  /** Adds the radio's limits and the formulas to those on flight. */
  private static final class AllKinds extends FlightLowerings {
    private final Model model;

    AllKinds(Model model) {
      super(model);
      this.model = model;
    }

    /** Limits on power are the range of the links' variables, and need no rows of their own. */
    @Override
    public List<Lowering> maxPower(Constraint.MaxPower limit) {
      return List.of();
    }

    @Override
    public List<Lowering> minPower(Constraint.MinPower limit) {
      return List.of();
    }

    @Override
    public List<Lowering> rateFloor(Constraint.RateFloor floor) {
      return floor.limit() > 0
          ? List.of(new ServiceFloor(floor, model.mission().slots()))
          : List.of();
    }

    @Override
    public List<Lowering> dataFloor(Constraint.DataFloor floor) {
      return List.of(new LoadFloor(floor, model.mission().slots()));
    }

    /** It gets its rows once its events are chosen. */
    @Override
    public List<Lowering> atEvents(Constraint.AtEvents limit) {
      return List.of();
    }

    @Override
    public List<Lowering> comparison(Constraint.Comparison comparison) {
      return List.of(new ComparisonLowering(model, comparison, null));
    }
  }
}
