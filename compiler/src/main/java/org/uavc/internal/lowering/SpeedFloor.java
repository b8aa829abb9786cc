package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.FlightLimits;
import org.uavc.internal.motion.Spline;
import org.uavc.ir.Affine;

/**
 * Keeps the airspeed at V or more at every instant, so that no aircraft reverses through zero.
 * Velocity is linear within a slot: v(t) is the chord from one state's velocity to the next.
 *
 * <p>As a rule, u·τv ≥ τV at both ends of the slot, with one unit vector u. Then ‖v‖ ≥ u·v ≥ V all
 * along the chord.
 *
 * <p>In a turn whose chord grazes the circle ‖v‖ = V, both rows bind, and no step could swing the
 * chord around the circle. Such a slot asks v̄(t)·τv(t) ≥ τV·(‖v̄(t)‖²/m + m)/2 instead, where m is
 * the iterate's least speed. The last factor is at least ‖v̄(t)‖, so this is safe too. It is a
 * quadratic in t, and one cone says exactly that a quadratic is not negative on [0, 1].
 *
 * <p>Slots whose floor is also their ceiling are left to {@link SteadySpeed}.
 */
record SpeedFloor(Constraint.MinSpeed limit) implements Lowering {
  /** A chord grazes the circle if its least speed is within this part of the floor. */
  private static final double GRAZING = 0.3;

  @Override
  public Traits traits() {
    return Traits.relative("least speed", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Spline path = at.path(limit.uav());
    Vec wind = at.mission().wind();
    FlightLimits.Band speeds = at.model().pins(limit.uav()).limits().speed();
    Window window = limit.window();
    for (int n = window.first(); n < Math.max(window.last(), window.first() + 1); n++) {
      int slot = n;
      int end = Math.min(n + 1, window.last());
      if ((end > n ? speeds.in(n) : speeds.at(n)).isSteady()) {
        continue;
      }
      Vec first = path.velocity(n).minus(wind);
      Vec last = path.velocity(end).minus(wind);
      Hull chord = Hull.of(first, last);
      Vec3 heading = chord.awayFromOrigin();
      double room = chord.least(heading) / limit.limit() - 1;
      boolean slowestInside = first.dot(last) < Math.min(first.squaredNorm(), last.squaredNorm());
      if (slowestInside && Math.abs(room) < GRAZING) {
        out.add(n, room, (step, give) -> requireChord(step, slot, chord.least(heading), give));
        continue;
      }
      for (int state = n; state <= end; state++) {
        int here = state;
        out.add(
            n,
            heading.dot(chord.corner(state - n)) / limit.limit() - 1,
            (step, give) -> requireEnd(step, here, heading, give));
      }
    }
  }

  private void requireEnd(ConvexStep step, int state, Vec3 heading, Affine give) {
    MotionVariables motion = step.motion();
    Vec3 floor = heading.times(limit.limit());
    Point above =
        motion.stretched(
            motion.scaledAirVelocity(limit.uav(), state).minus(floor), floor.times(-1));
    motion.beyond(above, heading, limit.limit(), give);
  }

  /** Bernstein coefficients b give no negative value if b₀b₂ ≥ (b₁ − y)² for some y ≥ 0. */
  private void requireChord(ConvexStep step, int slot, double least, Affine give) {
    Point first = step.motion().scaledAirVelocity(limit.uav(), slot);
    Point last = step.motion().scaledAirVelocity(limit.uav(), slot + 1);
    if (first.isFixed() && last.isFixed() && !step.motion().stretches()) {
      return;
    }
    Affine middle = coefficient(step, first, last, least).plus(give);
    Affine spare = step.variable("turn", Math.max(0, step.now(middle)));
    step.builder().nonNegative(spare);
    step.builder()
        .rotated(
            coefficient(step, first, first, least).plus(give),
            coefficient(step, last, last, least).plus(give),
            middle.minus(spare));
  }

  /** Returns the quadratic's blossom at two ends of the slot, as a part of the floor. */
  private Affine coefficient(ConvexStep step, Point one, Point other, double least) {
    double scale = 1 / (2 * least * limit.limit());
    return one.dot(other.now().times(scale))
        .plus(other.dot(one.now().times(scale)))
        .plus(-(1 + one.now().dot(other.now()) / (least * least)) / 2, step.motion().stretch());
  }
}
