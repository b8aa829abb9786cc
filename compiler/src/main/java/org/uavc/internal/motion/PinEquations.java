package org.uavc.internal.motion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.LinearTies.Equation;

/** Spells out the lines that leave one UAV no freedom, as equations between its control points. */
final class PinEquations {
  private static final double[] POINT = {1};
  private static final double[] MEAN = {0.5, 0.5};
  private static final double[] DIFFERENCE = {-1, 1};

  /** A right side as a function of the slot's length δ, with its derivative. */
  record Given(DoubleFunction<Vec3> value, DoubleFunction<Vec3> slope) {}

  final List<Equation> horizontal = new ArrayList<>();
  final List<Equation> vertical = new ArrayList<>();
  final List<Given> givens = new ArrayList<>();

  /** A long run of equations shares one given, which keeps their sums short. */
  private final Map<Vec3, Integer> travels = new HashMap<>();

  PinEquations(Mission mission, int uav, FlightLimits limits) {
    for (var pin : mission.on(uav, Constraint.PositionPin.class)) {
      place(pin.state(), MEAN, Track.still(Vec3.of(pin.position(), 0)), pin.state(), pin.height());
    }
    for (var pin : mission.on(uav, Constraint.VelocityPin.class)) {
      horizontal.add(stride(pin.state(), travel(Vec3.of(pin.velocity(), 0))));
      Double climb = pin.climb();
      if (climb != null) {
        vertical.add(stride(pin.state(), travel(Vec3.of(Vec.ZERO, climb))));
      }
    }
    mission.on(uav, Constraint.PositionHold.class).forEach(this::hold);
    for (int n = 0; n <= mission.slots(); n++) {
      if (limits.isDrifting(n)) {
        horizontal.add(stride(n, travel(Vec3.of(mission.wind(), 0))));
      }
      if (!mission.uavs().get(uav).isLevel()) {
        pinchedHeight(limits, n);
      }
    }
    limits.steadyRuns().forEach(this::straighten);
    if (!mission.on(uav, Constraint.ClosedLoop.class).isEmpty()) {
      for (int i = 0; i < 2; i++) {
        Equation loop = new Equation(new int[] {i, mission.slots() + i}, DIFFERENCE, Equation.NONE);
        horizontal.add(loop);
        vertical.add(loop);
      }
    }
  }

  /** Returns the equation c[state + 1] − c[state] = the given of this number. */
  static Equation stride(int state, int given) {
    return equation(state, DIFFERENCE, given);
  }

  /** Spaces a run's control points evenly between its first and its last. */
  private void straighten(Window run) {
    for (int i = 1; i <= run.slots(); i++) {
      double part = i / (run.slots() + 1.0);
      horizontal.add(
          new Equation(
              new int[] {run.first() + i, run.first(), run.last() + 1},
              new double[] {1, part - 1, -part},
              Equation.NONE));
    }
  }

  /** A slot's arc follows a straight track if its three Bézier points do. */
  private void hold(Constraint.PositionHold hold) {
    Track track = Targets.track(hold.target());
    for (int n = hold.window().first(); n <= hold.window().last(); n++) {
      place(n, MEAN, track, n, hold.height());
      if (n < hold.window().last()) {
        place(n + 1, POINT, track, n + 0.5, hold.height());
      }
    }
  }

  /** Ties the heights wherever a floor on altitude or climb meets its ceiling. */
  private void pinchedHeight(FlightLimits limits, int state) {
    FlightLimits.Band altitude = limits.altitude();
    if (altitude.at(state).isPoint()) {
      place(state, MEAN, null, 0, altitude.at(state).middle());
    }
    if (state < limits.slots() && altitude.in(state).isPoint()) {
      place(state + 1, POINT, null, 0, altitude.in(state).middle());
    }
    if (limits.climb().at(state).isPoint()) {
      vertical.add(stride(state, travel(new Vec3(0, 0, limits.climb().at(state).middle()))));
    }
  }

  /** Ties a sum of points to where a track is after so many slots, and to a height. */
  private void place(
      int first, double[] weights, @Nullable Track track, double slots, @Nullable Double height) {
    if (track != null) {
      givens.add(
          new Given(
              slot -> track.at(slots * slot), slot -> track.velocity(slots * slot).times(slots)));
      horizontal.add(equation(first, weights, givens.size() - 1));
    }
    if (height != null) {
      givens.add(new Given(slot -> new Vec3(0, 0, height), slot -> Vec3.ZERO));
      vertical.add(equation(first, weights, givens.size() - 1));
    }
  }

  /** Returns the number of the given that a velocity covers in one slot. */
  private int travel(Vec3 velocity) {
    return travels.computeIfAbsent(
        velocity,
        key -> {
          givens.add(new Given(velocity::times, slot -> velocity));
          return givens.size() - 1;
        });
  }

  private static Equation equation(int first, double[] weights, int given) {
    return new Equation(IntStream.range(first, first + weights.length).toArray(), weights, given);
  }
}
