package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

class AuditTest {
  private static final Mission MISSION = mission(10, Samples.PAIR, "maximize min(rate)");
  private static final Plan PLAN =
      Samples.plan(
          MISSION,
          Samples.decisions(
              MISSION,
              List.of(
                  Samples.cruise(MISSION, Vec.ZERO, new Vec(1, 0), 0),
                  Samples.cruise(MISSION, new Vec(400, 0), Vec.ZERO, 1))));
  private static final StatedPlan STATED = StatedPlan.of("plan.json", PLAN);
  private static final StatedPlan.StatedFlight FIRST = STATED.uavs().get(0);

  private static Mission mission(int seconds, String declarations, String objective) {
    return Samples.mission(seconds, declarations, "", objective);
  }

  private static List<String> faults(StatedPlan.StatedFlight first) {
    return faults(stated(1, null, null, List.of(STATED.uavs().get(1), first), STATED.stations()));
  }

  private static StatedPlan stated(
      double slot,
      @Nullable String kind,
      @Nullable Double value,
      List<StatedPlan.StatedFlight> uavs,
      List<StatedPlan.StatedNode> stations) {
    return new StatedPlan(
        "plan.json",
        slot,
        STATED.energyRule(),
        kind,
        value,
        uavs,
        stations,
        List.of(),
        List.of(),
        List.of(),
        null,
        Map.of(),
        Checks.CURRENT,
        false,
        null);
  }

  private static List<String> faults(StatedPlan plan) {
    return Samples.audit(MISSION, plan).faults().stream().map(Diagnostic::message).toList();
  }

  private static <T> List<T> with(List<T> values, int index, T value) {
    List<T> changed = new ArrayList<>(values);
    changed.set(index, value);
    return changed;
  }

  private static StatedPlan.StatedFlight track(
      @Nullable Double energy, List<Vector3> position, List<Optional<String>> serves) {
    return new StatedPlan.StatedFlight(
        "a", energy, position, FIRST.velocity(), FIRST.acceleration(), FIRST.power(), serves);
  }

  @Test
  void acceptsItsOwnPlanInAnyOrder() {
    assertThat(faults(STATED)).isEmpty();
    assertThat(faults(FIRST)).isEmpty();
    assertThat(Verifier.check(MISSION, Plans.start(MISSION, STATED)).objective())
        .isEqualTo(PLAN.objective().value());
  }

  @Test
  void rejectsFalseFigures() {
    assertThat(faults(track(1000.0, FIRST.position(), FIRST.serves())))
        .singleElement()
        .asString()
        .startsWith("the plan gives the energy of a as 1000 J, but it is 16");
    var boast = new StatedPlan.StatedNode("west", null, List.of(), 9.0, 11.0);
    assertThat(
            faults(
                stated(
                    1,
                    "max_min_rate",
                    Double.NaN,
                    STATED.uavs(),
                    with(STATED.stations(), 0, boast))))
        .satisfiesExactly(
            it -> assertThat(it).contains("the rate of west as 9 bps/Hz"),
            it -> assertThat(it).contains("as 11 s, but it is 10 s"),
            it -> assertThat(it).contains("the objective").doesNotContain("NaN"));
  }

  @Test
  void rejectsAChangeOfAltitude() {
    assertThat(
            faults(
                track(null, with(FIRST.position(), 3, new Vector3(3, 0, 99.99)), FIRST.serves())))
        .contains("the altitude of a is 99.99 m at 3 s, not 100 m");
  }

  @Test
  void rejectsPowerWithoutAStationAndAScheduleCutShort() {
    assertThat(faults(track(null, FIRST.position(), with(FIRST.serves(), 2, Optional.empty()))))
        .contains("a transmits 0.1 W while it serves nobody in the slot from 2 s to 3 s");
    assertThat(faults(track(null, FIRST.position(), FIRST.serves().subList(0, 9))))
        .containsExactly("a has 9 entries for its served station, but 10 slots need 10");
  }

  @Test
  void rejectsShortListsAndUnknownStations() {
    assertThat(faults(track(null, FIRST.position().subList(0, 10), FIRST.serves())))
        .containsExactly("a has 10 entries for its position, but 10 slots need 11");
    assertThat(faults(track(null, FIRST.position(), with(FIRST.serves(), 2, Optional.of("north")))))
        .containsExactly("a serves north, which is no station of the mission");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 | a, b | a, c | min | it lacks UAV c, and the mission lacks UAV b
          10 | east | dawn | min | it lacks station dawn, and the mission lacks station east
          10 | 400 m | 401 m | min | its station east lies 1 m from the mission's
          12 | a | a | min | it has 10 slots, the mission 12
          10 | a | a | sum | its objective is max_min_rate, the mission's max_sum_rate
          """)
  void tellsAPlanForAnotherMissionApart(
      int seconds, String from, String to, String over, String difference) {
    Mission other = mission(seconds, Samples.PAIR.replace(from, to), "maximize " + over + "(rate)");
    assertThatThrownBy(() -> Samples.audit(other, STATED))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("this plan is for another mission than test.uav: " + difference);
  }

  @Test
  void refusesOtherSlotsAndTwinNames() {
    assertThatThrownBy(() -> faults(stated(0.5, null, null, STATED.uavs(), STATED.stations())))
        .hasMessageContaining("its slots last 0.5 s, the mission's 1 s");
    assertThatThrownBy(() -> faults(STATED.uavs().get(1)))
        .hasMessageContaining("the plan lists UAV b twice");
  }
}
