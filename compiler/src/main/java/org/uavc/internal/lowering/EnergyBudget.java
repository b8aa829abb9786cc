package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;

/** The airframe's upper bound on energy stays within the budget. */
record EnergyBudget(Constraint.MaxEnergy limit, int slots) implements Lowering {
  @Override
  public Traits traits() {
    // The bound doubles a program's size, so it waits until the budget comes into sight.
    return Traits.relative("energy", slots, 0.2);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    // A fixed wing that stalls in a start costs without limit, which no slack could start from.
    out.add(
        0,
        Math.max(-100, 1 - at.energy(limit.uav()) / limit.limit()),
        (step, give) ->
            step.builder()
                .nonNegative(
                    give.plus(1)
                        .plus(-1 / limit.limit(), step.motion().energy(limit.uav()))
                        .times(slots)));
  }
}
