package org.uavc.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;

/**
 * One UAV's tightest limits in each slot, over all the lines that apply there. Where a floor meets
 * its ceiling, no convex step has room, so {@link Pins} turns the pair into equations.
 */
public record FlightLimits(Band speed, Band acceleration, Band altitude, Band climb) {
  /** A speed band narrower than this part of the speed is no wider than a step's margins. */
  private static final double STEADY_BAND = 1e-4;

  /** The same for altitude and climb, in m and m/s. */
  private static final double LEVEL_BAND = 1e-4;

  /** The least and greatest value of a quantity in each slot. Nobody may write to the arrays. */
  public record Band(double[] least, double[] most) {
    static Band open(int slots, double low, double high) {
      Band band = new Band(new double[slots], new double[slots]);
      Arrays.fill(band.least, low);
      Arrays.fill(band.most, high);
      return band;
    }

    public double middle(int slot) {
      return (least[slot] + most[slot]) / 2;
    }

    public double width(int slot) {
      return most[slot] - least[slot];
    }

    private void narrow(boolean ceiling, double limit, Window window) {
      for (int n = window.first(); n < window.last(); n++) {
        if (ceiling) {
          most[n] = Math.min(most[n], limit);
        } else {
          least[n] = Math.max(least[n], limit);
        }
      }
    }
  }

  static FlightLimits of(Mission mission, int uav) {
    int slots = mission.slots();
    Uav craft = mission.uavs().get(uav);
    double any = Double.POSITIVE_INFINITY;
    FlightLimits limits =
        new FlightLimits(
            Band.open(slots, 0, any),
            Band.open(slots, 0, any),
            Band.open(slots, craft.lowest(), craft.highest()),
            Band.open(slots, -any, any));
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

  public int slots() {
    return speed.least.length;
  }

  /** Returns whether the top speed in a slot is 0, so that the UAV drifts with the air. */
  boolean isDrifting(int slot) {
    return speed.most[slot] == 0;
  }

  /**
   * Returns whether a slot has one positive airspeed. Velocity is linear within a slot, and a chord
   * of a circle passes inside it, so such a slot is flown straight.
   */
  public boolean isSteady(int slot) {
    return speed.least[slot] > 0 && Math.abs(speed.width(slot)) <= STEADY_BAND * speed.least[slot];
  }

  /** Returns whether a state touches a steady slot whose speed keeps a ceiling anyway. */
  public boolean isSteadyAt(int state, double ceiling) {
    for (int n = Math.max(0, state - 1); n <= Math.min(state, slots() - 1); n++) {
      if (isSteady(n) && speed.most[n] <= ceiling) {
        return true;
      }
    }
    return false;
  }

  /** Returns the longest runs of steady slots. Each is one straight line. */
  List<Window> steadyRuns() {

    List<Window> runs = new ArrayList<>();
    int first = 0;
    for (int n = 0; n <= slots(); n++) {
      if (n == slots() || !isSteady(n)) {
        if (n > first) {
          runs.add(new Window(first, n));
        }
        first = n + 1;
      }
    }
    return runs;
  }

  boolean hasOneAltitude(int slot) {
    return Math.abs(altitude.width(slot)) <= LEVEL_BAND;
  }

  boolean hasOneClimb(int slot) {
    return Math.abs(climb.width(slot)) <= LEVEL_BAND;
  }
}
