package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Uav;

/**
 * Measures a closed loop. {@link Pins} keeps it exactly, so it gets rows only where other pins
 * contradict it.
 */
record LoopCheck(Model model, int uav) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.geometric("closed loop", model, -TOLERANCE_METRES / model.length());
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Uav craft = at.mission().uavs().get(uav);
    for (int i = 0; i < 2; i++) {
      int first = i;
      int last = at.mission().slots() + i;
      double gap =
          at.path(uav).control(craft, last).minus(at.path(uav).control(craft, first)).norm();
      out.add(
          0,
          -gap / model.length(),
          (step, give) -> {
            Point miss = step.motion().control(uav, last).minus(step.motion().control(uav, first));
            step.motion().within(miss, model.length(), give.plus(LimitWriter.MARGIN));
          });
    }
  }
}
