package org.uavc.internal.planner;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ticker;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.joint.JointMethod;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.paper.Baselines;
import org.uavc.internal.paper.CircleMethod;
import org.uavc.internal.paper.PaperMethod;
import org.uavc.internal.proof.Proofs;
import org.uavc.internal.schedule.Coverage;
import org.uavc.internal.scheme.HeldPathSearch;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Settings;
import org.uavc.internal.search.Trace;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/**
 * The one way to a plan. Whatever a method finds passes the verifier here, or is no plan. Where
 * there is none, each call throws what {@code org.uavc.api} declares for that.
 */
public final class Planner {
  private static final ImmutableMap<String, Supplier<Method>> METHODS =
      ImmutableMap.of(
          "joint", JointMethod::new, "paper", PaperMethod::new, "circle", CircleMethod::new);

  private Planner() {}

  public static List<String> methods() {
    return METHODS.keySet().asList();
  }

  /** Returns a verified plan. */
  public static Plan plan(Mission mission, Settings settings) {
    return plan(mission, settings, GivenStarts.NONE);
  }

  /**
   * Returns a verified plan. The method {@code joint} takes each of some plans as one more start,
   * and never ends under one that is valid for the mission. Plans of other fleets are passed over.
   */
  public static Plan plan(Mission mission, Settings settings, List<Plan> rivals) {
    return plan(mission, settings, new GivenStarts(null, fitting(mission, rivals)));
  }

  public static Plan plan(Mission mission, Settings settings, GivenStarts given) {
    return plan(mission, null, new Search(mission, settings, given, Ticker.systemTicker()));
  }

  /** Returns the verified plan of a scheme. It carries the scheme's name and its waived lines. */
  public static Plan planScheme(Mission mission, Scheme scheme, Settings settings) {
    return planScheme(mission, scheme, settings, GivenStarts.NONE);
  }

  public static Plan planScheme(
      Mission mission, Scheme scheme, Settings settings, GivenStarts given) {
    return plan(
        mission.under(scheme), scheme, new Search(mission, settings, given, Ticker.systemTicker()));
  }

  /** Plans a mission or one of its schemes, and records each step of the search. */
  public static Plan planTraced(
      Mission mission, @Nullable Scheme scheme, Settings settings, GivenStarts given, Trace trace) {
    return plan(
        scheme == null ? mission : mission.under(scheme),
        scheme,
        new Search(mission, settings, given, Ticker.systemTicker(), trace));
  }

  /** Plans a mission, which is already under its scheme's constraints if it has one. */
  static Plan plan(Mission stated, @Nullable Scheme scheme, Search search) {
    Settings settings = search.settings();
    Mission mission = stated.with(settings.energyRule());
    boolean held = scheme != null && scheme.path() != null;
    if (search.given().own() != null && (held || !(method(settings) instanceof JointMethod))) {
      search.note(
          "the given start was not used, since "
              + (held
                  ? "the scheme holds the paths"
                  : "the method " + settings.method() + " begins with the paper's circles"));
    }
    Method.Found found;
    List<Constraint> waived = List.of();
    List<Run.Baseline> baselines = List.of();
    if (scheme != null && held) {
      HeldPathSearch.HeldPlan plan = HeldPathSearch.plan(mission, scheme, search);
      found = plan.found();
      waived = plan.waived();
    } else {
      Proofs.refuseImpossible(mission);
      found = method(settings).plan(mission, search);
      baselines = Baselines.of(mission, search);
    }
    search.requireWorkingBackends();
    noteUnserved(mission, search);
    Run run = search.run(found, baselines);
    return scheme == null
        ? Plans.assemble(mission, found.decisions(), found.status(), found.claimed(), run)
        : Plans.assemble(
            mission, found.decisions(), found.status(), found.claimed(), run, scheme, waived);
  }

  /**
   * Returns a mission's schemes by name, or all of them for the one word {@code all}.
   *
   * @throws IllegalArgumentException if a name is unknown; the message lists the known ones
   */
  public static List<Scheme> schemes(Mission mission, List<String> names) {
    boolean all =
        names.equals(List.of("all"))
            && mission.schemes().stream().noneMatch(scheme -> scheme.name().equals("all"));
    return all
        ? mission.schemes()
        : names.stream().distinct().map(name -> scheme(mission, name)).toList();
  }

  /** Returns the scheme of a name, or throws as {@link #schemes} does. */
  public static Scheme scheme(Mission mission, String name) {
    List<String> known = mission.schemes().stream().map(Scheme::name).toList();
    checkArgument(
        !known.isEmpty(),
        "there is no scheme '%s'; the mission declares none. Add one such as: scheme \"%s\" { path = hover }",
        name,
        name);
    checkArgument(
        known.contains(name),
        "there is no scheme '%s'; the mission has %s",
        name,
        known.stream().map(it -> "'" + it + "'").collect(Collectors.joining(", ")));
    return mission.schemes().get(known.indexOf(name));
  }

  /** Returns the decisions of those plans that have the mission's UAVs. */
  public static List<Decisions> fitting(Mission mission, List<Plan> plans) {
    Set<String> fleet = mission.uavs().stream().map(Uav::name).collect(Collectors.toSet());
    return plans.stream()
        .filter(
            plan ->
                plan.uavs().stream().map(Flight::name).collect(Collectors.toSet()).equals(fleet))
        .map(plan -> Plans.start(mission, StatedPlan.of(plan.scene().file(), plan)))
        .toList();
  }

  /** Returns the first iteration's programs: {@code trajectory}, and {@code schedule} if any. */
  public static Map<String, ConicProgram> firstSubproblems(Mission mission, Settings settings) {
    return method(settings)
        .firstSubproblems(mission.with(settings.energyRule()), new Search(mission, settings));
  }

  private static void noteUnserved(Mission mission, Search search) {
    if (mission.goal() == Goal.MAX_MIN_RATE) {
      Coverage.slotsNeeded(mission)
          .ifPresent(
              slots ->
                  search.note(
                      "there are more stations than whole slots can serve, so some get nothing; "
                          + slots
                          + " slots would serve them all, and so would access { schedule = shared }"));
    }
  }

  private static Method method(Settings settings) {
    Supplier<Method> method = METHODS.get(settings.method());
    checkArgument(
        method != null,
        "there is no method '%s'; there are %s",
        settings.method(),
        String.join(", ", methods()));
    return requireNonNull(method).get();
  }
}
