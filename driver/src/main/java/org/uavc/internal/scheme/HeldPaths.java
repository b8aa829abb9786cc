package org.uavc.internal.scheme;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.Search;
import org.uavc.internal.start.SimplePaths;
import org.uavc.internal.start.StraightFlight;
import org.uavc.internal.verify.Verifier;

/** The paths that a scheme holds, in a mission whose duration is fixed. */
public final class HeldPaths {
  private HeldPaths() {}

  /** Returns a scheme's paths as a plan has them, for the verifier's {@link SchemePaths}. */
  public static List<Trajectory> flown(Mission mission, Scheme scheme, Search search) {
    return flown(mission, of(mission, scheme, search));
  }

  private static List<Trajectory> flown(Mission mission, List<Spline> paths) {
    return IntStream.range(0, paths.size())
        .mapToObj(m -> paths.get(m).flownBy(mission.uavs().get(m)))
        .toList();
  }

  /**
   * Returns the paths of a scheme that holds some.
   *
   * @throws DiagnosticException if the mission lacks what they need, or their file is wrong
   * @throws NoPlanException if they cannot be flown in the mission's time
   */
  static List<Spline> of(Mission mission, Scheme scheme, Search search) {
    SimplePaths simple = new SimplePaths(mission, search.settings().seed());
    return switch (requireNonNull(scheme.path())) {
      case STRAIGHT ->
          IntStream.range(0, mission.uavs().size())
              .mapToObj(m -> straight(mission, m, scheme))
              .toList();
      case HOVER -> simple.hover();
      case CIRCLE -> simple.circles();
      case FLY_HOVER_FLY ->
          simple
              .flyHoverFly()
              .orElseThrow(
                  () ->
                      noPlan(
                          scheme,
                          "its tour takes "
                              + PathFile.seconds(Math.ceil(10 * simple.tourTime()) / 10)
                              + " at top speed, but the mission lasts "
                              + PathFile.seconds(mission.duration())));
      case FILE ->
          FlyablePath.near(
              PathFile.read(requireNonNull(scheme.file()), mission, scheme.span()),
              mission,
              search);
    };
  }

  /** Returns the constraints that paths break by themselves. */
  static List<Constraint> broken(Mission mission, List<Spline> paths) {
    return Verifier.brokenByPaths(mission, paths.get(0).slot(), flown(mission, paths));
  }

  /**
   * A fixed wing that stands still in the air would take infinite energy, which no plan can state.
   */
  static void refuseStall(Mission mission, Scheme scheme, List<Spline> paths) {
    for (int m = 0; m < paths.size(); m++) {
      Uav uav = mission.uavs().get(m);
      Spline path = paths.get(m);
      if (uav.airframe() instanceof Airframe.FixedWing
          && IntStream.rangeClosed(0, path.slots())
              .anyMatch(n -> path.velocity(n).distance(mission.wind()) < 1e-6)) {
        throw noPlan(
            scheme,
            "its path has " + uav.name() + " stand still in the air, which a fixed wing cannot do");
      }
    }
  }

  private static Spline straight(Mission mission, int uav, Scheme scheme) {
    Optional<Vec> start = SimplePaths.pin(mission, uav, 0);
    Optional<Vec> end = SimplePaths.pin(mission, uav, mission.slots());
    if (start.isEmpty() || end.isEmpty()) {
      String name = mission.uavs().get(uav).name();
      String when = start.isEmpty() ? "start" : "end";
      throw new DiagnosticException(
          Diagnostic.error(
                  "scheme-needs-pins",
                  scheme.span(),
                  "a straight path joins a UAV's pinned start and end, but "
                      + name
                      + " has no pin at the "
                      + when)
              .withHelp("add a line such as: position(" + name + ") == (0 m, 0 m) at " + when));
    }
    return SimplePaths.atHeldAltitude(
        mission, uav, StraightFlight.between(mission, start.get(), end.get()));
  }

  private static NoPlanException noPlan(Scheme scheme, String why) {
    return new NoPlanException(
        NoPlanException.Reason.PROVED_IMPOSSIBLE,
        "the scheme '" + scheme.name() + "' has no plan: " + why,
        List.of());
  }
}
