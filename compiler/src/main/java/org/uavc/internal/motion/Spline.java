package org.uavc.internal.motion;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.uavc.internal.mission.Vec;

/**
 * A path as a uniform quadratic B-spline with control points c[0..N+1].
 *
 * <p>State n is q = (c[n] + c[n+1])/2 and v = (c[n+1] − c[n])/δ. Every such curve obeys the motion
 * equations exactly and every flight is such a curve, so no program needs rows for them. Within
 * slot n the path is the Bézier curve on q[n], c[n+1] and q[n+1].
 */
public final class Spline {
  private final Vec[] control;
  private final double slot;

  /** Takes the array over. */
  public Spline(Vec[] control, double slot) {
    this.control = control;
    this.slot = slot;
  }

  /** Returns the path that follows a curve, which is sampled half a slot beside each state. */
  public static Spline along(DoubleFunction<Vec> curve, int slots, double slot) {
    Vec[] control = new Vec[slots + 2];
    Arrays.setAll(control, i -> curve.apply((i - 0.5) * slot));
    return new Spline(control, slot);
  }

  public int slots() {
    return control.length - 2;
  }

  public double slot() {
    return slot;
  }

  public Vec control(int index) {
    return control[index];
  }

  public Vec position(int state) {
    return control[state].plus(control[state + 1]).times(0.5);
  }

  public Vec velocity(int state) {
    return control[state + 1].minus(control[state]).times(1 / slot);
  }

  public Vec acceleration(int n) {
    return velocity(n + 1).minus(velocity(n)).times(1 / slot);
  }

  /** Returns the path that lies the given part of the way to another. */
  public Spline toward(Spline other, double part) {
    Vec[] mixed = new Vec[control.length];
    Arrays.setAll(mixed, i -> control[i].plus(part, other.control[i].minus(control[i])));
    return new Spline(mixed, slot);
  }

  /** Returns this path on another grid; the very same curve if each slot is split evenly. */
  public Spline resampled(int slots, double newSlot) {
    Vec[] resampled = new Vec[slots + 2];
    for (int i = 0; i < resampled.length; i++) {
      double time = (i - 0.5) * newSlot;
      int n = Math.max(0, Math.min(slots() - 1, (int) (time / slot)));
      double t = time - n * slot;
      // A control point lies a·δ²/8 outside the middle of its slot's arc.
      double bend = t * t / 2 - newSlot * newSlot / 8;
      resampled[i] = position(n).plus(t, velocity(n)).plus(bend, acceleration(n));
    }
    return new Spline(resampled, newSlot);
  }
}
