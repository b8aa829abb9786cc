package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.ScheduledLink;

/** Each way in which a plan of version 2 can be wrong about itself, or about the mission. */
class MisstatedPlanTest {
  private static final String WORLD =
      """
      uav a, b: quad { altitude = 100 m }
      station west at (0 m, 0 m)
      site boat at (0 m, 9 m, 5 m) { velocity = (2 m/s, 0 m/s) }
      variable x in 1000 .. 1001
      """;

  private static final Mission MISSION = mission(WORLD);
  private static final List<Trajectory> PATHS = List.of(still(Vec3.ZERO), still(Vec3.ZERO));
  private static final List<Transmission> SENT = List.of(new Transmission(0, 0, 1, 0, 0, 0.1));
  private static final StatedPlan TRUE =
      StatedPlan.of(
          "plan.json",
          Samples.plan(MISSION, new Decisions(0.5, PATHS, SENT, List.of(new double[] {1000}))));

  private static Mission mission(String world) {
    return Samples.parse(
        "horizon { duration = 5 s; slot = 0.5 s }\n"
            + world
            + "constraints rules { speed <= 9 m/s; power <= 0.1 W }\nminimize x * 1e-15");
  }

  private static Trajectory still(Vec3 velocity) {
    return Samples.path(
        10, 0.5, new Vec3(0, 0, 100), velocity, n -> velocity.times(n % 2 == 0 ? -4 : 4));
  }

  private static List<String> faults(
      String kind, double value, List<StatedPlan.StatedFlight> uavs, List<ScheduledLink> links) {
    var plan =
        new StatedPlan(
            "plan.json",
            0.5,
            TRUE.energyRule(),
            kind,
            value,
            uavs,
            List.of(),
            TRUE.sites(),
            links,
            TRUE.variables(),
            null,
            Map.of(),
            Checks.CURRENT,
            false,
            null);
    return Samples.audit(MISSION, plan).faults().stream().map(Diagnostic::message).toList();
  }

  private static List<String> codes(Decisions decisions) {
    return Verifier.check(MISSION, decisions).faults().stream().map(Diagnostic::code).toList();
  }

  @Test
  void aSmallObjectiveMustStillBeRight() {
    assertThat(faults("min_formula", 1.0000009e-12, TRUE.uavs(), TRUE.transmissions())).isEmpty();
    assertThat(faults("min_formula", 1.0000011e-12, TRUE.uavs(), TRUE.transmissions())).hasSize(1);
    assertThatThrownBy(() -> faults("max_formula", 1e-12, TRUE.uavs(), TRUE.transmissions()))
        .hasMessageContaining("its objective is max_formula");
  }

  @Test
  void aLinkOfAnUnknownUavIsNotDroppedInSilence() {
    assertThat(
            faults(
                "min_formula",
                1e-12,
                TRUE.uavs(),
                List.of(new ScheduledLink(0, 0, 1, "c", "west", 9, 0))))
        .containsExactly("a transmission names c, which is no UAV of the mission");
  }

  @Test
  void aScheduleWithoutPowersIsNotTakenForSilence() {
    StatedPlan.StatedFlight a = TRUE.uavs().get(0);
    var powerless =
        new StatedPlan.StatedFlight(
            "a",
            null,
            a.position(),
            a.velocity(),
            a.acceleration(),
            List.of(),
            Collections.nCopies(10, Optional.of("west")));
    assertThat(faults("min_formula", 1e-12, List.of(powerless, TRUE.uavs().get(1)), List.of()))
        .containsExactly("a has 0 entries for its power, but 10 slots need 10");
  }

  @ParameterizedTest
  @CsvSource({"5 m), 6 m), 1 m", "2 m/s, 3 m/s, 5 m"})
  void aSiteMustBeWhereTheMissionHasIt(String from, String to, String gap) {
    assertThat(Samples.audit(MISSION, TRUE).faults()).isEmpty();
    assertThatThrownBy(() -> Samples.audit(mission(WORLD.replace(from, to)), TRUE))
        .hasMessageContaining("its site boat lies " + gap);
  }

  @Test
  void theToleranceOnAVariableIsAShareOfTheEndThatItPasses() {
    assertThat(codes(new Decisions(0.5, PATHS, SENT, List.of(new double[] {1001 + 9e-7}))))
        .isEmpty();
    assertThat(codes(new Decisions(0.5, PATHS, SENT, List.of(new double[] {1001 + 11e-7}))))
        .containsExactly("broken-range");
  }

  @Test
  void aLevelUavMayNotBobEvenWithinAMillimetre() {
    List<Trajectory> bobbing = List.of(still(new Vec3(0, 0, 0.002)), PATHS.get(1));
    assertThat(codes(new Decisions(0.5, bobbing, SENT, List.of(new double[] {1000}))))
        .containsExactly("broken-altitude");
  }

  @Test
  void decisionsOfAnotherShapeAreMalformed() {
    List<double[]> x = List.of(new double[] {1000});
    assertThat(codes(new Decisions(0.5, PATHS.subList(0, 1), SENT, x)))
        .containsExactly("malformed-plan");
    assertThat(codes(new Decisions(0.5, PATHS, SENT, List.of()))).containsExactly("malformed-plan");
    assertThat(codes(new Decisions(Double.NaN, PATHS, SENT, x))).containsExactly("malformed-plan");
    assertThat(codes(new Decisions(0.5 + 1e-8, PATHS, SENT, x))).containsExactly("broken-duration");
  }
}
