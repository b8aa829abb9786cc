package org.uavc.internal.start;

import java.util.List;
import java.util.SplittableRandom;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;

/** Circles at an even speed: for a tight budget, the fast and wide loops that cost the least. */
final class Orbit {
  private static final int SPEEDS = 40;
  private static final int MOST_LAPS = 200;

  /** The factor by which a sharp orbit keeps clear of its limits. */
  private static final double ROOM = 1.01;

  private Orbit() {}

  /**
   * Returns an orbit that turns sharply in each slot, such as a triangle. Links count at the states
   * alone, so with long slots it can be over one place after another and swing wide in between.
   */
  static Spline sharp(
      Mission mission, FlightEnvelope envelope, List<Vec> places, SplittableRandom random) {
    // A turn by θ at the speed V dips to V·cos(θ/2), and takes an acceleration of 2V·sin(θ/2)/δ.
    double dip = ROOM * envelope.least();
    double sharpest =
        Math.min(
            envelope.sharpestTurn(envelope.top() / ROOM / ROOM),
            2 * Math.atan(envelope.acceleration() * mission.slot() / (2 * dip * ROOM)));
    int corners = (int) Math.min(MOST_LAPS, Math.ceil(2 * Math.PI / sharpest)) + random.nextInt(2);
    double turn =
        random.nextBoolean() ? 2 * Math.PI / corners : sharpest * (0.6 + 0.4 * random.nextDouble());
    double radius = dip * mission.slot() / (2 * Math.sin(turn / 2));
    // The first two states lie on a line from one of the places toward another.
    Vec first = places.get(random.nextInt(places.size()));
    Vec second = places.get(random.nextInt(places.size()));
    Vec chord = second.minus(first).unitOr(Vec.polar(1, random.nextDouble(2 * Math.PI)));
    Vec midway =
        first.equals(second)
            ? first.plus(dip * mission.slot() / 2, chord)
            : Vec.mean(List.of(first, second));
    Vec centre = midway.plus(radius * Math.cos(turn / 2), chord.left());
    double phase = Math.atan2(-chord.x(), chord.y());
    return Spline.along(
        time ->
            centre.plus(
                Vec.polar(
                    radius / Math.cos(turn / 2), phase + turn * (time / mission.slot() - 0.5))),
        mission.slots(),
        mission.slot());
  }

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
