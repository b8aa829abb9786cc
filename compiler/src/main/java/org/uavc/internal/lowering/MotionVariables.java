package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.LinearTies;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.ir.Affine;

/**
 * The flights in a convex step. All that it returns is in SI units.
 *
 * <p>Its variables are the moves of the control points that pins leave free, in the model's unit of
 * length. A free duration adds τ − 1, where τ = δ/δ̄ is the slot's length over its length at the
 * iterate. Positions and τ·v are then exactly affine, so limits on speed and climb stay exact.
 * Velocity, acceleration and the places of moving nodes are right to first order in τ.
 */
public final class MotionVariables {
  /** No step changes the duration by more than this factor, beyond which tangents mislead. */
  private static final double MOST_STRETCH = 2;

  private static final int FIXED = -1;

  private final ConvexStep step;
  private final Iterate at;

  /** The number of the variable τ − 1, or {@link #FIXED}. */
  private final int stretch;

  private final Point[][] control;
  private final @Nullable Affine[] energies;

  MotionVariables(ConvexStep step) {
    this.step = step;
    at = step.at();
    stretch = at.mission().horizon().isFree() && !at.model().holdsPaths() ? freeDuration() : FIXED;
    control = new Point[at.paths().size()][];
    Arrays.setAll(control, this::controlPoints);
    energies = new Affine[control.length];
  }

  /**
   * Returns whether a step that keeps its rows also keeps the limits on motion. If not, they hold
   * to first order only.
   */
  public static boolean isSafe(Model model) {
    return model.holdsPaths()
        || (!model.mission().horizon().isFree()
            && IntStream.range(0, model.mission().uavs().size())
                .allMatch(uav -> model.pins(uav).steadyRuns().isEmpty()));
  }

  private int freeDuration() {
    Horizon horizon = at.mission().horizon();
    int number = variable("stretch");
    Affine tau = Affine.variable(number).plus(1);
    step.builder().block("the duration's range", ConvexStep.origin(horizon.span()));
    step.builder()
        .nonNegative(tau.plus(-Math.max(1 / MOST_STRETCH, horizon.shortestSlot() / at.slot())));
    step.builder()
        .nonNegative(tau.times(-1).plus(Math.min(MOST_STRETCH, horizon.longestSlot() / at.slot())));
    return number;
  }

  private Point[] controlPoints(int uav) {
    Uav craft = at.mission().uavs().get(uav);
    Point[] points = new Point[at.mission().slots() + 2];
    Arrays.setAll(points, i -> Point.fixed(at.path(uav).control(craft, i)));
    if (at.model().holdsPaths()) {
      return points;
    }
    Pins pins = at.model().pins(uav);
    double length = at.model().length();
    release(
        points,
        pins.horizontal(),
        "move." + craft.name(),
        new Vec3(length, 0, 0),
        new Vec3(0, length, 0));
    if (!craft.isLevel()) {
      release(points, pins.vertical(), "rise." + craft.name(), new Vec3(0, 0, length));
    }
    if (stretch != FIXED) {
      Vec3[] slopes = pins.slopes(at.slot());
      Arrays.setAll(points, i -> stretched(points[i], slopes[i].times(at.slot())));
    }
    return points;
  }

  /** Gives each leader a variable for each axis, and lets its followers move with it. */
  private void release(Point[] points, LinearTies ties, String name, Vec3... axes) {
    int[] first = new int[points.length];
    Arrays.fill(first, FIXED);
    for (int i = 0; i < points.length; i++) {
      for (LinearTies.Weighted leader : ties.leaders(i)) {
        if (first[leader.index()] == FIXED) {
          first[leader.index()] = step.builder().variables();
          Arrays.stream(axes).forEach(axis -> variable(name));
        }
        for (int axis = 0; axis < axes.length; axis++) {
          points[i] =
              points[i].moving(first[leader.index()] + axis, axes[axis].times(leader.weight()));
        }
      }
    }
  }

  private int variable(String name) {
    step.variable(name, 0);
    return step.builder().variables() - 1;
  }

  /** Returns point + slope · (τ − 1). */
  Point stretched(Point point, Vec3 slope) {
    return stretch == FIXED ? point : point.moving(stretch, slope);
  }

  /** Returns τ, the slot's length over its length at the iterate. */
  public Affine stretch() {
    return stretch == FIXED ? Affine.ONE : Affine.variable(stretch).plus(1);
  }

