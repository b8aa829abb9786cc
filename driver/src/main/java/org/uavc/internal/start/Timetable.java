package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;

/** One leg as a place for each moment: briskly between the stations, and slowly past them. */
final class Timetable {
  private static final int PIECES = 256;

  /** The steps in which a tour that is too long is drawn in. */
  private static final int DRAWS = 20;

  /** The part of a leg's time that travel may take. Longer tours are drawn in. */
  private static final double TRAVEL = 0.9;

  /**
   * A place to linger at.
   *
   * @param need its claim on the leg's time
   * @param pull how near the UAV comes to it, relative to the others, if there is no time for all
   * @param track of the node that it is for
   */
  record Stop(Vec place, double need, double pull, Track track) {}

  private final List<Vec> corners = new ArrayList<>();
  private final List<Double> lengths = new ArrayList<>();
  private final double[] clock = new double[PIECES + 1];
  private final double[] visits;
  private final double travel;
  private final boolean drawnIn;

  /**
   * Lays out a leg with at least one stop or fixed end.
   *
   * @param reach the part of the way to its stations that the UAV goes at most
   * @param near how far from a station it still counts as there
   * @param heading for a leg that has no direction of its own
   */
  Timetable(
      Leg leg,
      List<Stop> stops,
      double duration,
      FlightEnvelope.Pace pace,
      double reach,
      double near,
      Vec heading) {
    double crawl =
        Math.min(
            near,
            pace.loiter() * duration / 2 / Math.max(1, stops.size()) / (stops.size() > 1 ? 2 : 1));
    double range = duration * pace.roundTripSpeed();
    int drawn = 0;
    while (drawn < DRAWS && straight(leg, drawnIn(leg, stops, reach, drawn)) > TRAVEL * range) {
      drawn++;
    }
    double[] marks = lay(leg, drawnIn(leg, stops, reach, drawn), crawl, heading);
    // The way around a zone can be much longer than the straight line.
    while (drawn < DRAWS && !stops.isEmpty() && length() > range + 2 * crawl) {
      drawn = Math.min(DRAWS, drawn + 3);
      marks = lay(leg, drawnIn(leg, stops, reach, drawn), crawl, heading);
    }
    drawnIn = drawn > 0;
    double length = length();
    double[] time = new double[PIECES];
    Arrays.fill(time, length / PIECES / pace.cruise());
    for (int piece = 0; piece < PIECES && pace.wind().norm() > 0; piece++) {
      Vec way = along((piece + 1.0) / PIECES).minus(along((double) piece / PIECES));
      time[piece] = length / PIECES / pace.groundSpeed(pace.cruise(), way);
    }
    travel = Arrays.stream(time).sum();
    double flying = stops.isEmpty() ? duration : Math.min(duration, travel);
    Arrays.setAll(time, piece -> travel > 0 ? time[piece] * flying / travel : flying / PIECES);
    double[] dwells = dwells(stops, marks, length, duration, flying);
    for (int i = 0; i < dwells.length; i++) {
      double half = Math.min(near, pace.loiter() * dwells[i] / 2);
      int first = piece(marks[i] - half, length);
      int last = piece(marks[i] + half, length);
      for (int piece = first; piece <= last; piece++) {
        time[piece] += dwells[i] / (last - first + 1);
      }
    }
    for (int piece = 0; piece < PIECES; piece++) {
      clock[piece + 1] = clock[piece] + time[piece];
    }
    visits =
        Arrays.stream(marks)
            .map(mark -> clock[piece(mark, length)] + time[piece(mark, length)] / 2)
            .toArray();
  }

  /** Returns whether the leg lacks the time to reach all of its stops. */
  boolean isDrawnIn() {
    return drawnIn;
  }

  /** Returns the seconds that the route takes with no waiting. */
  double travel() {
    return travel;
  }

  /** Returns the time since the leg began at which the UAV is over a stop. */
  double visit(int stop) {
    return visits[stop];
  }

  /** Returns the place at a time since the leg began. */
  Vec at(double time) {
    int found = Arrays.binarySearch(clock, time);
    int piece = Math.max(0, Math.min(PIECES - 1, found >= 0 ? found : -found - 2));
    double within = (time - clock[piece]) / Math.max(1e-12, clock[piece + 1] - clock[piece]);
    return along((piece + Math.max(0, Math.min(1, within))) / PIECES);
  }

