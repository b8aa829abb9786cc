package org.uavc.internal.verify;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Minima;

/**
 * Finds a flight through given positions. The equations of motion make each velocity twice the
 * slot's mean velocity less the one before, so one velocity decides all the others. A pin gives it.
 * Otherwise the smoothest flight is taken, or if that breaks a limit the one that breaks them
 * least.
 */
final class VelocityFit {
  /** The search checks the flight some 2,000 times, which takes too long beyond this many slots. */
  private static final int MOST_SLOTS_SEARCHED = 2000;

  private final Mission mission;
  private final int uav;
  private final Vec3[] position;
  private final double slot;
  private final List<Constraint.OnUav> limits;

  VelocityFit(Mission mission, int uav, Vec3[] position, double slot) {
    this.mission = mission;
    this.uav = uav;
    this.position = position;
    this.slot = slot;
    limits =
        mission.on(uav, Constraint.OnUav.class).stream()
            .filter(it -> !(it instanceof Constraint.Separation))
            .toList();
  }

  /** Returns the flight with these positions and velocities. */
  static Trajectory trajectory(Vec3[] position, Vec3[] velocity, double slot) {
    Vec3[] acceleration = new Vec3[velocity.length - 1];
    Arrays.setAll(acceleration, n -> velocity[n + 1].minus(velocity[n]).times(1 / slot));
    return new Trajectory(position, velocity, acceleration);
  }

  Trajectory best() {
    Vec3 smoothest = smoothest();
    int slots = position.length - 1;
    if (slots != mission.slots() || !Double.isFinite(smoothest.norm())) {
      return startingAt(smoothest);
    }
    Vec3 first = pinned(smoothest).orElse(smoothest);
    return startingAt(
        slots > MOST_SLOTS_SEARCHED || excess(first) == 0 ? first : leastExcess(first));
  }

  private Trajectory startingAt(Vec3 first) {
    Vec3[] velocity = new Vec3[position.length];
    velocity[0] = first;
    for (int n = 0; n + 1 < position.length; n++) {
      velocity[n + 1] = position[n + 1].minus(position[n]).times(2 / slot).minus(velocity[n]);
    }
    return trajectory(position, velocity, slot);
  }

  /** A first velocity c adds ∓2c/δ to the accelerations in turn; this minimises their squares. */
  private Vec3 smoothest() {
    Vec3[] acceleration = startingAt(Vec3.ZERO).acceleration();
    Vec3 sum = Vec3.ZERO;
    for (int n = 0; n < acceleration.length; n++) {
      sum = sum.plus(alternating(n), acceleration[n]);
    }
    return sum.times(slot / (2 * acceleration.length));
  }

  /** Returns the first velocity that a pin asks for, or a closed loop of an odd number of slots. */
  private Optional<Vec3> pinned(Vec3 guess) {
    Vec3[] velocity = startingAt(guess).velocity();
    int end = mission.slots();
    if (end % 2 == 1 && !mission.on(uav, Constraint.ClosedLoop.class).isEmpty()) {
      return Optional.of(guess.plus(velocity[end]).times(0.5));
    }
    return mission.on(uav, Constraint.VelocityPin.class).stream()
        .findFirst()
        .map(
            pin -> {
              Vec3 flown = velocity[pin.state()];
              Vec3 wanted = Vec3.of(pin.velocity(), pin.climb() == null ? flown.z() : pin.climb());
              return guess.plus(alternating(pin.state()), wanted.minus(flown));
            });
  }

  /** Searches the climb by itself, and then east and north together. */
  private Vec3 leastExcess(Vec3 guess) {
    Vec3[] acceleration = startingAt(guess).acceleration();
    double reach = slot * Arrays.stream(acceleration).mapToDouble(Vec3::norm).max().orElseThrow();
    Function<DoubleUnaryOperator, Double> search = function -> Minima.only(function, -reach, reach);
    double up =
        mission.uavs().get(uav).isLevel()
            ? 0
            : search.apply(z -> excess(guess.plus(new Vec3(0, 0, z))));
    DoubleFunction<Vec3> bestNorth =
        x -> guess.plus(new Vec3(x, search.apply(y -> excess(guess.plus(new Vec3(x, y, up)))), up));
    Vec3 found = bestNorth.apply(search.apply(x -> excess(bestNorth.apply(x))));
    return excess(found) < excess(guess) ? found : guess;
  }

  /** Returns how far the UAV's own limits are broken, in tolerances; 0 if they all hold. */
  private double excess(Vec3 first) {
    // Only this UAV's limits are read, so its flight may stand in for the others'.
    List<Trajectory> paths = Collections.nCopies(mission.uavs().size(), startingAt(first));
    var checks =
        new ConstraintChecks(new Replay(mission, new Decisions(slot, paths, List.of(), List.of())));
    return limits.stream()
        .map(limit -> limit.accept(checks))
        .filter(
            it -> it.margin().subjects().size() == 1 || it.margin().quantity().equals("position"))
        .mapToDouble(
            it ->
                Math.max(
                    0, -it.margin().slack() / Math.max(it.tolerance(), Double.MIN_NORMAL) - 0.5))
        .sum();
  }

  private static double alternating(int n) {
    return n % 2 == 0 ? 1 : -1;
  }
}
