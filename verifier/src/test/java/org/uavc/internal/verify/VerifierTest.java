package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.verify.Samples.LevelFlight;
import org.uavc.plan.Margin;

class VerifierTest {
  private static final String ZONES =
      """
      zone post = circle((25 m, 0 m), 5 m)
      zone wall = rectangle((24 m, -50 m), (26 m, 50 m))
      zone yard = circle((0 m, 0 m), 450 m)
      zone notched = polygon((-10 m, -50 m), (24 m, -50 m), (24 m, 20 m), (26 m, 20 m),
                             (26 m, -50 m), (600 m, -50 m), (600 m, 50 m), (-10 m, 50 m))
      """;

  private static Mission pair(String rules) {
    return Samples.mission(10, Samples.PAIR + ZONES, rules, "maximize min(rate)");
  }

  /**
   * UAV a flies east at 50 m/s and serves west; b, silent, meets it head on at 0.5 s, 3 m aside.
   */
  private static List<LevelFlight> passing(Mission mission) {
    return List.of(
        Samples.cruise(mission, Vec.ZERO, new Vec(50, 0), 0),
        Samples.cruise(mission, new Vec(50, 3), new Vec(-50, 0), Samples.IDLE));
  }

  /**
   * UAV a reverses between 10 and −10 m/s in every slot, so it stops 2.5 m out at each half second.
   */
  private static List<LevelFlight> shuttling(Mission mission) {
    return List.of(
        Samples.fly(
            mission, Vec.ZERO, new Vec(10, 0), n -> new Vec(n % 2 == 0 ? -20 : 20, 0), n -> 0),
        Samples.cruise(mission, new Vec(0, 400), Vec.ZERO, Samples.IDLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed(a) <= 49 m/s during 2 s .. 4 s | speed(a) <= 50 m/s during 2 s .. 4 s | the speed of a is 50 m/s at 2 s, 1 m/s over the limit of 49 m/s
          power(a) <= 0 W during 3 s .. 4 s | power(b) <= 0 W during 3 s .. 4 s | the power of a is 0.1 W at 3 s, 0.1 W over the limit of 0 W
          energy(a) <= 12 kJ | energy(a) <= 13 kJ | the energy of a is 12.839 kJ, 839.25 J over the limit of 12 kJ
          separation >= 10 m | separation >= 10 m during 1 s .. 10 s | the separation of a from b is 3 m at 0.5 s, 7 m under the limit of 10 m
          distance(a, b) >= 4 m | distance(a, b) >= 3 m | the distance of a from b is 3 m at 0.5 s, 1 m under the limit of 4 m
          distance(a, b) <= 50 m at 1 s | distance(a, b) <= 51 m at 1 s | the distance of a from b is 50.09 m at 1 s, 0.089919 m over the limit of 50 m
          distance(a, east) <= 1 m at 7 s | distance(a, east) <= 1 m at 8 s | the distance of a from east is 50 m at 7 s, 49 m over the limit of 1 m
          distance(a, east) >= 60 m during 0 s .. 7 s | distance(a, east) >= 60 m during 0 s .. 6 s | the distance of a from east is 50 m at 7 s, 10 m under the limit of 60 m
          position(a) == (100 m, 0.002 m) at 2 s | position(a) == (100 m, 0.0009 m) at 2 s | a misses its position at 2 s by 0.002 m
          velocity(a) == (50 m/s, 0.002 m/s) at end | velocity(a) == (50 m/s, 0.0009 m/s) at end | a misses its velocity at 10 s by 0.002 m/s
          position(a) outside post | position(a) outside post during 1 s .. 10 s | a is 5 m inside post at 0.5 s
          position(a) outside wall | position(a) outside wall at 1 s | a is 1 m inside wall at 0.5 s
          position(a) inside yard | position(a) inside yard during 0 s .. 9 s | a is 50 m outside yard at 10 s
          position(a) inside notched | position(a) inside notched during 1 s .. 10 s | a is 1 m outside notched at 0.5 s
          rate(east) >= 1 bps/Hz | rate(west) >= 1 bps/Hz | the rate of east from 0 s to 10 s is 0 bps/Hz, 1 bps/Hz under the limit of 1 bps/Hz
          rate(west) >= 10 Mbps during 0 s .. 1 s | rate(west) >= 9.967 Mbps during 0 s .. 1 s | the rate of west from 0 s to 1 s is 9.9672 Mbps, 32.774 kbps under the limit of 10 Mbps
          data(west) >= 20 Mbit during 0 s .. 2 s | data(west) >= 19.6 Mbit during 0 s .. 2 s | the data of west from 0 s to 2 s is 19.613 Mbit, 387.12 kbit under the limit of 20 Mbit
          closed_loop(a) | speed <= 50 m/s | a ends 500 m off its starting position
          """)
  void judgesAPass(String broken, String kept, String message) {
    judge(broken, kept, message, VerifierTest::passing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed(a) >= 5 m/s | speed(a) >= 0 m/s | the speed of a is 0 m/s at 0.5 s, 5 m/s under the limit of 5 m/s
          acceleration <= 19.9999 m/s^2 | acceleration <= 19.99999 m/s^2 | the acceleration of a is 20 m/s^2 at 0 s, 0.0001 m/s^2 over the limit of 20 m/s^2
          distance(a, west) <= 2.498 m | distance(a, west) <= 2.4995 m | the distance of a from west is 2.5 m at 0.5 s, 0.002 m over the limit of 2.498 m
          """)
  void judgesAShuttle(String broken, String kept, String message) {
    judge(broken, kept, message, VerifierTest::shuttling);
  }

  private static void judge(
      String broken, String kept, String message, Function<Mission, List<LevelFlight>> flight) {
    Mission strict = pair(broken);
    Verdict verdict = Samples.check(strict, flight.apply(strict));
    assertThat(verdict.faults()).extracting(Diagnostic::message).containsExactly(message);
    assertThat(verdict.faults().get(0).span().lineText()).isEqualTo(broken);
    Mission lenient = pair(kept);
    assertThat(Samples.check(lenient, flight.apply(lenient)).faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.0009, true", "0.0011, false"})
  void limitsOfZeroAllowAMillimetre(double error, boolean holds) {
    Mission free = pair("");
    Span line = free.goalSpan();
    Window start = new Window(0, 0);
    LevelFlight creeping = Samples.cruise(free, new Vec(error, 0), new Vec(0, error), Samples.IDLE);
    var here = new Target.Fixed("here", Vec.ZERO);
    Mission exact =
        free.with(
            List.of(
                new Constraint.MaxDistance(0, here, 0, start, line),
                new Constraint.MaxSpeed(0, 0, start, line)));
    assertThat(Samples.check(exact, List.of(creeping, creeping)).margins())
        .extracting(Margin::holds)
        .containsExactly(holds, holds);
  }

  @Test
  void aLoopMustAlsoReturnItsVelocity() {
    Mission even = pair("closed_loop");
    assertThat(Samples.check(even, shuttling(even)).holds()).isTrue();
    Mission odd = Samples.mission(9, Samples.PAIR, "closed_loop", "maximize min(rate)");
    assertThat(Samples.check(odd, shuttling(odd)).faults())
        .extracting(Diagnostic::message)
        .containsExactly("a ends 20 m/s off its starting velocity");
  }

  @Test
  void separationCountsAltitudeAndGivesTheClosestPair() {
    String fleet =
        Samples.PAIR.replace("uav a, b", "uav high: quad { altitude = 104 m }\nuav a, b");
    Mission mission = Samples.mission(10, fleet, "separation >= 5 m", "maximize min(rate)");
    List<LevelFlight> flights =
        Stream.of(0, 3, 300)
            .map(x -> Samples.cruise(mission, new Vec(x, 0), Vec.ZERO, Samples.IDLE))
            .toList();
    Verdict verdict = Samples.check(mission, flights);
    assertThat(verdict.holds()).isTrue();
    assertThat(verdict.margins())
        .filteredOn(it -> it.quantity().equals("separation"))
        .singleElement()
        .matches(it -> it.subjects().equals(List.of("high", "a")) && it.worst() == 5 && it.binds());
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        damage("broken-motion", it -> it.position()[10] = new Vec(-450, 3.002)),
        damage("broken-motion", it -> it.velocity()[10] = new Vec(-49.998, 0)),
        damage("negative-power", it -> send(it, -1e-9)),
        damage("shared-station", it -> it.serves()[4] = 0),
        damage("malformed-plan", it -> it.serves()[4] = 2),
        damage("malformed-plan", it -> send(it, Double.NaN)),
        damage("malformed-plan", it -> it.position()[4] = new Vec(0, Double.NaN)),
        damage("malformed-plan", it -> it.velocity()[4] = new Vec(1e200, 0)),
        damage(
            "malformed-plan", it -> it.acceleration()[4] = new Vec(Double.NEGATIVE_INFINITY, 0)));
  }

  private static void send(LevelFlight flight, double power) {
    flight.serves()[4] = 1;
    flight.power()[4] = power;
  }

  private static Arguments damage(String code, Consumer<LevelFlight> change) {
    return Arguments.of(code, change);
  }

  @ParameterizedTest
  @MethodSource("damage")
  void rejectsWhatTheModelForbids(String code, Consumer<LevelFlight> change) {
    Mission mission = pair("");
    List<LevelFlight> flights = passing(mission);
    change.accept(flights.get(1));
    Verdict verdict = Samples.check(mission, flights);
    assertThat(verdict.faults()).extracting(Diagnostic::code).containsExactly(code);
    assertThat(verdict.faults().get(0).message()).doesNotContain("NaN", "Infinity");
    assertThat(verdict.objective()).isFinite();
    assertThatThrownBy(() -> Samples.plan(mission, Samples.decisions(mission, flights)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** Each link has 1000 times the noise as its signal, and a 17th of that as interference. */
  @ParameterizedTest
  @CsvSource({
    "maximize min(rate), 2.07348",
    "maximize sum(rate), 12.4409",
    "minimize sum(energy), 3369.8",
    "minimize max(energy), 1684.9",
    "maximize efficiency, 24612.5"
  })
  void measuresEachObjective(String objective, double value) {
    Mission mission =
        Samples.mission(
            10, Samples.PAIR.replace("(400 m, 0 m)", "(400 m, 0 m) { weight = 2 }"), "", objective);
    List<LevelFlight> hovering =
        List.of(
            Samples.cruise(mission, Vec.ZERO, Vec.ZERO, 0),
            Samples.cruise(mission, new Vec(400, 0), Vec.ZERO, 1));
    assertThat(Samples.check(mission, hovering).objective())
        .isCloseTo(value, withinPercentage(1e-3));
  }

  @Test
  void aFixedWingPaysForSpeedGainedAndEarnsNothingByBraking() {
    Mission mission =
        Samples.mission(
                1,
                "uav a: glider { altitude = 100 m }\nstation g at (0 m, 0 m)",
                "speed >= 1 m/s",
                "minimize sum(energy)")
            .with(EnergyRule.SAMPLED);
    DoubleUnaryOperator energy =
        push ->
            Samples.check(
                    mission,
                    List.of(
                        Samples.fly(
                            mission, Vec.ZERO, new Vec(30, 0), n -> new Vec(push, 0), n -> 0)))
                .objective();
    double g = Airframe.GRAVITY;
    assertThat(energy.applyAsDouble(0)).isCloseTo(100.002, within(1e-9));
    assertThat(energy.applyAsDouble(-g)).isCloseTo(175.002, within(1e-9));
    assertThat(energy.applyAsDouble(g)).isCloseTo(175.002 + 5 * g * (60 + g), within(1e-9));
  }
}
