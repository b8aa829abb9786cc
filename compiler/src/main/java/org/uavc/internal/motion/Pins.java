package org.uavc.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/**
 * One UAV's pins and closed loop, solved for its control points once and for all.
 *
 * <p>Each of them ties two control points: a position pin by c[n+1] = 2q − c[n], a velocity pin by
 * c[n+1] = c[n] + vδ, and a loop by c[N] = c[0] and c[N+1] = c[1]. So every control point is ± a
 * leader plus an offset, or is fixed. Programs vary the leaders alone, and pins hold exactly,
 * whatever the solver's accuracy. Pins that contradict each other are left to the verifier.
 */
public final class Pins {
  private record Tie(int to, int sign, Vec offset) {}

  private final int[] leader;
  private final int[] sign;
  private final Vec[] offset;

  public Pins(Mission mission, int uav) {
    int points = mission.slots() + 2;
    leader = new int[points];
    sign = new int[points];
    offset = new Vec[points];
    Map<Integer, List<Tie>> ties = new HashMap<>();
    for (Constraint.PositionPin pin : mission.on(uav, Constraint.PositionPin.class)) {
      tie(ties, pin.state(), pin.state() + 1, -1, pin.position().times(2));
    }
    for (Constraint.VelocityPin pin : mission.on(uav, Constraint.VelocityPin.class)) {
      tie(ties, pin.state(), pin.state() + 1, 1, pin.velocity().times(mission.slot()));
    }
    if (!mission.on(uav, Constraint.ClosedLoop.class).isEmpty()) {
      tie(ties, 0, points - 2, 1, Vec.ZERO);
      tie(ties, 1, points - 1, 1, Vec.ZERO);
    }
    Arrays.fill(leader, -1);
    for (int point = 0; point < points; point++) {
      if (leader[point] < 0) {
        gather(point, ties);
      }
    }
  }

  /** Returns the control point that this one follows; never a later one. */
  public int leader(int point) {
    return leader[point];
  }

  /** Returns how a control point moves with its leader: 1, −1, or 0 if it is fixed. */
  public int sign(int point) {
    return sign[point];
  }

  /** Returns the nearest path that meets the pins. */
  public Spline impose(Spline path) {
    Vec[] sum = new Vec[leader.length];
    int[] count = new int[leader.length];
    Arrays.fill(sum, Vec.ZERO);
    for (int i = 0; i < leader.length; i++) {
      sum[leader[i]] = sum[leader[i]].plus(sign[i], path.control(i).minus(offset[i]));
      count[leader[i]]++;
    }
    Vec[] control = new Vec[leader.length];
    Arrays.setAll(
        control, i -> offset[i].plus((double) sign[i] / count[leader[i]], sum[leader[i]]));
    return new Spline(control, path.slot());
  }

  private static void tie(Map<Integer, List<Tie>> ties, int from, int to, int sign, Vec offset) {
    ties.computeIfAbsent(from, key -> new ArrayList<>()).add(new Tie(to, sign, offset));
    ties.computeIfAbsent(to, key -> new ArrayList<>())
        .add(new Tie(from, sign, offset.times(-sign)));
  }

  private void gather(int first, Map<Integer, List<Tie>> ties) {
    leader[first] = first;
    sign[first] = 1;
    offset[first] = Vec.ZERO;
    List<Integer> members = new ArrayList<>(List.of(first));
    Vec fixed = null;
    for (int next = 0; next < members.size(); next++) {
      int from = members.get(next);
      for (Tie tie : ties.getOrDefault(from, List.of())) {
        int tiedSign = tie.sign() * sign[from];
        Vec tiedOffset = tie.offset().plus(tie.sign(), offset[from]);
        if (leader[tie.to()] < 0) {
          leader[tie.to()] = first;
          sign[tie.to()] = tiedSign;
          offset[tie.to()] = tiedOffset;
          members.add(tie.to());
        } else if (sign[tie.to()] != tiedSign && fixed == null) {
          // Two routes to one point disagree in sign, which leaves the leader one value.
          fixed = offset[tie.to()].minus(tiedOffset).times(0.5 * tiedSign);
        }
      }
    }
    if (fixed != null) {
      for (int member : members) {
        offset[member] = offset[member].plus(sign[member], fixed);
        sign[member] = 0;
      }
    }
  }
}
