package org.uavc.internal.export;

import java.util.List;
import org.uavc.internal.mission.Vec3;

/**
 * A wait at one waypoint, and then an even flight to the next. A route's last leg only waits.
 *
 * @param hold in seconds; a fixed wing circles for that time
 * @param deviation a bound on the distance from the planned position, at equal times
 */
record RouteLeg(Waypoint from, Waypoint to, double hold, double deviation) {
  /** Returns the leg between two samples of a path. */
  static RouteLeg between(List<Waypoint> samples, int start, int end, double hold) {
    Waypoint from = samples.get(start);
    Waypoint to = samples.get(end);
    double departure = from.time() + hold;
    Vec3 velocity =
        departure < to.time()
            ? to.place().minus(from.place()).times(1 / (to.time() - departure))
            : Vec3.ZERO;
    double deviation = 0;
    double previous = 0;
    for (int at = start + 1; at <= end; at++) {
      Waypoint sample = samples.get(at);
      Waypoint before = samples.get(at - 1);
      double gap =
          sample
              .place()
              .minus(from.place().plus(Math.max(0, sample.time() - departure), velocity))
              .norm();
      if (before.time() < departure && departure < sample.time()) {
        // The departure is a kink between two samples, so the gap is also taken there.
        double share = (departure - before.time()) / (sample.time() - before.time());
        Vec3 planned = before.place().plus(share, sample.place().minus(before.place()));
        previous = Math.max(previous, planned.minus(from.place()).norm());
      }
      // Between two samples the gap is at most the larger of theirs, plus the sag.
      deviation = Math.max(deviation, Math.max(previous, gap) + sample.sag());
      previous = gap;
    }
    return new RouteLeg(from, to, hold, deviation);
  }

  /** Returns the leg that stays at a sample until the path ends. */
  static RouteLeg staying(List<Waypoint> samples, int start) {
    Waypoint from = samples.get(start);
    int last = samples.size() - 1;
    RouteLeg wait = between(samples, start, last, Double.POSITIVE_INFINITY);
    return new RouteLeg(from, from, samples.get(last).time() - from.time(), wait.deviation);
  }

  /** Returns the time of the flight, after the wait. */
  double seconds() {
    return to.time() - from.time() - hold;
  }
}
