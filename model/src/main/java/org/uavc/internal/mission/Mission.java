package org.uavc.internal.mission;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;

/**
 * A checked mission in SI units, with at least one UAV and one slot. Every fixed wing has a
 * positive least speed over the whole mission.
 *
 * @param wind the air's velocity
 * @param radio null if nothing in the mission needs a channel
 * @param stations the nodes that the schedule serves; there may be none
 * @param sites the nodes that only formulas and distances speak of
 * @param constraints those of the sets that apply, one per subject, in the order written
 * @param origin the place of (0 m, 0 m), if known
 */
public record Mission(
    String title,
    Horizon horizon,
    Vec wind,
    @Nullable Channel radio,
    Access access,
    List<Uav> uavs,
    List<Station> stations,
    List<Station> sites,
    List<Zone> zones,
    Town town,
    List<Variable> variables,
    List<State> states,
    List<Constraint> constraints,
    Objective objective,
    List<Shown> shown,
    List<Scheme> schemes,
    EnergyRule energyRule,
    @Nullable GeoPoint origin,
    Source source) {
  /**
   * Where a mission came from, and what it says beside the problem itself.
   *
   * @param digest SHA-256 over the mission's text, all files that it reads, and the overrides
   * @param parameters each {@code param} as it was finally written, such as {@code 30 kJ}
   * @param overrides the {@code --set} values that were given
   * @param solve the {@code solve} block by key: method, backend, lp_backend, convex_backend, seed,
   *     starts, tolerance, time_limit (in seconds) and threads
   * @param warnings the warnings and notes raised while reading
   * @param statements where the {@code wind}, the {@code channel} and the {@code access} are
   *     declared, under those words, for a message to quote
   * @param files the mission's own file and each that it names, also if only a scheme reads it
   */
  public record Source(
      String file,
      String text,
      String digest,
      Map<String, String> parameters,
      Map<String, String> overrides,
      Map<String, Setting> solve,
      List<Diagnostic> warnings,
      Map<String, Span> statements,
      List<Path> files) {
    public Source {
      parameters = ImmutableMap.copyOf(parameters);
      overrides = ImmutableMap.copyOf(overrides);
      solve = ImmutableMap.copyOf(solve);
      statements = Map.copyOf(statements);
      warnings = List.copyOf(warnings);
      files = List.copyOf(files);
    }
  }

  /** One entry of the {@code solve} block: a name, or a number that Java can parse. */
  public record Setting(String value, Span span) {}

  public Mission {
    uavs = List.copyOf(uavs);
    stations = List.copyOf(stations);
    sites = List.copyOf(sites);
    zones = List.copyOf(zones);
    variables = List.copyOf(variables);
    states = List.copyOf(states);
    constraints = ConstraintList.of(constraints);
    shown = List.copyOf(shown);
    schemes = List.copyOf(schemes);
  }

  public int slots() {
    return horizon.slots();
  }

  /** Returns the length of a slot in seconds, where the duration is fixed. */
  public double slot() {
    return horizon.slot();
  }

  /** Returns the duration in seconds, where it is fixed. */
  public double duration() {
    return slots() * slot();
  }

  /** Returns the channel of a mission that has one. */
  public Channel channel() {
    return requireNonNull(radio, "the mission has no channel");
  }

  /** Returns the slots of all UAVs together, by which the size of a convex step goes. */
  public int fleetSlots() {
    return slots() * uavs.size();
  }

  /** Returns whether several UAVs use one band, so that their links interfere. */
  public boolean fleetSharesBand() {
    return uavs.size() > 1 && !access.separateBands();
  }

  /**
   * Returns whether there are links to schedule: a channel, stations, and a limit for each sender.
   */
  public boolean hasLinks() {
    if (radio == null || stations.isEmpty()) {
      return false;
    }
    BitSet limited = new BitSet();
    for (Constraint.MaxPower cap : all(Constraint.MaxPower.class)) {
      if (cap.window().slots() == slots() && cap.limit() > 0) {
        limited.set(cap.sender());
      }
    }
    return limited.cardinality() == senders();
  }

  /** Returns whether release 2 could read it, and some comparison holds at the last state. */
  public boolean limitsLastState() {
    return states.isEmpty()
        && !hasChoices()
        && all(Constraint.Comparison.class).stream()
            .anyMatch(it -> it.lastState() != LastState.FREE);
  }

  /** Returns whether some variable is discrete. Events are. */
  public boolean hasChoices() {
    return variables.stream().anyMatch(Variable::isDiscrete);
  }

  /** Returns whether buildings or a table of places leave the paths no useful slope. */
  public boolean isRough() {
    return !town.isEmpty()
        || Formula.inOrder(roots()).stream()
            .filter(
                part -> part.operation() instanceof Operation.Lookup && part.arguments().size() > 1)
            .anyMatch(part -> part.quantities().stream().anyMatch(PlanQuantity::isPlaceOfUav));
  }

  /** Returns whether a place in the text is where a state is declared. */
  public boolean declaresState(Span span) {
    return states.stream().anyMatch(state -> state.span().equals(span));
  }

  /** Returns the objective, and the sides of each comparison whose window is known. */
  public List<Formula> roots() {
    List<Formula> roots = new ArrayList<>(List.of(objective.formula()));
    all(Constraint.Comparison.class)
        .forEach(line -> roots.addAll(List.of(line.left(), line.right())));
    return roots;
  }

  /** Returns this mission as release 2 read it, with its comparisons in the slots alone. */
  public Mission withFreeLastState() {
    return !limitsLastState()
        ? this
        : with(
            constraints.stream()
                .map(
                    it ->
                        it instanceof Constraint.Comparison line ? line.inSlots(line.window()) : it)
                .toList());
  }

  /** Returns the number of senders: the UAVs, or in the uplink the stations. */
  public int senders() {
    return access.uplink() ? stations.size() : uavs.size();
  }

  public NodeRef sender(int index) {
    return access.uplink() ? NodeRef.station(index) : NodeRef.uav(index);
  }

  public String name(NodeRef node) {
    return node.kind() == NodeRef.Kind.UAV ? uavs.get(node.index()).name() : ground(node).name();
  }

  /** Returns a station or a site. */
  public Station ground(NodeRef node) {
    return switch (node.kind()) {
      case STATION -> stations.get(node.index());
      case SITE -> sites.get(node.index());
      case UAV -> throw new IllegalArgumentException("a UAV is not on the ground");
    };
  }

  public Goal goal() {
    return objective.goal();
  }

  public Span goalSpan() {
    return objective.span();
  }

  /** Returns the window of the whole mission. */
  public Window whole() {
    return new Window(0, slots());
  }

  /** Returns the constraints of one kind. */
  public <T extends Constraint> List<T> all(Class<T> kind) {
    return ConstraintList.of(constraints).ofKind(kind);
  }

  /** Returns one UAV's constraints of one kind. */
  public <T extends Constraint.OnUav> List<T> on(int uav, Class<T> kind) {
    return all(kind).stream().filter(constraint -> constraint.uav() == uav).toList();
  }

  /** Returns this mission under other constraints. */
  public Mission with(List<Constraint> others) {
    return restated(variables, others, objective);
  }

  /** Returns this mission on another time grid. The caller moves the constraints' times. */
  public Mission with(Horizon other) {
    return new Mission(
        title,
        other,
        wind,
        radio,
        access,
        uavs,
        stations,
        sites,
        zones,
        town,
        variables,
        states,
        constraints,
        objective,
        shown,
        schemes,
        energyRule,
        origin,
        source);
  }

  /** Returns this mission over another channel. */
  public Mission with(Channel other) {
    return new Mission(
        title,
        horizon,
        wind,
        other,
        access,
        uavs,
        stations,
        sites,
        zones,
        town,
        variables,
        states,
        constraints,
        objective,
        shown,
        schemes,
        energyRule,
        origin,
        source);
  }

  public Mission with(EnergyRule other) {
    return new Mission(
        title,
        horizon,
        wind,
        radio,
        access,
        uavs,
        stations,
        sites,
        zones,
        town,
        variables,
        states,
        constraints,
        objective,
        shown,
        schemes,
        other,
        origin,
        source);
  }

  public Mission with(Objective other) {
    return restated(variables, constraints, other);
  }

  /** Returns the same problem in other terms. */
  public Mission restated(List<Variable> unknowns, List<Constraint> limits, Objective aim) {
    return new Mission(
        title,
        horizon,
        wind,
        radio,
        access,
        uavs,
        stations,
        sites,
        zones,
        town,
        unknowns,
        states,
        limits,
        aim,
        shown,
        schemes,
        energyRule,
        origin,
        source);
  }

  /** Returns this mission under a scheme's constraints. The caller holds the paths. */
  public Mission under(Scheme scheme) {
    return new Mission(
        title,
        horizon,
        wind,
        radio,
        access,
        scheme.uavs(),
        stations,
        sites,
        zones,
        town,
        variables,
        states,
        scheme.constraints(),
        objective,
        shown,
        schemes,
        energyRule,
        origin,
        source);
  }

  /** Returns this mission with its duration fixed, so that floors on data become floors on rate. */
  public Mission lasting(double duration) {
    List<Constraint> fixed = new ArrayList<>(constraints);
    fixed.replaceAll(
        constraint ->
            constraint instanceof Constraint.DataFloor floor
                ? new Constraint.RateFloor(
                    floor.station(),
                    floor.bits() / requireNonNull(channel().bandwidth()) / duration,
                    whole(),
                    Constraint.RateFloor.Stated.BITS,
                    floor.span())
                : constraint);
    return with(Horizon.fixed(slots(), duration / slots(), horizon.span())).with(fixed);
  }
}