  /** Returns the place at a part of the route's length. */
  private Vec along(double share) {
    double length = share * length();
    int found = Collections.binarySearch(lengths, length);
    if (found >= 0 || -found - 1 == corners.size()) {
      return corners.get(found >= 0 ? found : corners.size() - 1);
    }
    int next = -found - 1;
    double part = (length - lengths.get(next - 1)) / (lengths.get(next) - lengths.get(next - 1));
    return corners.get(next - 1).plus(part, corners.get(next).minus(corners.get(next - 1)));
  }

  private double length() {
    return lengths.get(lengths.size() - 1);
  }

  private static int piece(double along, double length) {
    return length > 0 ? (int) Math.max(0, Math.min(PIECES - 1, along / length * PIECES)) : 0;
  }

  /**
   * Shares the spare time. A station is also served on the way to and from it, though less well.
   */
  private static double[] dwells(
      List<Stop> stops, double[] marks, double length, double duration, double travel) {
    double needs = stops.stream().mapToDouble(Stop::need).sum();
    double[] dwells = new double[marks.length];
    for (int i = 0; i < dwells.length; i++) {
      double begins = i == 0 ? 0 : (marks[i - 1] + marks[i]) / 2;
      double ends = i == marks.length - 1 ? length : (marks[i] + marks[i + 1]) / 2;
      double passing = length > 0 ? travel * (ends - begins) / length : 0;
      dwells[i] =
          Math.max(
              1e-3 * duration, (duration - travel / 2) * stops.get(i).need() / needs - passing / 2);
    }
    double scale = (duration - travel) / Arrays.stream(dwells).sum();
    return Arrays.stream(dwells).map(dwell -> dwell * scale).toArray();
  }

  /** Returns the stops moved toward the shortest flight that the leg allows. */
  private static List<Vec> drawnIn(Leg leg, List<Stop> stops, double most, int drawn) {
    double reach = most * (DRAWS - drawn) / DRAWS;
    List<Vec> places = stops.stream().map(Stop::place).toList();
    double pull = stops.stream().mapToDouble(Stop::pull).min().orElse(1);
    if (reach == 1 || places.isEmpty()) {
      return places;
    }
    Vec from = leg.from() != null ? leg.from() : leg.to() != null ? leg.to() : Vec.mean(places);
    Vec to = Objects.requireNonNullElse(leg.to(), from);
    return IntStream.range(0, places.size())
        .mapToObj(
            i -> {
              Vec base = from.plus((i + 0.5) / places.size(), to.minus(from));
              double part = drawn == 0 ? reach : Math.min(most, reach * stops.get(i).pull() / pull);
              return leg.airspace().nearest(base.plus(part, places.get(i).minus(base)));
            })
        .toList();
  }

  private static double straight(Leg leg, List<Vec> places) {
    return leg.length(
        places.toArray(Vec[]::new), IntStream.range(0, places.size()).boxed().toList());
  }

  /** Lays the route, and returns how far along it each stop lies. */
  private double[] lay(Leg leg, List<Vec> places, double crawl, Vec heading) {
    List<Vec> known =
        Stream.of(Stream.ofNullable(leg.from()), places.stream(), Stream.ofNullable(leg.to()))
            .flatMap(points -> points)
            .toList();
    Vec first = known.get(0);
    Vec last = known.get(known.size() - 1);
    Vec start = first;
    Vec end = last;
    if (leg.loop()) {
      start = leg.airspace().nearest(first.plus(last).times(0.5));
      end = start;
    } else if (!places.isEmpty()) {
      // A free end lets the UAV crawl on through its station instead of circling there.
      Vec back = known.size() > 1 ? first.minus(known.get(1)).unitOr(heading) : heading;
      Vec on =
          known.size() > 1
              ? last.minus(known.get(known.size() - 2)).unitOr(heading)
              : heading.times(-1);
      start = leg.from() != null ? first : leg.airspace().nearest(first.plus(crawl, back));
      end = leg.to() != null ? last : leg.airspace().nearest(last.plus(crawl, on));
    }
    corners.clear();
    lengths.clear();
    corners.add(start);
    lengths.add(0.0);
    double[] marks = new double[places.size()];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = flyTo(leg, places.get(i));
    }
    flyTo(leg, end);
    return marks;
  }

  private double flyTo(Leg leg, Vec place) {
    for (Vec corner : leg.airspace().route(corners.get(corners.size() - 1), place)) {
      double step = corner.distance(corners.get(corners.size() - 1));
      if (step > 1e-6) {
        lengths.add(length() + step);
        corners.add(corner);
      }
    }
    return length();
  }
}
