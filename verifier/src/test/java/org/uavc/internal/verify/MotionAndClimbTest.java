package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;

class MotionAndClimbTest {
  private static final Mission LEVEL =
      Samples.mission(10, "uav u { altitude = 100 m }", "", "maximize mean(east(u))");

  private static Verdict check(Mission mission, Trajectory path) {
    return Verifier.check(mission, new Decisions(1, List.of(path), List.of(), List.of()));
  }

  /** Returns a UAV that states no velocity, yet moves north by so many millimetres in each slot. */
  private static Trajectory creeping(double... steps) {
    Trajectory path = Samples.hover(0);
    for (int n = 0; n < 10; n++) {
      path.position()[n + 1] =
          path.position()[n].plus(new Vec3(0, n < steps.length ? steps[n] / 1e3 : 0, 0));
    }
    return path;
  }

  @Test
  void residualsMayNotAddUpOverAnyRunOfSlots() {
    assertThat(check(LEVEL, creeping(0.9, -0.9, 0.9, -0.9, 0.5, 0.4)).faults()).isEmpty();
    assertThat(check(LEVEL, creeping(0.7, -0.6, -0.6, 0.5)).faults())
        .extracting(Diagnostic::message)
        .containsExactly(
            "u drifts 0.0012 m from the position to which its velocity and acceleration lead, between 1 s and 3 s");
  }

  @Test
  void norMayThoseOfTheVelocity() {
    Trajectory path =
        Samples.path(10, 1, new Vec3(0, 0, 100), Vec3.ZERO, n -> new Vec3(5e-4, 0, 0));
    Arrays.fill(path.acceleration(), Vec3.ZERO);

    assertThat(check(LEVEL, path).faults())
        .extracting(Diagnostic::message)
        .anyMatch(message -> message.startsWith("u drifts 0.005 m/s off the velocity"));
  }

  /** Rising at 8 m/s and braking by 16 m/s², it gains 2 m in each slot, and no state shows it. */
  @Test
  void aClimbWithinASlotCostsItsHeight() {
    Trajectory bobbing =
        Samples.path(
            10,
            1,
            new Vec3(0, 0, 100),
            new Vec3(0, 0, 8),
            n -> new Vec3(0, 0, n % 2 == 0 ? -16 : 16));
    Mission mission =
        Samples.mission(
            10, "uav u: heavy { altitude = 50 m .. 150 m }", "", "minimize sum(energy)");
    double hovering = check(mission, Samples.hover(0)).objective();

    assertThat(check(mission, bobbing).objective() - hovering)
        .isCloseTo(2 * 9.80665 * 2 * 10, within(1e-6));
    assertThat(check(mission.with(EnergyRule.SAMPLED), bobbing).objective())
        .isCloseTo(hovering, within(1e-6));
  }
}
