package org.uavc.internal.descent;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.motion.Spline;

/** Extrapolates paths, the duration and the user's variables along the last move. */
public final class Lookaheads {
  private Lookaheads() {}

  /**
   * Returns the iterate beyond another by a part of the move that led to it, if that is defined.
   */
  public static Optional<Iterate> beyond(Iterate last, Iterate at, double push) {
    Horizon horizon = at.mission().horizon();
    double slot =
        Doubles.constrainToRange(
            at.slot() * Math.pow(at.slot() / last.slot(), push),
            horizon.shortestSlot(),
            horizon.longestSlot());
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < at.paths().size(); m++) {
      Spline path = last.path(m).toward(at.path(m), 1 + push).withSlot(slot);
      paths.add(
          at.model().holdsPaths()
              ? at.path(m)
              : horizon.isFree() ? at.model().pins(m).impose(path) : path);
    }
    List<double[]> variables = new ArrayList<>();
    for (int v = 0; v < at.variables().size(); v++) {
      double[] values = at.variables().get(v).clone();
      for (int n = 0; n < values.length; n++) {
        // It goes at most halfway to an end of its range, where a logarithm may lie in wait.
        Interval room = at.model().ranges().of(v, n).plus(Interval.of(-values[n])).times(0.5);
        values[n] += room.clamp(push * (values[n] - last.variables().get(v)[n]));
      }
      variables.add(values);
    }
    return Optional.of(new Iterate(at.model(), paths, at.schedule(), variables))
        .filter(ahead -> ahead.undefinedTerm().isEmpty());
  }
}
