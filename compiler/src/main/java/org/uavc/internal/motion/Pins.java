package org.uavc.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/**
 * The lines that leave one UAV no freedom, solved for its control points once and for all.
 *
 * <p>A position pin says c[n] + c[n+1] = 2q, a velocity pin c[n+1] − c[n] = vδ, and a closed loop
 * c[N] = c[0] and c[N+1] = c[1]. Holding a position, a top speed of 0, and limits whose floor meets
 * their ceiling are linear too. Programs vary only the points that these equations leave free, so
 * pins hold exactly, whatever the solver's accuracy. Of pins that contradict each other the first
 * wins, and the others show as broken limits. Immutable.
 */
public final class Pins {
  /** An airspeed under this many m/s is what rounding has left of 0. */
  private static final double ROUNDING = 1e-6;

  private final Uav uav;
  private final Vec wind;
  private final FlightLimits limits;
  private final List<PinEquations.Given> givens;
  private final LinearTies horizontal;
  private final LinearTies vertical;
  private final List<Window> steadyRuns;

  /** The horizontal ties, with the velocity of each steady run as one more given. */
  private final LinearTies paced;

  public Pins(Mission mission, int uav) {
    this.uav = mission.uavs().get(uav);
    wind = mission.wind();
    limits = FlightLimits.of(mission, uav);
    PinEquations equations = new PinEquations(mission, uav, limits);
    int points = mission.slots() + 2;
    givens = equations.givens;
    horizontal = new LinearTies(points, equations.horizontal);
    vertical = new LinearTies(this.uav.isLevel() ? 0 : points, equations.vertical);
    steadyRuns = limits.steadyRuns();
    List<LinearTies.Equation> all = new ArrayList<>(equations.horizontal);
    for (int i = 0; i < steadyRuns.size(); i++) {
      all.add(PinEquations.stride(steadyRuns.get(i).first(), givens.size() + i));
    }
    paced = steadyRuns.isEmpty() ? horizontal : new LinearTies(points, all);
  }

  public FlightLimits limits() {
    return limits;
  }

  /** Returns how the control points move together, east and north alike. */
  public LinearTies horizontal() {
    return horizontal;
  }

  /** Returns how the heights move together, where the altitude is planned. */
  public LinearTies vertical() {
    return vertical;
  }

  /** Returns the stretches that are flown straight at one airspeed. Only their heading is free. */
  public List<Window> steadyRuns() {
    return steadyRuns;
  }

  /** Returns how fast each control point moves with the slot's length, at fixed leaders. */
  public Vec3[] slopes(double slot) {
    List<Vec3> slopes = givens.stream().map(given -> given.slope().apply(slot)).toList();
    double[] east = axis(slopes, Vec3::x);
    double[] north = axis(slopes, Vec3::y);
    double[] up = axis(slopes, Vec3::z);
    Vec3[] points = new Vec3[limits.slots() + 2];
    Arrays.setAll(
        points,
        i ->
            new Vec3(
                horizontal.offset(i, east),
                horizontal.offset(i, north),
                uav.isLevel() ? 0 : vertical.offset(i, up)));
    return points;
  }

  /**
   * Returns the nearest path that meets the pins, with steady runs at their speed. It has heights
   * exactly if the UAV's altitude is planned.
   */
  public Spline impose(Spline path) {
    List<Vec3> values = new ArrayList<>();
    givens.forEach(given -> values.add(given.value().apply(path.slot())));
    Spline pinned = nearest(horizontal, path, values);
    if (steadyRuns.isEmpty()) {
      return pinned;
    }
    for (Window run : steadyRuns) {
      Vec heading = pinned.velocity(run.first()).minus(wind).unitOr(new Vec(1, 0));
      Vec velocity = wind.plus(limits.speed().at(run.first()).middle(), heading);
      values.add(Vec3.of(velocity.times(path.slot()), 0));
    }
    return nearest(paced, pinned, values);
  }

  /**
   * Returns a path's flight as a plan has it. A top speed of 0 leaves no tolerance, so what
   * rounding has left of the airspeed is removed.
   */
  public Trajectory flight(Spline path) {
    Trajectory flight = path.flownBy(uav);
    for (int n = 0; n <= path.slots(); n++) {
      if (limits.isDrifting(n) && path.velocity(n).distance(wind) < ROUNDING) {
        flight.velocity()[n] = Vec3.of(wind, path.climb(n));
      }
    }
    return flight;
  }

  private Spline nearest(LinearTies ties, Spline path, List<Vec3> values) {
    List<Vec3> wanted =
        IntStream.range(0, path.slots() + 2).mapToObj(i -> path.control(uav, i)).toList();
    double[] east = ties.nearest(axis(wanted, Vec3::x), axis(values, Vec3::x));
    double[] north = ties.nearest(axis(wanted, Vec3::y), axis(values, Vec3::y));
    Vec[] control = new Vec[east.length];
    Arrays.setAll(control, i -> new Vec(east[i], north[i]));
    return new Spline(
        control,
        uav.isLevel() ? null : vertical.nearest(axis(wanted, Vec3::z), axis(values, Vec3::z)),
        path.slot());
  }

  private static double[] axis(List<Vec3> vectors, ToDoubleFunction<Vec3> coordinate) {
    return vectors.stream().mapToDouble(coordinate).toArray();
  }
}
