package org.uavc.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;

/**
 * One UAV's tightest limits in each slot and at each state, over all the lines that apply there.
 * Where a floor meets its ceiling, no convex step has room, so {@link Pins} turns the pair into
 * equations.
 */
public record FlightLimits(Band speed, Band acceleration, Band altitude, Band climb) {
  /** A speed band narrower than this part of the speed is no wider than a step's margins. */
  private static final double STEADY_BAND = 1e-4;

  /** The same for altitude and climb, in m and m/s. */
  private static final double LEVEL_BAND = 1e-4;

  /** The least and the greatest value that a quantity may have. */
  public record Interval(double least, double most) {
    public double middle() {
      return (least + most) / 2;
    }

    /** Returns the width, which is negative if the limits contradict each other. */
    public double width() {
      return most - least;
    }

    /** Returns whether this leaves one positive speed. */
    public boolean isSteady() {
      return least > 0 && Math.abs(width()) <= STEADY_BAND * least;
    }

    /** Returns whether this leaves one altitude or one climb. */
    boolean isPoint() {
      return Math.abs(width()) <= LEVEL_BAND;
    }
  }

  /** A quantity's intervals over the mission. */
  public static final class Band {
    /** States and slots in turn, as they follow each other in time. */
    private final Interval[] intervals;

    private Band(int slots, double least, double most) {
      intervals = new Interval[2 * slots + 1];
      Arrays.fill(intervals, new Interval(least, most));
    }

    /** Returns what holds at a state. */
    public Interval at(int state) {
      return intervals[2 * state];
    }

    /** Returns what holds throughout a slot. */
    public Interval in(int slot) {
      return intervals[2 * slot + 1];
    }

    private void narrow(boolean ceiling, double limit, Window window) {
      for (int i = 2 * window.first(); i <= 2 * window.last(); i++) {
        Interval old = intervals[i];
        intervals[i] =
            ceiling
                ? new Interval(old.least, Math.min(old.most, limit))
                : new Interval(Math.max(old.least, limit), old.most);
      }
    }
  }

  static FlightLimits of(Mission mission, int uav) {
    int slots = mission.slots();
    Uav craft = mission.uavs().get(uav);
    double any = Double.POSITIVE_INFINITY;
    FlightLimits limits =
        new FlightLimits(
            new Band(slots, 0, any),
            new Band(slots, 0, any),
            new Band(slots, craft.lowest(), craft.highest()),
            new Band(slots, -any, any));
    for (var limit : mission.on(uav, Constraint.MaxSpeed.class)) {
      limits.speed.narrow(true, limit.limit(), limit.window());
    }
    for (var limit : mission.on(uav, Constraint.MinSpeed.class)) {
      limits.speed.narrow(false, limit.limit(), limit.window());
    }
    for (var limit : mission.on(uav, Constraint.MaxAcceleration.class)) {
      limits.acceleration.narrow(true, limit.limit(), limit.window());
    }
    for (var limit : mission.on(uav, Constraint.AltitudeLimit.class)) {
      limits.altitude.narrow(limit.ceiling(), limit.limit(), limit.window());
    }
    for (var limit : mission.on(uav, Constraint.ClimbLimit.class)) {
      limits.climb.narrow(limit.ceiling(), limit.limit(), limit.window());
    }
    return limits;
  }

  int slots() {
    return speed.intervals.length / 2;
  }

  /** Returns whether the top speed at a state is 0, so that the UAV drifts with the air. */
  boolean isDrifting(int state) {
    return speed.at(state).most() == 0;
  }

  /**
   * Returns the longest windows that have one positive airspeed; some may be a single instant.
   * Velocity is linear within a slot, and a chord of a circle passes inside it, so each is flown
   * straight.
   */
  List<Window> steadyRuns() {
    List<Window> runs = new ArrayList<>();
    int first = 0;
    for (int last = 0; last <= slots(); last++) {
      if (last == slots() || !speed.in(last).isSteady()) {
        if (last > first || speed.at(last).isSteady()) {
          runs.add(new Window(first, last));
        }
        first = last + 1;
      }
    }
    return runs;
  }
}
