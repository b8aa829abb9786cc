package org.uavc.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;

/**
 * What one UAV can do at most, state by state. It reads the constraints alone, so that leaving a
 * line out shows whether a proof rests on it.
 */
final class Envelope {
  /** Stands for a missing limit, as a multiple of the UAV's own; infinity would give NaN. */
  private static final double UNLIMITED = 1e3;

  private final Mission mission;
  private final Uav uav;
  private final List<Constraint.OnUav> constraints;
  private final boolean closed;
  private final double[] slowest;
  private final double[] fastest;
  private final double[] power;

  /** The most by which the velocity can have changed since the start. */
  private final double[] steered;

  /** The longest way that can have been flown since the start. */
  private final double[] flown;

  static List<Envelope> fleet(Mission mission) {
    Map<Integer, List<Constraint.OnUav>> byUav =
        mission.all(Constraint.OnUav.class).stream()
            .collect(Collectors.groupingBy(Constraint.OnUav::uav));
    return IntStream.range(0, mission.uavs().size())
        .mapToObj(
            m -> new Envelope(mission, mission.uavs().get(m), byUav.getOrDefault(m, List.of())))
        .toList();
  }

  private Envelope(Mission mission, Uav uav, List<Constraint.OnUav> constraints) {
    this.mission = mission;
    this.uav = uav;
    this.constraints = constraints;
    closed = !all(Constraint.ClosedLoop.class).isEmpty();
    int slots = mission.slots();
    double anySpeed = UNLIMITED * (1 + uav.topSpeed());
    slowest = new double[slots + 1];
    fastest = filled(slots + 1, anySpeed);
    power = filled(slots, UNLIMITED * (1 + uav.maxPower()));
    double[] change = filled(slots, 2 * anySpeed);
    for (SpeedRange range : SpeedRange.among(constraints)) {
      for (int n = range.window().first(); n <= range.window().last(); n++) {
        slowest[n] = Math.max(slowest[n], range.least());
        fastest[n] = Math.min(fastest[n], range.most());
      }
    }
    mission.all(Constraint.MaxPower.class).stream()
        .filter(it -> mission.uavs().get(it.sender()).equals(uav))
        .forEach(it -> lower(power, it.window(), it.limit()));
    all(Constraint.MaxAcceleration.class)
        .forEach(it -> lower(change, it.window(), it.limit() * mission.slot()));
    spread(change);
    if (closed) {
      slowest[0] = slowest[slots] = Math.max(slowest[0], slowest[slots]);
      fastest[0] = fastest[slots] = Math.min(fastest[0], fastest[slots]);
      spread(change);
    }
    steered = new double[slots + 1];
    flown = new double[slots + 1];
    for (int n = 0; n < slots; n++) {
      steered[n + 1] = steered[n] + change[n];
      flown[n + 1] = flown[n] + mission.slot() * (fastest[n] + fastest[n + 1]) / 2;
    }
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  private static void lower(double[] bySlot, Window window, double limit) {
    for (int n = window.first(); n < window.last(); n++) {
      bySlot[n] = Math.min(bySlot[n], limit);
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

  Mission mission() {
    return mission;
  }

  Uav uav() {
    return uav;
  }

  List<Constraint.OnUav> constraints() {
    return constraints;
  }

  <T extends Constraint> List<T> all(Class<T> kind) {
    return constraints.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  boolean closed() {
    return closed;
  }

  double slowest(int state) {
    return slowest[state];
  }

  double fastest(int state) {
    return fastest[state];
  }

  double power(int slot) {
    return power[slot];
  }

  /** Returns the longest way that can be flown in a slot. */
  double step(int slot) {
    return flown[slot + 1] - flown[slot];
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
    return all(Constraint.MaxAcceleration.class).stream()
        .filter(it -> it.window().first() <= window.first() && window.last() <= it.window().last())
        .mapToDouble(Constraint.MaxAcceleration::limit)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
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
    return closed ? Math.min(direct, back) : direct;
  }
}
