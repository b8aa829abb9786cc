package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.radio.SlotChannel;
import org.uavc.ir.Affine;

/** Where the ends of one slot's links are, as functions of a step's variables. */
final class SlotGeometry {
  private final ConvexStep step;
  private final int slot;
  private final Point[] positions;
  private final Affine[] heights;
  private final SlotChannel gains;
  private final Map<Integer, LinkOffset> offsets = new HashMap<>();

  SlotGeometry(ConvexStep step, int slot) {
    this.step = step;
    this.slot = slot;
    Iterate at = step.at();
    positions = new Point[at.paths().size()];
    heights = new Affine[positions.length];
    Arrays.setAll(positions, m -> step.motion().position(m, slot));
    Arrays.setAll(heights, m -> step.motion().height(m, slot));
    gains = at.model().radio().gains(at.paths(), slot);
  }

  /** Returns the channel at the iterate. */
  SlotChannel gains() {
    return gains;
  }

  double altitude(int uav) {
    return step.at().place(uav, slot).z();
  }

  /** Returns a UAV's move from the iterate along each axis that it may move on, times a factor. */
  Affine[] move(int uav, double factor) {
    Point flat = positions[uav].minus(positions[uav].now());
    return step.at().mission().uavs().get(uav).isLevel()
        ? new Affine[] {flat.x(factor), flat.y(factor)}
        : new Affine[] {
          flat.x(factor), flat.y(factor), heights[uav].plus(-altitude(uav)).times(factor)
        };
  }

  LinkOffset offset(int uav, int station) {
    return offsets.computeIfAbsent(
        station * positions.length + uav,
        key -> {
          Track track = step.at().mission().stations().get(station).track();
          Vec3 ground = track.at(slot * step.at().slot());
          return new LinkOffset(
              positions[uav].combine(1, -1, step.motion().position(track, slot)),
              heights[uav].minus(step.motion().height(track, slot)),
              altitude(uav) - ground.z(),
              step.at().model().radio().pathLoss(step.at().place(uav, slot), ground));
        });
  }
}
