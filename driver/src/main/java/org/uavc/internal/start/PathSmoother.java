package org.uavc.internal.start;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/** Turns a timetable into a path that an airframe could nearly fly. */
final class PathSmoother {
  /** The most that the heading turns in a slot, in radians; beyond it the chord gets too slow. */
  private static final double SHARPEST = 1;

  private final Mission mission;
  private final int uav;
  private final FlightEnvelope envelope;
  private final double slot;

  PathSmoother(Mission mission, int uav, FlightEnvelope envelope) {
    this.mission = mission;
    this.uav = uav;
    this.envelope = envelope;
    slot = mission.slot();
  }

  /**
   * Returns a path near the planned one.
   *
   * @param ease the part of its full stopping time over which corners are rounded
   * @param heading for a plan that begins at rest
   */
  Spline fly(DoubleFunction<Vec> planned, FlightEnvelope.Pace pace, double ease, Vec heading) {
    int half =
        (int)
            Math.min(
                mission.slots() / 4.0,
                0.5 + ease * pace.cruise() / envelope.acceleration() / slot / 2);
    // Limits on speed hold in the moving air, so the plan is followed there.
    Vec[] control = blown(follow(blown(smoothed(planned, half), -1), pace, heading), 1);
    meetPositions(control);
    for (Constraint.VelocityPin pin : mission.on(uav, Constraint.VelocityPin.class)) {
      meetVelocity(control, pin.state(), pin.velocity());
    }
    if (envelope.closed()) {
      meetVelocity(control, mission.slots(), new Spline(control, slot).velocity(0));
    }
    return new Spline(control, slot);
  }

  /** Moves control points with the wind, or with a sign of -1 against it. */
  private Vec[] blown(Vec[] control, int sign) {
    Arrays.setAll(control, i -> control[i].plus(sign * (i - 0.5) * slot, mission.wind()));
    return control;
  }

  /** A moving average bounds the acceleration. Mirroring at the ends keeps them in place. */
  private Vec[] smoothed(DoubleFunction<Vec> planned, int half) {
    double duration = mission.duration();
    Vec[] samples = new Vec[mission.slots() + 2 + 2 * half];
    for (int i = 0; i < samples.length; i++) {
      double time = (i - half - 0.5) * slot;
      double end = Math.max(0, Math.min(duration, time));
      if (envelope.closed()) {
        samples[i] = planned.apply((time + duration) % duration);
      } else {
        samples[i] =
            time == end
                ? planned.apply(time)
                : planned.apply(end).times(2).minus(planned.apply(2 * end - time));
      }
    }
    Vec[] control = new Vec[mission.slots() + 2];
    Vec sum = Arrays.stream(samples, 0, 2 * half).reduce(Vec.ZERO, Vec::plus);
    for (int i = 0; i < control.length; i++) {
      sum = sum.plus(samples[i + 2 * half]);
      control[i] = sum.times(1.0 / (2 * half + 1));
      sum = sum.minus(samples[i]);
    }
    return control;
  }

  /**
   * Chases the plan without falling under the loiter speed, and so circles where the plan waits.
   */
  private Vec[] follow(Vec[] plan, FlightEnvelope.Pace pace, Vec firstHeading) {
    double lag = Math.max(2 * slot, 0.4 * pace.cruise() / envelope.acceleration());
    double circle = 2 * pace.loiter() * Math.max(pace.loiter() / pace.turn(), slot / SHARPEST);
    boolean agile = envelope.least() == 0 && pace.loiter() <= envelope.slowest();
    Vec[] control = plan.clone();
    Vec velocity = plan[1].minus(plan[0]).times(1 / slot);
    for (int n = 0; n + 1 < plan.length; n++) {
      Vec planned = plan[n + 1].minus(plan[n]).times(1 / slot);
      Vec error = plan[n].minus(control[n]);
      Vec wanted = planned.plus(1 / lag, error);
      boolean waiting = planned.norm() < 0.8 * pace.loiter();
      double speed =
          waiting ? pace.loiter() + Math.max(0, error.norm() - circle) / lag / 2 : wanted.norm();
      speed = Math.max(pace.loiter(), Math.min(envelope.top(), speed));
      Vec heading = velocity.unitOr(firstHeading);
      double most =
          Math.min(
              Math.min(SHARPEST, envelope.sharpestTurn(speed)),
              (waiting ? pace.turn() : 1.2 * envelope.acceleration()) * slot / speed);
      double turn = Math.atan2(heading.cross(wanted), heading.dot(wanted));
      turn = agile && !waiting ? turn : Math.max(-most, Math.min(most, turn));
      velocity = heading.times(speed * Math.cos(turn)).plus(speed * Math.sin(turn), heading.left());
      control[n + 1] = control[n].plus(slot, velocity);
    }
    return control;
  }

  /** Spreads each pin's error, and the gap of a loop, evenly over the time around it. */
  private void meetPositions(Vec[] control) {
    Spline path = new Spline(control.clone(), slot);
    int slots = mission.slots();
    TreeMap<Integer, Vec> errors = new TreeMap<>();
    for (Constraint.PositionPin pin : mission.on(uav, Constraint.PositionPin.class)) {
      errors.put(pin.state(), pin.position().minus(path.position(pin.state())));
    }
    if (envelope.closed()) {
      Vec gap = path.position(0).minus(path.position(slots));
      Vec first = errors.getOrDefault(0, errors.getOrDefault(slots, gap.times(0.5)).minus(gap));
      errors.put(0, first);
      errors.put(slots, first.plus(gap));
    }
    for (int i = 0; i < control.length && !errors.isEmpty(); i++) {
      Map.Entry<Integer, Vec> before =
          Objects.requireNonNullElse(errors.lowerEntry(i), errors.firstEntry());
      Map.Entry<Integer, Vec> after =
          Objects.requireNonNullElse(errors.ceilingEntry(i), errors.lastEntry());
      double part = (i - 0.5 - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
      control[i] =
          control[i].plus(before.getValue()).plus(part, after.getValue().minus(before.getValue()));
    }
  }

  /** Adds a bump that changes the velocity at a state but not the position. */
  private void meetVelocity(Vec[] control, int state, Vec velocity) {
    Vec error = velocity.minus(new Spline(control, slot).velocity(state));
    double span =
        Math.max(
            2 * slot, Math.min(mission.duration() / 3, 3 * error.norm() / envelope.acceleration()));
    for (int i = 0; i < control.length; i++) {
      double time = (i - 0.5 - state) * slot;
      double fade = Math.max(0, 1 - Math.abs(time) / span);
      control[i] = control[i].plus(time * fade * fade, error);
    }
  }
}
