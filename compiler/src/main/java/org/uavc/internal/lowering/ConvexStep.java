package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * A trajectory program under construction. Its variables are the moves of the control points from
 * the iterate, in the model's unit of length, and auxiliaries scaled to be about 1 there.
 */
public final class ConvexStep {
  private final Iterate at;
  private final ProgramBuilder builder = new ProgramBuilder();
  private final Point[][] control;
  private final @Nullable Affine[] energies;
  private double[] start = new double[1024];
  private @Nullable LinkBounds links;

  public ConvexStep(Iterate at) {
    this.at = at;
    Mission mission = at.mission();
    control = new Point[mission.uavs().size()][mission.slots() + 2];
    energies = new Affine[control.length];
    for (int m = 0; m < control.length; m++) {
      Pins pins = at.model().pins(m);
      String name = "move." + mission.uavs().get(m).name();
      int[] moves = new int[control[m].length];
      for (int i = 0; i < moves.length; i++) {
        Vec now = at.path(m).control(i);
        if (pins.sign(i) == 0) {
          control[m][i] = Point.fixed(now);
          continue;
        }
        if (pins.leader(i) == i) {
          moves[i] = builder.variables();
          variable(name, 0);
          variable(name, 0);
        }
        control[m][i] =
            Point.moving(now, moves[pins.leader(i)], pins.sign(i) * at.model().length());
      }
    }
  }

  /** Returns how a block of rows names the place that it came from. */
  public static String origin(Span span) {
    return span.place() + "  " + span.text();
  }

  public Iterate at() {
    return at;
  }

  public ProgramBuilder builder() {
    return builder;
  }

  /** Adds a variable with the value that it has at the iterate. */
  public Affine variable(String name, double now) {
    if (builder.variables() == start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[builder.variables()] = now;
    return builder.variable(name);
  }

  /** Returns the iterate as a point of the program. */
  public double[] start() {
    return Arrays.copyOf(start, builder.variables());
  }

  public Point control(int uav, int index) {
    return control[uav][index];
  }

  public Point position(int uav, int state) {
    return control[uav][state].combine(0.5, 0.5, control[uav][state + 1]);
  }

  public Point velocity(int uav, int state) {
    double rate = 1 / at.mission().slot();
    return control[uav][state + 1].combine(rate, -rate, control[uav][state]);
  }

  public Point acceleration(int uav, int slot) {
    double rate = 1 / at.mission().slot();
    return velocity(uav, slot + 1).combine(rate, -rate, velocity(uav, slot));
  }

  /** Returns an upper bound on a UAV's energy in J. The first call writes its cones. */
  public Affine energy(int uav) {
    Affine energy = energies[uav];
    if (energy == null) {
      Airframe airframe = at.mission().uavs().get(uav).airframe();
      energy =
          airframe instanceof Airframe.FixedWing wing
              ? FixedWingEnergy.bound(this, uav, wing)
              : RotaryWingEnergy.bound(this, uav, (Airframe.RotaryWing) airframe);
      energies[uav] = energy;
    }
    return energy;
  }

  /** Returns an upper bound on max(0, ‖v_N‖² − ‖v₀‖²), and writes its cone. */
  public Affine speedGain(int uav) {
    return FixedWingEnergy.speedGain(
        this, uav, "propulsion." + at.mission().uavs().get(uav).name());
  }

  /** Returns the lower bounds on the links' rates. The first call writes their cones. */
  LinkBounds links() {
    if (links == null) {
      links = new LinkBounds(this);
    }
    return links;
  }

  /** Requires ‖point‖/unit ≤ radius. */
  void within(Point point, double unit, Affine radius) {
    if (!point.isFixed()) {
      builder.secondOrder(radius, point.x(1 / unit), point.y(1 / unit));
    }
  }

  /** Requires normal·point/unit + rest ≥ 0. */
  void beyond(Point point, Vec normal, double unit, Affine rest) {
    if (!point.isFixed()) {
      builder.nonNegative(point.dot(normal.times(1 / unit)).plus(rest));
    }
  }

  /** Returns the iterate that lies the given part of the way to a solution. */
  public Iterate read(double[] solution, double part) {
    double[] x = start();
    for (int j = 0; j < x.length; j++) {
      x[j] += part * (solution[j] - x[j]);
    }
    List<Spline> paths = new ArrayList<>();
    for (Point[] points : control) {
      Vec[] moved = new Vec[points.length];
      Arrays.setAll(moved, i -> points[i].at(x));
      paths.add(new Spline(moved, at.mission().slot()));
    }
    return new Iterate(at.model(), paths, links == null ? at.schedule() : links.read(x));
  }
}
