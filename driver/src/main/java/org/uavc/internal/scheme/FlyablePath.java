package org.uavc.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.NearestFlight;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verifier;

/** Finds the flyable paths that are nearest to a file's rows, in a mission of fixed duration. */
final class FlyablePath {
  /** Paths may move by this part of their extent, or by a slot's flight, before they are others. */
  private static final double LEEWAY = 0.05;

  /**
   * A move of this part of the leeway may keep pins, zones and budgets too, so that none is waived.
   */
  private static final double NUDGE = 0.1;

  private FlyablePath() {}

  /**
   * Returns the paths.
   *
   * @throws DiagnosticException if no UAV like the mission's could fly anything like them
   */
  static List<Spline> near(PathFile file, Mission mission, Search search) {
    List<Spline> fitted = file.paths();
    Mission whole =
        mission.with(
            mission.constraints().stream().filter(Constraint.OnUav.class::isInstance).toList());
    Mission envelope =
        mission.with(mission.constraints().stream().filter(Constraint::isOnAircraft).toList());
    if (HeldPaths.broken(whole, fitted).isEmpty()) {
      return fitted;
    }
    double leeway = leeway(mission, fitted);
    Optional<List<Spline>> nudged =
        NearestFlight.to(whole, fitted, search)
            .filter(paths -> distance(mission, fitted, paths) <= NUDGE * leeway);
    if (nudged.isEmpty() && HeldPaths.broken(envelope, fitted).isEmpty()) {
      return fitted;
    }
    List<Spline> paths =
        nudged
            .or(() -> NearestFlight.to(envelope, fitted, search))
            .filter(it -> distance(mission, fitted, it) <= leeway)
            .orElseThrow(() -> refusal(file, envelope));
    double moved = distance(mission, fitted, paths);
    if (moved > NUDGE * leeway) {
      search.note(
          String.format(
              Locale.ROOT,
              "the path from the file was moved by up to %.3g m, so that it can be flown",
              moved));
    }
    return paths;
  }

  private static double leeway(Mission mission, List<Spline> paths) {
    double leeway = 0;
    for (int m = 0; m < paths.size(); m++) {
      Spline path = paths.get(m);
      double extent =
          IntStream.rangeClosed(0, path.slots())
              .mapToDouble(n -> path.position(n).distance(path.position(0)))
              .max()
              .orElseThrow();
      leeway =
          Math.max(
              leeway, Math.max(LEEWAY * extent, mission.uavs().get(m).topSpeed() * mission.slot()));
    }
    return leeway;
  }

  private static double distance(Mission mission, List<Spline> one, List<Spline> other) {
    double most = 0;
    for (int m = 0; m < one.size(); m++) {
      Vec3[] places = one.get(m).flownBy(mission.uavs().get(m)).position();
      Vec3[] others = other.get(m).flownBy(mission.uavs().get(m)).position();
      for (int n = 0; n < places.length; n++) {
        most = Math.max(most, places[n].minus(others[n]).norm());
      }
    }
    return most;
  }

  private static RuntimeException refusal(PathFile file, Mission envelope) {

    Decisions flight =
        new Iterate(new Model(envelope), file.paths(), Schedule.silent(envelope.slots()))
            .decisions();
    List<Diagnostic> faults = new ArrayList<>();
    faults.add(
        Diagnostic.error(
                "bad-path",
                Span.wholeFile(file.name()),
                "this path cannot be flown, and no flyable path lies near it")
            .withHelp("ease its times, or give the scheme constraint sets that allow it"));
    faults.addAll(Verifier.check(envelope, flight).faults());
    return new DiagnosticException(faults);
  }
}