  /** Returns whether this step may change the duration. */
  public boolean stretches() {
    return stretch != FIXED;
  }

  public Point control(int uav, int index) {
    return control[uav][index];
  }

  public Point position(int uav, int state) {
    return control[uav][state].combine(0.5, 0.5, control[uav][state + 1]);
  }

  /** Returns where a station or site is at a state. */
  public Point position(Track track, int state) {
    double time = state * at.slot();
    return stretched(Point.fixed(track.at(time)), track.velocity(time).times(time));
  }

  /** Returns τ times the velocity over the ground. It is exact. */
  Point scaledVelocity(int uav, int state) {
    double rate = 1 / at.slot();
    return control[uav][state + 1].combine(rate, -rate, control[uav][state]);
  }

  /** Returns τ times the horizontal velocity through the air. It is exact. */
  Point scaledAirVelocity(int uav, int state) {
    Vec3 wind = Vec3.of(at.mission().wind(), 0);
    return stretched(scaledVelocity(uav, state).flat().minus(wind), wind.times(-1));
  }

  /** Returns τ² times the acceleration. It is exact. */
  Point scaledAcceleration(int uav, int slot) {
    double rate = 1 / at.slot();
    return scaledVelocity(uav, slot + 1).combine(rate, -rate, scaledVelocity(uav, slot));
  }

  /** Returns the velocity over the ground. */
  public Point velocity(int uav, int state) {
    return overStretch(scaledVelocity(uav, state), 1);
  }

  /** Returns the horizontal velocity through the air. */
  public Point airVelocity(int uav, int state) {
    return overStretch(scaledAirVelocity(uav, state), 1);
  }

  public Point acceleration(int uav, int slot) {
    return overStretch(scaledAcceleration(uav, slot), 2);
  }

  /** Returns the tangent of point/τ^power. */
  Point overStretch(Point point, int power) {
    return stretched(point, point.place().times(-power));
  }

  public Affine height(int uav, int state) {
    return position(uav, state).z(1);
  }

  public Affine height(Track track, int state) {
    return position(track, state).z(1);
  }

  public Affine climb(int uav, int state) {
    return velocity(uav, state).z(1);
  }

  public Affine verticalAcceleration(int uav, int slot) {
    return acceleration(uav, slot).z(1);
  }

  /** Returns an upper bound on a UAV's energy in J. The first call writes its cones. */
  public Affine energy(int uav) {
    Affine energy = energies[uav];
    if (energy == null) {
      energy =
          at.model().holdsPaths()
              ? Affine.constant(at.energy(uav))
              : new EnergyBound(step, uav).upper();
      energies[uav] = energy;
    }
    return energy;
  }

  /** Returns the tangent of a UAV's energy in J, for formulas that gain by more of it. */
  public Affine energyTangent(int uav) {
    return new EnergyBound(step, uav).tangent();
  }

  /** Returns an upper bound on max(0, V_N² − V₀²) for the airspeed V, and writes its cone. */
  public Affine speedGain(int uav) {
    return new EnergyBound(step, uav).speedGain();
  }

  /** Requires ‖point‖/unit ≤ radius, unless nothing can move the point. */
  void within(Point point, double unit, Affine radius) {
    if (!point.isFixed()) {
      step.builder().secondOrder(radius, point.coordinates(1 / unit));
    }
  }

  /** Requires normal·point/unit + rest ≥ 0, unless nothing can move the point that way. */
  void beyond(Point point, Vec3 normal, double unit, Affine rest) {
    if (point.movesAlong(normal)) {
      step.builder().nonNegative(point.dot(normal.times(1 / unit)).plus(rest));
    }
  }

  /** Returns the paths at a point of the program. */
  List<Spline> read(double[] x) {
    if (at.model().holdsPaths()) {
      return at.paths();
    }
    Horizon horizon = at.mission().horizon();
    double slot =
        stretch == FIXED
            ? at.slot()
            : Math.max(
                horizon.shortestSlot(),
                Math.min(horizon.longestSlot(), at.slot() * (1 + x[stretch])));
    boolean exact = isSafe(at.model());
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < control.length; m++) {
      Vec3[] moved = Arrays.stream(control[m]).map(point -> point.at(x)).toArray(Vec3[]::new);
      Spline path = Spline.of(at.mission().uavs().get(m), moved, slot);
      // A step that turns a steady run also lengthens it, and a track may bend as time stretches.
      paths.add(exact ? path : at.model().pins(m).impose(path));
    }
    return paths;
  }
}
