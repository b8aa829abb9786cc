package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.start.Splines;
import org.uavc.internal.verify.Verifier;

/**
 * Spreads the states of a flight evenly along its curve. A comparison such as "near some tower"
 * ties each slot to one tower, and no convex step hands a slot to another. So a flight may have too
 * many slots on one stretch and dawdle there, while the fastest stretch sets the duration.
 */
final class EvenPace {
  private EvenPace() {}

  /** Returns whether a mission wants haste, and has a per-slot comparison with a choice in it. */
  static boolean accepts(Mission mission) {
    return mission.objective().minimizes()
        && mission.all(Constraint.Comparison.class).stream()
            .filter(line -> line.isPerSlot() && Verifier.isDecidedByPaths(line))
            .flatMap(line -> Formula.inOrder(List.of(line.left(), line.right())).stream())
            .anyMatch(part -> part.operation() instanceof Operation.Extreme);
  }

  /** Moves each state toward its even place: a part of 1 is all the way, and more is beyond it. */
  static Iterate of(Iterate at, double part) {
    List<Spline> paths =
        IntStream.range(0, at.paths().size()).mapToObj(m -> paced(at, m, part)).toList();
    return at.with(at.model().flying(paths).paths(), at.schedule());
  }

  private static Spline paced(Iterate at, int uav, double part) {
    int slots = at.mission().slots();
    // A track whose "time" is the length flown gives the place at any length.
    List<Track.Fix> fixes = new ArrayList<>(List.of(new Track.Fix(0, at.place(uav, 0))));
    double length = 0;
    for (int n = 1; n <= slots; n++) {
      length += 1e-9 + at.place(uav, n).minus(at.place(uav, n - 1)).norm();
      fixes.add(new Track.Fix(length, at.place(uav, n)));
    }
    Track curve = new Track(fixes, Vec3.ZERO);
    List<Track.Fix> moved = new ArrayList<>();
    for (int n = 0; n <= slots; n++) {
      double flown = fixes.get(n).time();
      moved.add(
          new Track.Fix(n * at.slot(), curve.at(flown + part * (length * n / slots - flown))));
    }
    return Splines.following(
            at.mission().uavs().get(uav), new Track(moved, Vec3.ZERO), at.duration(), slots)
        .withSlot(at.slot());
  }
}
