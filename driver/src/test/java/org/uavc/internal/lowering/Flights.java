package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec3;
import org.uavc.ir.Affine;

/** Random flights and random steps for the tests of the limits on flight. */
final class Flights {
  private Flights() {}

  /** Reads a mission whose UAVs may also be a {@code lifter}, a rotary wing with a mass. */
  static Mission mission(String text) {
    return Scenes.mission(
        text
            + """
        airframe lifter: rotary_wing {
          blade_power = 79.86 W; induced_power = 88.63 W; tip_speed = 120 m/s; induced_velocity = 4.03 m/s
          drag_ratio = 0.6; air_density = 1.225 kg/m^3; solidity = 0.05; disc_area = 0.503 m^2; mass = 2 kg
        }
        """);
  }

  /** Returns a point of the ball of this radius. */
  static Vec3 noise(Random random, double size) {
    Vec3 point =
        new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    return point.norm() > 1 ? noise(random, size) : point.times(size);
  }

  /** Returns the solution of a step that has the least cost. */
  static double[] least(ConvexStep step, Affine cost) {
    step.builder().minimize(cost);
    Solution solution = Scenes.SPARSE.newSolver().solve(step.builder().build(), Request.of(1e-9));
    assertThat(solution.hasPoint()).as(solution.status().name()).isTrue();
    return solution.x();
  }
}
