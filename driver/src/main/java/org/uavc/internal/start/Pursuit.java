package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * Bends a leg's timetable so that the UAV meets moving nodes, and keeps up while it serves them.
 */
final class Pursuit {
  /** Moving a stop changes the times of all visits, so the timetable is laid this often. */
  private static final int PASSES = 2;

  private Pursuit() {}

  /** Returns the UAV's place at each time of the mission that falls in the leg. */
  static DoubleFunction<Vec> of(
      Leg leg,
      List<Timetable.Stop> stops,
      double slot,
      Function<List<Timetable.Stop>, Timetable> lay) {
    double begins = leg.window().first() * slot;
    Timetable timetable = lay.apply(stops);
    if (stops.stream().noneMatch(stop -> stop.track().moves())) {
      Timetable still = timetable;
      return time -> still.at(time - begins);
    }
    // By time, the track to keep up with; the leg's fixed ends stand still.
    TreeMap<Double, Track> visits = new TreeMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      visits.clear();
      List<Timetable.Stop> moved = new ArrayList<>();
      for (Timetable.Stop stop : stops) {
        double time = begins + timetable.visit(moved.size());
        visits.put(time, stop.track());
        moved.add(
            new Timetable.Stop(
                leg.airspace().nearest(stop.track().at(time).horizontal()),
                stop.need(),
                stop.pull(),
                stop.track()));
      }
      timetable = lay.apply(moved);
    }
    if (leg.from() != null || leg.loop()) {
      visits.put(begins, Track.still(Vec3.ZERO));
    }
    if (leg.to() != null || leg.loop()) {
      visits.put(leg.window().last() * slot, Track.still(Vec3.ZERO));
    }
    Timetable last = timetable;
    return time -> last.at(time - begins).plus(drift(visits, time));
  }

  /**
   * Blends how far the nodes of the last visit and the next have moved from their meeting places.
   */
  private static Vec drift(NavigableMap<Double, Track> visits, double time) {
    Map.Entry<Double, Track> before =
        Objects.requireNonNullElse(visits.floorEntry(time), visits.firstEntry());
    Map.Entry<Double, Track> after =
        Objects.requireNonNullElse(visits.higherEntry(time), visits.lastEntry());
    double gap = after.getKey() - before.getKey();
    double part = gap > 0 ? (time - before.getKey()) / gap : 0;
    return moved(before, time).times(1 - part).plus(part, moved(after, time));
  }

  private static Vec moved(Map.Entry<Double, Track> visit, double time) {
    return visit.getValue().at(time).minus(visit.getValue().at(visit.getKey())).horizontal();
  }
}
