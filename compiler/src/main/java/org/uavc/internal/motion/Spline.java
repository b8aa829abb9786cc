package org.uavc.internal.motion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * A path as a uniform quadratic B-spline with control points c[0..N+1]. Immutable.
 *
 * <p>State n is q = (c[n] + c[n+1])/2 and v = (c[n+1] − c[n])/δ. Every such curve obeys the motion
 * equations exactly and every flight is such a curve, so no program needs rows for them. Within
 * slot n the path is the Bézier curve on q[n], c[n+1] and q[n+1].
 *
 * <p>A planned altitude is a third axis of the same kind. A level flight has none.
 */
public final class Spline {
  private final Vec[] control;
  private final double @Nullable [] heights;
  private final double slot;

  /** A level path. Takes the array over. */
  public Spline(Vec[] control, double slot) {
    this(control, null, slot);
  }

  /** Takes the arrays over. The heights are control points too. */
  public Spline(Vec[] control, double @Nullable [] heights, double slot) {
    this.control = control;
    this.heights = heights;
    this.slot = slot;
  }

  /** Returns the path that follows a curve, which is sampled half a slot beside each state. */
  public static Spline along(DoubleFunction<Vec> curve, int slots, double slot) {
    Vec[] control = new Vec[slots + 2];
    Arrays.setAll(control, i -> curve.apply((i - 0.5) * slot));
    return new Spline(control, slot);
  }

  /** Returns a UAV's path through control points in space. A level UAV ignores their heights. */
  public static Spline of(Uav uav, Vec3[] points, double slot) {
    Vec[] control = new Vec[points.length];
    Arrays.setAll(control, i -> points[i].horizontal());
    return new Spline(
        control, uav.isLevel() ? null : Arrays.stream(points).mapToDouble(Vec3::z).toArray(), slot);
  }

  public Spline withControl(Vec[] moved) {
    return new Spline(moved, heights, slot);
  }

  /** Returns this path at other heights, given as N + 2 control points. */
  public Spline withHeights(double[] others) {
    return new Spline(control, others, slot);
  }

  /** Returns the same curve, flown faster or slower. */
  public Spline withSlot(double other) {
    return new Spline(control, heights, other);
  }

  public int slots() {
    return control.length - 2;
  }

  public double slot() {
    return slot;
  }

  /** Returns whether the path has heights of its own. If not, it keeps its UAV's least altitude. */
  public boolean hasHeights() {
    return heights != null;
  }

  public Vec control(int index) {
    return control[index];
  }

  /** Returns a control point in space, on a path of the given UAV. */
  public Vec3 control(Uav uav, int index) {
    return Vec3.of(control[index], heights == null ? uav.lowest() : heights[index]);
  }

  public double heightControl(int index) {
    return requireNonNull(heights)[index];
  }

  public Vec position(int state) {
    return control[state].plus(control[state + 1]).times(0.5);
  }

  /** Returns the height at a state, on a path of the given UAV. */
  public double height(Uav uav, int state) {
    return heights == null ? uav.lowest() : (heights[state] + heights[state + 1]) / 2;
  }

  /** Returns the horizontal velocity over the ground. */
  public Vec velocity(int state) {
    return control[state + 1].minus(control[state]).times(1 / slot);
  }

  public double climb(int state) {
    return heights == null ? 0 : (heights[state + 1] - heights[state]) / slot;
  }

  /** Returns the horizontal acceleration. */
  public Vec acceleration(int n) {
    return velocity(n + 1).minus(velocity(n)).times(1 / slot);
  }

  public double verticalAcceleration(int n) {
    return (climb(n + 1) - climb(n)) / slot;
  }

  /** Returns the squared length of the whole acceleration. */
  public double squaredAcceleration(int n) {
    double vertical = verticalAcceleration(n);
    return acceleration(n).squaredNorm() + vertical * vertical;
  }

  /** Returns the flight as a plan has it. */
  public Trajectory flownBy(Uav uav) {
    Trajectory flight =
        new Trajectory(new Vec3[slots() + 1], new Vec3[slots() + 1], new Vec3[slots()]);
    Arrays.setAll(flight.position(), n -> Vec3.of(position(n), height(uav, n)));
    Arrays.setAll(flight.velocity(), n -> Vec3.of(velocity(n), climb(n)));
    Arrays.setAll(flight.acceleration(), n -> Vec3.of(acceleration(n), verticalAcceleration(n)));
    return flight;
  }

  /** Returns the path that lies the given part of the way to another, in space and in duration. */
  public Spline toward(Spline other, double part) {
    Vec[] mixed = new Vec[control.length];
    Arrays.setAll(mixed, i -> control[i].plus(part, other.control[i].minus(control[i])));
    Spline level = new Spline(mixed, slot + part * (other.slot - slot));
    if (heights == null) {
      return level;
    }
    double[] raised = new double[control.length];
    Arrays.setAll(raised, i -> (1 - part) * heightControl(i) + part * other.heightControl(i));
    return level.withHeights(raised);
  }

  /** Returns this path on another grid; the very same curve if each slot is split evenly. */
  public Spline resampled(int slots, double newSlot) {
    Vec[] points = new Vec[slots + 2];
    double[] raised = heights == null ? null : new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double time = (i - 0.5) * newSlot;
      int n = Math.max(0, Math.min(slots() - 1, (int) (time / slot)));
      double t = time - n * slot;
      // A control point lies a·δ²/8 outside the middle of its slot's arc.
      double bend = t * t / 2 - newSlot * newSlot / 8;
      points[i] = position(n).plus(t, velocity(n)).plus(bend, acceleration(n));
      if (raised != null) {
        double height = (heightControl(n) + heightControl(n + 1)) / 2;
        raised[i] = height + t * climb(n) + bend * verticalAcceleration(n);
      }
    }
    return new Spline(points, raised, newSlot);
  }
}
