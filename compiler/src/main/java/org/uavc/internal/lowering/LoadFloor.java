package org.uavc.internal.lowering;

import static java.util.Objects.requireNonNull;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.ir.Affine;

/**
 * A station's data reaches its floor while the duration is free. If the mission lasts τ times as
 * long, the rate must be at least 1/τ times the rate needed now. That is convex as it stands.
 */
record LoadFloor(Constraint.DataFloor floor, int slots) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("data floor", slots, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double needed =
        floor.bits() / requireNonNull(at.mission().channel().bandwidth()) / at.duration();
    if (needed <= 0) {
      return;
    }
    out.add(
        0,
        at.rate(floor.station()) / needed - 1,
        (step, give) -> {
          Affine rate = step.links().rate(floor.station(), at.mission().whole());
          Affine haste = step.variable("haste", 1);
          step.builder().rotated(haste, step.motion().stretch(), Affine.ONE);
          step.builder().nonNegative(give.minus(haste).plus(1 / needed, rate).times(slots));
        });
  }
}
