package org.uavc.internal.start;

import java.util.SplittableRandom;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;

/** Circles at an even speed: for a tight budget, the fast and wide loops that cost the least. */
final class Orbit {
  private static final int SPEEDS = 40;
  private static final int MOST_LAPS = 200;

  private Orbit() {}

  /** Returns the orbit that can be flown whose radius is nearest to the one wished for. */
  static Spline around(
      Mission mission,
      FlightEnvelope envelope,
      Vec centre,
      double wishedRadius,
      double leastSpeed,
      SplittableRandom random) {
    double duration = mission.duration();
    double bestSpeed = envelope.thriftiest();
    double bestRadius = bestSpeed * duration / (2 * Math.PI);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= SPEEDS; i++) {
      double speed = leastSpeed + (envelope.fastest() - leastSpeed) * i / SPEEDS;
      for (int laps = 1; laps <= Math.min(MOST_LAPS, Math.max(1, mission.slots() / 8)); laps++) {
        double radius = speed * duration / (2 * Math.PI * laps);
        double turn = speed * speed / radius;
        double excess =
            Math.max(0, turn / (0.95 * envelope.acceleration()) - 1)
                + Math.max(
                    0,
                    PowerModel.power(envelope.airframe(), speed, turn)
                            * duration
                            / (0.98 * envelope.budget())
                        - 1);
        // Of two orbits that fit alike, the one with fewer laps is easier to reshape.
        double misfit =
            1000 * excess + Math.abs(Math.log(radius / wishedRadius)) + 0.3 * Math.log(laps);
        if (misfit < least) {
          least = misfit;
          bestSpeed = speed;
          bestRadius = radius;
        }
      }
    }
    double radius = bestRadius;
    double rate = (random.nextBoolean() ? 1 : -1) * bestSpeed / radius;
    double phase = random.nextDouble(2 * Math.PI);
    return Spline.along(
        time -> centre.plus(Vec.polar(radius, phase + rate * time)),
        mission.slots(),
        mission.slot());
  }
}
