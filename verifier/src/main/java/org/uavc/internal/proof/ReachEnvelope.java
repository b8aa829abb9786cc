package org.uavc.internal.proof;

import java.util.Arrays;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;

/**
 * What one UAV can do at most, state by state. It reads the constraints alone, so that leaving a
 * line out shows whether a proof rests on it. A free duration counts at its longest, since time
 * only ever lets a UAV do more. Speeds are through the air.
 */
final class ReachEnvelope {
  /** Stands for a missing limit, as a multiple of the mission's own; infinity would give NaN. */
  static final double UNLIMITED = 1e3;

  final Mission mission;
  final Uav uav;
  final Vec wind;
  final Premises.OfUav known;
  final HeightEnvelope heights;

  private final double[] slowest;
  private final double[] fastest;

  /** By slot: the least speed at any instant. */
  private final double[] slowestWithin;

  /** The most by which the velocity can have changed since the start. */
  private final double[] steered;

  /** The longest way that can have been flown over the ground since the start. */
  private final double[] flown;

  /** The slots' greatest mean airspeeds, summed since the start. */
  private final double[] airspeeds;

  ReachEnvelope(Premises premises, int index) {
    mission = premises.mission;
    uav = mission.uavs().get(index);
    wind = premises.wind;
    known = premises.uavs.get(index);
    heights = new HeightEnvelope(mission, uav, known);
    int slots = mission.slots();
    double slot = mission.horizon().longestSlot();
    double anySpeed = UNLIMITED * (1 + uav.topSpeed());
    slowest = new double[slots + 1];
    slowestWithin = new double[slots];
    fastest = filled(slots + 1, anySpeed);
    double[] change = filled(slots, 2 * anySpeed);
    known.speeds.forEach(this::narrow);
    known.accelerations.forEach(it -> lower(change, it.window(), it.limit() * slot));
    spread(change);
    if (closed()) {
      slowest[0] = slowest[slots] = Math.max(slowest[0], slowest[slots]);
      fastest[0] = fastest[slots] = Math.min(fastest[0], fastest[slots]);
      spread(change);
    }
    steered = new double[slots + 1];
    flown = new double[slots + 1];
    airspeeds = new double[slots + 1];
    for (int n = 0; n < slots; n++) {
      // Speed is convex within a slot, so its mean is at most that of its ends.
      double mean = (fastest[n] + fastest[n + 1]) / 2;
      steered[n + 1] = steered[n] + change[n];
      flown[n + 1] = flown[n] + slot * (mean + wind.norm());
      airspeeds[n + 1] = airspeeds[n] + mean;
      slowestWithin[n] = Math.max(slowestWithin[n], (slowest[n] + slowest[n + 1] - change[n]) / 2);
    }
  }

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  static void lower(double[] bySlot, Window window, double limit) {
    for (int n = window.first(); n < window.last(); n++) {
      bySlot[n] = Math.min(bySlot[n], limit);
    }
  }

  boolean closed() {
    return !known.loops.isEmpty();
  }

  double slowest(int state) {
    return slowest[state];
  }

  double fastest(int state) {
    return fastest[state];
  }

  double slowestWithin(int slot) {
    return slowestWithin[slot];
  }

  double fastestWithin(int slot) {
    return Math.max(fastest[slot], fastest[slot + 1]);
  }

  /** Returns the longest way over the ground that can be flown in a slot. */
  double step(int slot) {
    return flown[slot + 1] - flown[slot];
  }

  /** Returns the longest way through the air between two states, per second of a slot's length. */
  double airWay(int from, int to) {
    return airspeeds[to] - airspeeds[from];
  }

  /** Returns how far the position can move between two windows; 0 if they meet. */
  double reach(Window one, Window other) {
    return between(flown, one, other);
  }

  /** Returns how much the velocity can change between two windows; 0 if they meet. */
  double steering(Window one, Window other) {
    return between(steered, one, other);
  }

  /** Returns the least limit on acceleration that covers a window, or infinity. */
  double acceleration(Window window) {
    return known.accelerations.stream()
        .filter(it -> it.window().first() <= window.first() && window.last() <= it.window().last())
        .mapToDouble(Constraint.MaxAcceleration::limit)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the ground that it must keep off: a prism's only while it cannot be above the roof. */
  List<PlaceRule> forbidden() {
    return known.forbidden.stream()
        .flatMap(place -> heights.under(place.top(), place.window()).stream().map(place::during))
        .toList();
  }

  private void narrow(SpeedRange range) {
    for (int n = range.window().first(); n <= range.window().last(); n++) {
      slowest[n] = Math.max(slowest[n], range.least());
      fastest[n] = Math.min(fastest[n], range.most());
      if (range.window().hasSlot(n)) {
        slowestWithin[n] = Math.max(slowestWithin[n], range.least());
      }
    }
  }

  /** Carries each speed limit to the states before and after it. */
  private void spread(double[] change) {
    for (int n = 0; n < change.length; n++) {
      slowest[n + 1] = Math.max(slowest[n + 1], slowest[n] - change[n]);
      fastest[n + 1] = Math.min(fastest[n + 1], fastest[n] + change[n]);
    }
    for (int n = change.length - 1; n >= 0; n--) {
      slowest[n] = Math.max(slowest[n], slowest[n + 1] - change[n]);
      fastest[n] = Math.min(fastest[n], fastest[n + 1] + change[n]);
    }
  }

  /** A closed loop must also get back, by way of the mission's end. */
  private double between(double[] sums, Window one, Window other) {
    int leaves = Math.min(one.last(), other.last());
    int arrives = Math.max(one.first(), other.first());
    if (arrives <= leaves) {
      return 0;
    }
    double direct = sums[arrives] - sums[leaves];
    double back =
        sums[mission.slots()]
            - sums[Math.max(one.last(), other.last())]
            + sums[Math.min(one.first(), other.first())];
    return closed() ? Math.min(direct, back) : direct;
  }
}
