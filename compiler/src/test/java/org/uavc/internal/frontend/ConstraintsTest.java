package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Constraint.RateFloor.Stated;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;

/** Each row of the table of constraints comes to the right records. */
class ConstraintsTest {
  private static final Window WHOLE = new Window(0, 100);
  private static final Window EARLY = new Window(10, 30);
  private static final Span ANYWHERE = Span.wholeFile("");
  private static final Vec CLINIC = new Vec(200, 300);

  @Test
  void limitsOfMotion() {
    gives(
        "5 m/s < speed(relay) < 72 km/h during 10 s .. 30 s",
        new Constraint.MinSpeed(1, 5, EARLY, ANYWHERE),
        new Constraint.MaxSpeed(1, 20, EARLY, ANYWHERE));
    gives("20 m/s >= speed(scout)", new Constraint.MaxSpeed(0, 20, WHOLE, ANYWHERE));
    gives(
        "acceleration(swarm, swarm2) <= 4 m/s^2",
        new Constraint.MaxAcceleration(2, 4, WHOLE, ANYWHERE),
        new Constraint.MaxAcceleration(3, 4, WHOLE, ANYWHERE));
    gives("energy(scout) <= 2 Wh", new Constraint.MaxEnergy(0, 7200, ANYWHERE));
    gives("power(scout) <= 0 W during 10s..30s", new Constraint.MaxPower(0, 0, EARLY, ANYWHERE));
  }

  @Test
  void separationHoldsForEveryPair() {
    gives(
        "separation(swarm, scout) >= 30 m",
        new Constraint.Separation(0, 2, 30, WHOLE, ANYWHERE),
        new Constraint.Separation(0, 3, 30, WHOLE, ANYWHERE),
        new Constraint.Separation(2, 3, 30, WHOLE, ANYWHERE));
    assertThat(read("separation >= 30 m")).hasSize(6);
  }

  @Test
  void distancesGoToStationsPointsAndUavs() {
    gives(
        "distance(relay, clinic) <= 300 m at end - 10 s",
        new Constraint.MaxDistance(
            1, new Target.Fixed("clinic", CLINIC), 300, new Window(90, 90), ANYWHERE));
    gives(
        "distance(relay, (0.2 km, 300 m)) >= 50 m",
        new Constraint.MinDistance(
            1, new Target.Fixed("(200 m, 300 m)", CLINIC), 50, WHOLE, ANYWHERE));
    gives(
        "distance(swarm, swarm1) <= 80 m",
        new Constraint.MaxDistance(3, new Target.Other(2), 80, WHOLE, ANYWHERE));
  }

  @Test
  void pinsLoopsAndZones() {
    gives("position(relay) == clinic at 40 s", new Constraint.PositionPin(1, 40, CLINIC, ANYWHERE));
    gives(
        "velocity(scout) == -(20 m/s, 36 km/h) at end",
        new Constraint.VelocityPin(0, 100, new Vec(-20, -10), ANYWHERE));
    gives("closed_loop(relay)", new Constraint.ClosedLoop(1, ANYWHERE));
    Zone fire = new Zone.Circle("fire", new Vec(600, 560), 150);
    gives("position(scout) outside fire", new Constraint.Outside(0, fire, WHOLE, ANYWHERE));
    gives(
        "position(scout) inside fire during 10 s .. 30 s",
        new Constraint.Inside(0, fire, EARLY, ANYWHERE));
  }

  @Test
  void floorsComeToAnAverageOverTheirWindow() {
    gives(
        "rate >= 1.5 bps/Hz",
        new Constraint.RateFloor(0, 1.5, WHOLE, Stated.BPS_PER_HZ, ANYWHERE),
        new Constraint.RateFloor(1, 1.5, WHOLE, Stated.BPS_PER_HZ, ANYWHERE));
    gives("rate(bridge) >= 1 Mbps", new Constraint.RateFloor(1, 0.5, WHOLE, Stated.BPS, ANYWHERE));
    gives(
        "data(bridge) >= 10 Mbit during 10 s .. 30 s",
        new Constraint.RateFloor(1, 0.25, EARLY, Stated.BITS, ANYWHERE));
  }

  @Test
  void aFloorOfZeroAsksForNothing() {
    gives("rate >= 0 bps/Hz; separation >= 0 m; speed >= 0 m/s; distance(scout, relay) >= 0 m");
  }

  @Test
  void onlyTheChosenSetsApply() {
    String sets = "constraints calm { speed <= 9 m/s }\n";
    assertThat(Snippets.load(sets).uavs().get(0).topSpeed()).isEqualTo(9);
    Mission chosen = Snippets.load(sets + "maximize sum(rate) subject to flight");
    assertThat(chosen.uavs().get(0).topSpeed()).isEqualTo(50);
  }

  @Test
  void windowsThatCoverTheMissionTogetherGiveTheTopSpeed() {
    Mission mission =
        Snippets.load(
            """
            constraints flight {
              speed <= 20 m/s during start .. 40 s; speed <= 35 m/s during 40 s .. end
              speed <= 90 m/s during 10 s .. 20 s
              speed >= 8 m/s during start .. 50 s; speed >= 4 m/s during 50 s .. end
              power <= 1 W
            }""");
    assertThat(mission.uavs().get(0).topSpeed()).isEqualTo(35);
    assertThat(mission.on(0, Constraint.MinSpeed.class))
        .filteredOn(floor -> floor.window().equals(WHOLE))
        .extracting(Constraint.MinSpeed::limit)
        .containsExactly(4.0);
  }

  @ParameterizedTest
  @CsvSource({
    "maximize min(rate), MAX_MIN_RATE",
    "maximize sum( rate ), MAX_SUM_RATE",
    "minimize sum(energy), MIN_SUM_ENERGY",
    "minimize max(energy), MIN_MAX_ENERGY",
    "maximize efficiency, MAX_EFFICIENCY"
  })
  void objectives(String line, Goal goal) {
    assertThat(Snippets.load(line).goal()).isEqualTo(goal);
  }

  private static void gives(String line, Constraint... expected) {
    List<Constraint> actual = read(line);
    assertThat(actual)
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Span.class)
        .isEqualTo(List.of(expected));
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual.get(i)).hasSameClassAs(expected[i]);
      assertThat(actual.get(i).span().text()).isEqualTo(line);
    }
  }

  private static List<Constraint> read(String line) {
    return Snippets.load("constraints extra { " + line + " }").constraints().stream()
        .filter(constraint -> constraint.span().line() == 1)
        .toList();
  }
}
