package org.uavc.plan;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A plan that passed the verifier. Every figure is the verifier's, unless it is named a claim.
 *
 * @param slot the length of a slot in seconds
 * @param margins one per constraint and subject; those on pairs of UAVs give a line's closest pair
 * @param version that of its plan.json: 1 where release 1 has the mission's model, and else 2
 * @param energyRule {@code integral} or {@code sampled}
 * @param transmissions every link, in order of slots
 * @param variables the values of the mission's own variables, with its choices and events
 * @param shown the values of the formulas that the mission shows, and then of its states
 * @param scheme null for a plan of the mission itself
 * @param warnings the verifier's: each budget that holds for the sampled energy but not for the
 *     integral, and each line that is broken at a free last state
 * @param checks the edition of the checks that it passed; 0 if its file does not say
 * @param freeLastState whether its comparisons hold in the slots alone, since no plan was found
 *     that keeps them at the last state too
 * @param surroundings the buildings and tables around the flight, and which links are in sight
 */
public record Plan(
    Status status,
    double slot,
    Objective objective,
    List<Flight> uavs,
    List<Service> stations,
    List<Margin> margins,
    Scene scene,
    Run run,
    int version,
    String energyRule,
    List<ScheduledLink> transmissions,
    List<NamedValues> variables,
    List<NamedValues> shown,
    List<Site> sites,
    @Nullable AppliedScheme scheme,
    List<String> warnings,
    int checks,
    boolean freeLastState,
    Surroundings surroundings) {

  /** Why the search ended. */
  public enum Status {
    CONVERGED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    INTERRUPTED,
    STALLED;

    /** Returns the status as plan.json spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What the plan delivers.
   *
   * @param kind as in plan.json, such as {@code max_min_rate}
   * @param bound a proved limit that no plan can pass, or null where none is known
   * @param claimed the value of the paper's last (P4), for that method alone
   * @param text the objective as the mission writes it; empty if it is not known
   */
  public record Objective(
      String kind,
      double value,
      String unit,
      @Nullable Double bound,
      @Nullable Double claimed,
      String text) {
    /** An objective whose text is not known. */
    public Objective(
        String kind, double value, String unit, @Nullable Double bound, @Nullable Double claimed) {
      this(kind, value, unit, bound, claimed, "");
    }

    public boolean minimizes() {
      return kind.startsWith("min_");
    }
  }

  public Plan {
    uavs = List.copyOf(uavs);
    stations = List.copyOf(stations);
    margins = List.copyOf(margins);
    transmissions = List.copyOf(transmissions);
    variables = List.copyOf(variables);
    shown = List.copyOf(shown);
    sites = List.copyOf(sites);
    warnings = List.copyOf(warnings);
  }

  /** A plan without buildings or tables. */
  public Plan(
      Status status,
      double slot,
      Objective objective,
      List<Flight> uavs,
      List<Service> stations,
      List<Margin> margins,
      Scene scene,
      Run run,
      int version,
      String energyRule,
      List<ScheduledLink> transmissions,
      List<NamedValues> variables,
      List<NamedValues> shown,
      List<Site> sites,
      @Nullable AppliedScheme scheme,
      List<String> warnings,
      int checks,
      boolean freeLastState) {
    this(
        status,
        slot,
        objective,
        uavs,
        stations,
        margins,
        scene,
        run,
        version,
        energyRule,
        transmissions,
        variables,
        shown,
        sites,
        scheme,
        warnings,
        checks,
        freeLastState,
        Surroundings.NONE);
  }

  /** A plan that does not say which checks it passed. */
  public Plan(
      Status status,
      double slot,
      Objective objective,
      List<Flight> uavs,
      List<Service> stations,
      List<Margin> margins,
      Scene scene,
      Run run,
      int version,
      String energyRule,
      List<ScheduledLink> transmissions,
      List<NamedValues> variables,
      List<NamedValues> shown,
      List<Site> sites,
      @Nullable AppliedScheme scheme,
      List<String> warnings) {
    this(
        status,
        slot,
        objective,
        uavs,
        stations,
        margins,
        scene,
        run,
        version,
        energyRule,
        transmissions,
        variables,
        shown,
        sites,
        scheme,
        warnings,
        0,
        false);
  }

  /** A plan of version 1 with sampled energy, whose links are those that its flights serve. */
  public Plan(
      Status status,
      double slot,
      Objective objective,
      List<Flight> uavs,
      List<Service> stations,
      List<Margin> margins,
      Scene scene,
      Run run) {
    this(
        status,
        slot,
        objective,
        uavs,
        stations,
        margins,
        scene,
        run,
        1,
        "sampled",
        ScheduledLink.wholeSlots(uavs),
        List.of(),
        List.of(),
        List.of(),
        null,
        List.of());
  }

  public int slots() {
    return uavs.get(0).power().size();
  }

  /** Returns the mission's length in seconds. */
  public double duration() {
    return slots() * slot;
  }

  /** Returns the discrete variables, other than the events. */
  public List<NamedValues> choices() {
    return only(NamedValues.Kind.CHOICE, variables);
  }

  /** Returns the variables that are the time of a state. */
  public List<NamedValues> events() {
    return only(NamedValues.Kind.EVENT, variables);
  }

  /** Returns the mission's own states, each with N + 1 values. */
  public List<NamedValues> states() {
    return only(NamedValues.Kind.STATE, shown);
  }

  private static List<NamedValues> only(NamedValues.Kind kind, List<NamedValues> all) {
    return all.stream().filter(it -> it.kind() == kind).toList();
  }

  /** Returns whether energy is summed at the states, as papers do, instead of integrated. */
  public boolean hasSampledEnergy() {
    return energyRule.equals("sampled");
  }

  /** Returns this plan with another account of how it was found. */
  public Plan withRun(Status otherStatus, Run otherRun) {
    return new Plan(
        otherStatus,
        slot,
        objective,
        uavs,
        stations,
        margins,
        scene,
        otherRun,
        version,
        energyRule,
        transmissions,
        variables,
        shown,
        sites,
        scheme,
        warnings,
        checks,
        freeLastState,
        surroundings);
  }

  /**
   * Returns this plan among other buildings and tables, which only its figures and exports read.
   */
  public Plan withSurroundings(Surroundings others) {
    return new Plan(
        status,
        slot,
        objective,
        uavs,
        stations,
        margins,
        scene,
        run,
        version,
        energyRule,
        transmissions,
        variables,
        shown,
        sites,
        scheme,
        warnings,
        checks,
        freeLastState,
        others);
  }
}
