package org.uavc.internal.verify;

import java.util.List;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Vector3;

/**
 * Fills in the heights, velocities and accelerations that a stated flight leaves out, by the
 * equations of motion. Lists whose lengths do not fit together stay as they are, to be reported.
 */
record PathCompletion(Mission mission, int uav, double slot) {
  Trajectory of(StatedPlan.StatedFlight flight) {
    Uav own = mission.uavs().get(uav);
    double vertical = own.isLevel() ? 0 : Double.NaN;
    Vec3[] position = vectors(flight.position(), own.lowest() + vertical);
    Vec3[] velocity = vectors(flight.velocity(), vertical);
    Vec3[] acceleration = vectors(flight.acceleration(), vertical);
    int slots = position.length - 1;
    if (slots > 0 && velocity.length == 0 && acceleration.length == slots) {
      Vec3 first = position[1].minus(position[0]).times(1 / slot).plus(-slot / 2, acceleration[0]);
      return new Trajectory(position, accelerated(first, acceleration), acceleration);
    }
    if (slots > 0 && acceleration.length == 0 && velocity.length == position.length) {
      return VelocityFit.trajectory(position, velocity, slot);
    }
    return slots > 0 && isFitted(flight)
        ? new VelocityFit(mission, uav, position, slot).best()
        : new Trajectory(position, velocity, acceleration);
  }

  /** Returns whether a flight states positions alone, which leave its first velocity open. */
  static boolean isFitted(StatedPlan.StatedFlight flight) {
    return flight.velocity().isEmpty() && flight.acceleration().isEmpty();
  }

  private Vec3[] accelerated(Vec3 first, Vec3[] acceleration) {
    Vec3[] velocity = new Vec3[acceleration.length + 1];
    velocity[0] = first;
    for (int n = 0; n < acceleration.length; n++) {
      velocity[n + 1] = velocity[n].plus(slot, acceleration[n]);
    }
    return velocity;
  }

  private static Vec3[] vectors(List<Vector3> stated, double missingZ) {
    return stated.stream()
        .map(it -> new Vec3(it.x(), it.y(), Double.isNaN(it.z()) ? missingZ : it.z()))
        .toArray(Vec3[]::new);
  }
}
