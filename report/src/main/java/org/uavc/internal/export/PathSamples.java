package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Flight;
import org.uavc.plan.Vector3;

/**
 * Cuts a planned path into pieces that are nearly straight. Waypoints are picked among their ends.
 */
final class PathSamples {
  private static final int MOST_SAMPLES = 2_000_000;

  /** The share of the tolerance that the bend within a piece may use up. */
  private static final double BEND_SHARE = 0.25;

  /** No piece is longer, in metres, so that a waypoint can be put near wherever it is needed. */
  private static final double LONGEST_PIECE = 10;

  private PathSamples() {}

  /** Returns the plan's states, and points between them where a slot is long or bent. */
  static List<Waypoint> of(Flight flight, double slot, Vector3 wind, double tolerance) {
    List<Waypoint> samples = new ArrayList<>();
    samples.add(
        new Waypoint(0, vector(flight.position().get(0)), vector(flight.velocity().get(0)), 0, 0));
    double flown = 0;
    for (int n = 0; n < flight.acceleration().size(); n++) {
      Vec3 from = vector(flight.position().get(n));
      Vec3 to = vector(flight.position().get(n + 1));
      Vec3 velocity = vector(flight.velocity().get(n));
      Vec3 acceleration = vector(flight.acceleration().get(n));
      double forBend = Math.sqrt(sag(acceleration, slot) / (BEND_SHARE * tolerance));
      double steps =
          Math.max(1, Math.ceil(Math.max(forBend, to.minus(from).norm() / LONGEST_PIECE)));
      if (!(samples.size() + steps <= MOST_SAMPLES)) {
        throw new ExportException(
            "the path of " + flight.name() + " is too long for so fine a --tolerance");
      }
      double step = slot / steps;
      for (int at = 1; at <= steps; at++) {
        double time = at * step;
        flown +=
            step
                * velocity
                    .plus(time - step / 2, acceleration)
                    .minus(vector(wind))
                    .horizontal()
                    .norm();
        Vec3 place =
            at == steps ? to : from.plus(time, velocity).plus(time * time / 2, acceleration);
        samples.add(
            new Waypoint(
                n * slot + time,
                place,
                velocity.plus(time, acceleration),
                flown,
                sag(acceleration, step)));
      }
    }
    return samples;
  }

  /** Returns how far the path strays from the straight lines between its states. */
  static double greatestSag(Flight flight, double slot) {
    return flight.acceleration().stream().mapToDouble(a -> sag(vector(a), slot)).max().orElse(0);
  }

  private static double sag(Vec3 acceleration, double seconds) {
    return acceleration.norm() * seconds * seconds / 8;
  }

  private static Vec3 vector(Vector3 vector) {
    return new Vec3(vector.x(), vector.y(), vector.z());
  }
}
