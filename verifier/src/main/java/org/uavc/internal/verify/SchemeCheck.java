package org.uavc.internal.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;

/** Whether a plan really follows the paths that its scheme holds. Only then may it waive lines. */
record SchemeCheck(PlanMatch match, SchemePaths source) {
  /** Returns how the plan departs from those paths, if it does. */
  Optional<Diagnostic> departure(Decisions decisions) {
    Scheme scheme = match.scheme();
    if (scheme == null || scheme.path() == null) {
      return Optional.empty();
    }
    return difference(scheme, decisions)
        .map(
            why ->
                Diagnostic.warning(
                    "off-scheme",
                    scheme.span(),
                    "the plan does not follow the path of its scheme \""
                        + scheme.name()
                        + "\", so no line is waived: "
                        + why));
  }

  private Optional<String> difference(Scheme scheme, Decisions decisions) {
    Mission mission = match.mission();
    double duration = decisions.slot() * mission.slots();
    List<Trajectory> held;
    try {
      held =
          source.of(
              mission.horizon().isFree() ? mission.lasting(duration) : mission,
              scheme,
              match.plan().seed());
    } catch (DiagnosticException wrong) {
      return Optional.of(wrong.diagnostics().get(0).message());
    } catch (NoPlanException none) {
      return Optional.of(String.valueOf(none.getMessage()));
    }
    return IntStream.range(0, held.size())
        .mapToObj(m -> difference(m, held.get(m), decisions))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> difference(int uav, Trajectory held, Decisions decisions) {
    Trajectory flown = decisions.trajectories().get(uav);
    // The same positions can be flown in a zigzag. A velocity may differ by what they leave open.
    double leeway =
        PathCompletion.isFitted(match.stated().flight(uav))
            ? Double.POSITIVE_INFINITY
            : Tolerance.VELOCITY + 2 * Tolerance.POSITION / decisions.slot();
    for (int n = 0; n < flown.position().length; n++) {
      double away = flown.position()[n].minus(held.position()[n]).norm();
      double faster = flown.velocity()[n].minus(held.velocity()[n]).norm();
      if (away > Tolerance.POSITION || faster > leeway) {
        return Optional.of(
            match.mission().uavs().get(uav).name()
                + " is "
                + (away > Tolerance.POSITION
                    ? Quantities.of(away, "m")
                    : Quantities.of(faster, "m/s"))
                + " off it at "
                + Quantities.precisely(n * decisions.slot(), "s"));
      }
    }
    return Optional.empty();
  }
}
