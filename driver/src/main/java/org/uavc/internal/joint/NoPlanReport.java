package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Margin;

/** Says why a search ends without a plan. It proves nothing. */
public final class NoPlanReport {
  private static final int MOST_QUOTED = 8;

  /** Where several lines clash, each shows this many of its subjects. */
  private static final int MOST_OF_A_LINE = 2;

  private NoPlanReport() {}

  /** Quotes the lines that the nearest attempt breaks, and those that held it back. */
  public static NoPlanException explain(
      Mission mission, Search search, int starts, Decisions nearest, Set<Span> resisting) {
    Verdict verdict = Verifier.check(mission, nearest);
    List<Diagnostic> quoted = withNotes(verdict.faults(), resisting, mission, verdict);
    return search.clock().wasCutShort()
        ? outOfTime(search, quoted)
        : noneFound(starts, "The nearest attempt breaks these constraints", quoted);
  }

  /** Quotes the lines that clash, each with what it comes to while the others hold. */
  static NoPlanException clash(
      Mission mission, int starts, Decisions nearest, List<Clash.Concession> clash) {
    List<Diagnostic> faults = new ArrayList<>();
    for (Clash.Concession concession : clash) {
      concession.faults().stream()
          .limit(clash.size() > 1 ? MOST_OF_A_LINE : MOST_QUOTED)
          .forEach(
              fault ->
                  faults.add(
                      Diagnostic.error(
                          fault.code(),
                          fault.span(),
                          "with the other limits kept, " + fault.message())));
    }
    return noneFound(
        starts,
        "These limits clash",
        withNotes(faults, clash.get(0).resisting(), mission, Verifier.check(mission, nearest)));
  }

  /**
   * Says that the limits were kept only while the choices were relaxed, and quotes what the nearest
   * choices break.
   */
  static NoPlanException onlyRelaxed(Mission mission, Decisions nearest, boolean events) {
    Verdict verdict = Verifier.check(mission, nearest);
    return new NoPlanException(
        NoPlanException.Reason.NONE_FOUND,
        "only the relaxation has a plan: the limits can be kept "
            + (events ? "without those at events" : "with values between the choices")
            + ", but no discrete choices were found that keep them. The nearest attempt breaks these constraints",
        withNotes(verdict.faults(), Set.of(), mission, verdict));
  }

  private static NoPlanException noneFound(int starts, String lead, List<Diagnostic> quoted) {
    String tried = starts == 1 ? "1 start" : starts + " starts";
    return new NoPlanException(
        NoPlanException.Reason.NONE_FOUND,
        "no feasible plan was found from "
            + tried
            + ", which does not prove that there is none. "
            + lead,
        quoted);
  }

  private static List<Diagnostic> withNotes(
      List<Diagnostic> faults, Set<Span> resisting, Mission mission, Verdict nearest) {
    List<Diagnostic> quoted = new ArrayList<>(faults.stream().limit(MOST_QUOTED).toList());
    Set<Span> broken = faults.stream().map(Diagnostic::span).collect(Collectors.toSet());
    Stream.concat(resisting.stream(), pinsOfFaulty(mission, nearest))
        .distinct()
        .filter(span -> !broken.contains(span))
        .limit(MOST_QUOTED)
        .forEach(
            span ->
                quoted.add(
                    Diagnostic.note(
                        "takes-part",
                        span,
                        "this holds, but stands in the way; easing it may help too")));
    quoted.addAll(fixedSpeeds(mission));
    return quoted;
  }

  /**
   * Says that a time limit or an interruption came first, and quotes the nearest attempt's faults.
   */
  public static NoPlanException outOfTime(Search search, List<Diagnostic> quoted) {
    if (search.settings().cancelled().getAsBoolean()) {
      return new NoPlanException(
          NoPlanException.Reason.INTERRUPTED,
          "interrupted before a feasible plan was found",
          quoted);
    }
    String nearest =
        quoted.isEmpty() ? "" : ". The nearest attempt so far breaks these constraints";
    return new NoPlanException(
        NoPlanException.Reason.TIME_LIMIT,
        "no feasible plan was found within the time limit" + nearest,
        quoted);
  }

  /** Throws the verifier's own account of a state that has no finite value in an attempt. */
  static void requireFiniteStates(Mission mission, Decisions attempt) {
    if (mission.states().isEmpty()) {
      return;
    }
    for (Diagnostic fault : Verifier.check(mission, attempt).faults()) {
      if (fault.code().equals("undefined-term")) {
        throw new DiagnosticException(fault);
      }
    }
  }

  /** A formula that no start defines is a fault of the mission, and not of the search. */
  static DiagnosticException undefined(Diagnostic term) {
    return new DiagnosticException(
        term.withHelp(
            "no start was found at which every formula is defined; change the formula, or give its variables a guess or a narrower range"));
  }

  private static List<Diagnostic> fixedSpeeds(Mission mission) {
    return mission.all(Constraint.MinSpeed.class).stream()
        .filter(
            floor ->
                floor.limit() > 0 && floor.limit() >= mission.uavs().get(floor.uav()).topSpeed())
        .map(Constraint::span)
        .distinct()
        .map(
            span ->
                Diagnostic.note(
                    "takes-part",
                    span,
                    "at one fixed speed a UAV cannot turn, since its speed would dip within each slot; give the speed a band"))
        .toList();
  }

  /**
   * Pins have no rows and so no duals. They take part if their UAV, or any station, is at fault.
   */
  private static Stream<Span> pinsOfFaulty(Mission mission, Verdict verdict) {
    List<Margin> broken = verdict.margins().stream().filter(margin -> !margin.holds()).toList();
    return mission.all(Constraint.OnUav.class).stream()
        .filter(
            pin ->
                pin instanceof Constraint.PositionPin
                    || pin instanceof Constraint.VelocityPin
                    || pin instanceof Constraint.ClosedLoop)
        .filter(
            pin ->
                broken.stream()
                    .anyMatch(
                        margin ->
                            margin.subjects().contains(mission.uavs().get(pin.uav()).name())
                                || Set.of("rate", "data").contains(margin.quantity())))
        .map(Constraint::span);
  }
}
