package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.FlightArc;
import org.uavc.internal.physics.ZoneBorder;

/** The worst values of a flight over every instant of a window. */
record Extremes(Replay replay) {
  Extreme slowest(int uav, Window window) {
    return nearest(airVelocities(uav, window));
  }

  Extreme fastest(int uav, Window window) {
    return farthest(airVelocities(uav, window));
  }

  /** Returns the greatest altitude, or the least. */
  Extreme altitude(int uav, Window window, boolean greatest) {
    return height(replay.arcs(uav, window), greatest);
  }

  /** Returns the greatest rate of climb, or the least. */
  Extreme climb(int uav, Window window, boolean greatest) {
    return height(each(replay.arcs(uav, window), FlightArc::hodograph), greatest);
  }

  /**
   * Returns the least distance between two UAVs in three dimensions. Pairs are many, so arcs are
   * made only where they may count.
   */
  Extreme separation(int uav, int other, Window window) {
    Vec3[] ours = replay.path(uav).position();
    Vec3[] theirs = replay.path(other).position();
    double[] ourReach = replay.reaches(uav);
    double[] theirReach = replay.reaches(other);
    int nearest = window.first();
    double[] gaps = new double[window.last() + 1];
    for (int n = window.first(); n <= window.last(); n++) {
      gaps[n] = ours[n].minus(theirs[n]).norm();
      nearest = gaps[n] < gaps[nearest] ? n : nearest;
    }
    Extreme least = new Extreme(gaps[nearest], replay.time(nearest));
    for (int n = window.first(); n < window.last(); n++) {
      if (gaps[n] - ourReach[n] - theirReach[n] < least.value()) {
        FlightArc offset = replay.arc(uav, n).seenFrom(replay.arc(other, n));
        least = gaps[n] - offset.reach() < least.value() ? least.lesser(offset.nearest()) : least;
      }
    }
    return least;
  }

  /** Returns the greatest horizontal distance from a target, or the least. */
  Extreme distance(int uav, Target target, Window window, boolean greatest) {
    List<FlightArc> offsets = each(seenFrom(target, uav, window), FlightArc::horizontal);
    return greatest ? farthest(offsets) : nearest(offsets);
  }

  /** Returns the greatest distance from a height, which counts as 0 where none is given. */
  Extreme offHeight(int uav, @Nullable Double height, Window window) {
    if (height == null) {
      return new Extreme(0, replay.time(window.first()));
    }
    List<FlightArc> offsets =
        each(replay.arcs(uav, window), arc -> arc.seenFrom(new Vec3(0, 0, height)));
    return height(offsets, true).greater(height(offsets, false).negated());
  }

  Extreme clearance(int uav, ZoneBorder fence, Window window) {
    return least(replay.arcs(uav, window), fence::clearance, fence::clearance);
  }

  /** Returns the greatest length of the acceleration in a window's slots, or 0. */
  Extreme acceleration(int uav, Window window) {
    Extreme peak = new Extreme(0, replay.time(window.first()));
    for (int n = window.first(); n < window.last(); n++) {
      peak = peak.greater(new Extreme(replay.path(uav).acceleration()[n].norm(), replay.time(n)));
    }
    return peak;
  }

  private List<FlightArc> airVelocities(int uav, Window window) {
    Vec3 wind = Vec3.of(replay.mission().wind(), 0);
    return each(replay.arcs(uav, window), arc -> arc.hodograph().horizontal().seenFrom(wind));
  }

  private List<FlightArc> seenFrom(Target target, int uav, Window window) {
    List<FlightArc> arcs = replay.arcs(uav, window);
    return target.accept(
        new Target.Visitor<List<FlightArc>>() {
          @Override
          public List<FlightArc> point(Target.Fixed point) {
            return each(arcs, arc -> arc.seenFrom(Vec3.of(point.position(), 0)));
          }

          @Override
          public List<FlightArc> moving(Target.Moving node) {
            return seenFrom(node.track(), arcs);
          }

          @Override
          public List<FlightArc> other(Target.Other other) {
            List<FlightArc> theirs = replay.arcs(other.uav(), window);
            return IntStream.range(0, arcs.size())
                .mapToObj(i -> arcs.get(i).seenFrom(theirs.get(i)))
                .toList();
          }
        });
  }

  /** A track may turn within a slot, so arcs are cut at its fixes. */
  private static List<FlightArc> seenFrom(Track track, List<FlightArc> arcs) {
    List<FlightArc> pieces = new ArrayList<>();
    List<Track.Fix> fixes = track.fixes();
    int next = 0;
    for (FlightArc arc : arcs) {
      double from = 0;
      for (;
          next < fixes.size() && fixes.get(next).time() < arc.begins() + arc.duration();
          next++) {
        double cut = fixes.get(next).time() - arc.begins();
        if (cut > from) {
          pieces.add(seenFrom(track, arc.between(from, cut)));
          from = cut;
        }
      }
      pieces.add(seenFrom(track, arc.between(from, arc.duration())));
    }
    return pieces;
  }

  private static FlightArc seenFrom(Track track, FlightArc piece) {
    Vec3 velocity = track.velocity(piece.begins() + piece.duration() / 2);
    return piece.seenFrom(
        new FlightArc(
            track.at(piece.begins()), velocity, Vec3.ZERO, piece.begins(), piece.duration()));
  }

  private static List<FlightArc> each(List<FlightArc> arcs, UnaryOperator<FlightArc> change) {
    return arcs.stream().map(change).toList();
  }

  private static Extreme height(List<FlightArc> arcs, boolean greatest) {
    return greatest
        ? arcs.stream().map(FlightArc::highest).reduce(Extreme::greater).orElseThrow()
        : arcs.stream().map(FlightArc::lowest).reduce(Extreme::lesser).orElseThrow();
  }

  private static Extreme nearest(List<FlightArc> arcs) {
    return least(arcs, Vec3::norm, FlightArc::nearest);
  }

  private static Extreme farthest(List<FlightArc> arcs) {
    return least(arcs, point -> -point.norm(), arc -> arc.farthest().negated()).negated();
  }

  /**
   * Minimises a function that changes no faster than the distance flown. Only arcs that could go
   * under the least value at the samples are searched.
   */
  private static Extreme least(
      List<FlightArc> arcs, ToDoubleFunction<Vec3> atPoint, Function<FlightArc, Extreme> overArc) {
    double[] floors = new double[arcs.size()];
    Extreme least = new Extreme(Double.POSITIVE_INFINITY, 0);
    for (int i = 0; i < floors.length; i++) {
      FlightArc arc = arcs.get(i);
      double value = atPoint.applyAsDouble(arc.position());
      floors[i] = value - arc.reach();
      least = least.lesser(new Extreme(value, arc.begins()));
    }
    for (int i = 0; i < floors.length; i++) {
      if (floors[i] < least.value()) {
        least = least.lesser(overArc.apply(arcs.get(i)));
      }
    }
    return least;
  }
}
