package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.ir.Affine;

/**
 * The flights in a convex step. Its variables are the moves of the control points from the iterate,
 * in the model's unit of length. All that it returns is in SI units.
 */
public final class MotionVariables {
  private final ConvexStep step;
  private final Iterate at;
  private final Point[][] control;
  private final @Nullable Affine[] energies;

  MotionVariables(ConvexStep step) {
    this.step = step;
    at = step.at();
    Mission mission = at.mission();
    control = new Point[mission.uavs().size()][mission.slots() + 2];
    energies = new Affine[control.length];
    for (int m = 0; m < control.length; m++) {
      Pins pins = at.model().pins(m);
      String name = "move." + mission.uavs().get(m).name();
      int[] moves = new int[control[m].length];
      for (int i = 0; i < moves.length; i++) {
        Vec now = at.path(m).control(i);
        if (pins.sign(i) == 0 || at.model().holdsPaths()) {
          control[m][i] = Point.fixed(now);
          continue;
        }
        if (pins.leader(i) == i) {
          moves[i] = step.builder().variables();
          step.variable(name, 0);
          step.variable(name, 0);
        }
        control[m][i] =
            Point.moving(now, moves[pins.leader(i)], pins.sign(i) * at.model().length());
      }
    }
  }

  /** Returns τ, the slot's length over its length at the iterate. */
  public Affine stretch() {
    return Affine.ONE;
  }

  public Point control(int uav, int index) {
    return control[uav][index];
  }

  public Point position(int uav, int state) {
    return control[uav][state].combine(0.5, 0.5, control[uav][state + 1]);
  }

  /** Returns the velocity over the ground. */
  public Point velocity(int uav, int state) {
    double rate = 1 / at.slot();
    return control[uav][state + 1].combine(rate, -rate, control[uav][state]);
  }

  public Point acceleration(int uav, int slot) {
    double rate = 1 / at.slot();
    return velocity(uav, slot + 1).combine(rate, -rate, velocity(uav, slot));
  }

  public Affine height(int uav, int state) {
    return Affine.constant(at.place(uav, state).z());
  }

  public Affine climb(int uav, int state) {
    return Affine.constant(at.path(uav).climb(state));
  }

  public Affine verticalAcceleration(int uav, int slot) {
    return Affine.constant(at.path(uav).verticalAcceleration(slot));
  }

  /** Returns where a station or site is at a state, seen from above. */
  public Point position(Track track, int state) {
    return Point.fixed(track.at(state * at.slot()).horizontal());
  }

  public Affine height(Track track, int state) {
    return Affine.constant(track.at(state * at.slot()).z());
  }

  /** Returns an upper bound on a UAV's energy in J. The first call writes its cones. */
  public Affine energy(int uav) {
    Affine energy = energies[uav];
    if (energy == null) {
      Airframe airframe = at.mission().uavs().get(uav).airframe();
      energy =
          airframe instanceof Airframe.FixedWing wing
              ? FixedWingEnergy.bound(step, uav, wing)
              : RotaryWingEnergy.bound(step, uav, (Airframe.RotaryWing) airframe);
      energies[uav] = energy;
    }
    return energy;
  }

  /** Returns an upper bound on max(0, ‖v_N‖² − ‖v₀‖²), and writes its cone. */
  public Affine speedGain(int uav) {
    return FixedWingEnergy.speedGain(
        step, uav, "propulsion." + at.mission().uavs().get(uav).name());
  }

  /** Requires ‖point‖/unit ≤ radius. */
  void within(Point point, double unit, Affine radius) {
    if (!point.isFixed()) {
      step.builder().secondOrder(radius, point.x(1 / unit), point.y(1 / unit));
    }
  }

  /** Requires normal·point/unit + rest ≥ 0. */
  void beyond(Point point, Vec normal, double unit, Affine rest) {
    if (!point.isFixed()) {
      step.builder().nonNegative(point.dot(normal.times(1 / unit)).plus(rest));
    }
  }

  /** Returns the paths at a point of the program. */
  List<Spline> read(double[] x) {
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < control.length; m++) {
      Point[] points = control[m];
      Vec[] moved = new Vec[points.length];
      Arrays.setAll(moved, i -> points[i].at(x));
      paths.add(at.path(m).withControl(moved));
    }
    return paths;
  }
}
