package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.motion.FlightLimits;

/**
 * ‖τv‖ ≤ τV at each state, for the horizontal velocity v through the air. Velocity is linear within
 * a slot, so the limit then holds at every instant. States whose ceiling is also their floor are
 * left to {@link SteadySpeed}.
 */
record SpeedCeiling(Constraint.MaxSpeed limit) implements Lowering {
  @Override
  public Traits traits() {
    // Pins keep a top speed of 0, so it needs rows only where another pin contradicts it.
    return limit.limit() > 0
        ? Traits.relative("top speed", 1, Double.POSITIVE_INFINITY)
        : Traits.relative("top speed", 1, -RELATIVE_TOLERANCE);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double unit = limit.limit() > 0 ? limit.limit() : 1;
    double radius = limit.limit() / unit;
    FlightLimits.Band speeds = at.model().pins(limit.uav()).limits().speed();
    for (int n = limit.window().first(); n <= limit.window().last(); n++) {
      if (speeds.at(n).isSteady()) {
        continue;
      }
      int state = n;
      out.add(
          n,
          radius - at.path(limit.uav()).velocity(n).distance(at.mission().wind()) / unit,
          (step, give) -> {
            MotionVariables motion = step.motion();
            Point velocity = motion.scaledAirVelocity(limit.uav(), state);
            if (motion.stretches() || !velocity.isFixed()) {
              step.builder()
                  .secondOrder(give.plus(radius, motion.stretch()), velocity.coordinates(1 / unit));
            }
          });
    }
  }
}
