package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.plan.Plan;

/** Flight in three dimensions, in a wind, past prisms and moving nodes, and in a free time. */
class WiderFlightTest {
  private static final String WORLD =
      """
      uav a: heavy { altitude = 50 m .. 150 m }
      uav b { altitude = 110 m }
      wind (-10 m/s, 0 m/s)
      station boat at (0 m, 0 m) { velocity = (20 m/s, 0 m/s) }
      site buoy at (0 m, 3 m) { velocity = (20 m/s, 0 m/s) }
      zone low = prism(rectangle((9 m, -5 m), (11 m, 5 m)), 101.9 m)
      zone tall = prism(rectangle((9 m, -5 m), (11 m, 5 m)), 102.5 m)
      zone hall = prism(circle((0 m, 0 m), 900 m), 101 m)
      """;

  private static Mission mission(String rules) {
    return Samples.mission(10, WORLD, rules, "minimize energy");
  }

  /** UAV a follows the boat, and hops from 100 m to 102 m and back in every slot; b hovers. */
  private static Decisions hopping() {
    Trajectory a =
        Samples.path(
            10,
            1,
            new Vec3(0, 0, 100),
            new Vec3(20, 0, 8),
            n -> new Vec3(0, 0, n % 2 == 0 ? -16 : 16));
    Trajectory b = Samples.path(10, 1, new Vec3(10, 0, 110), Vec3.ZERO, n -> Vec3.ZERO);
    return new Decisions(1, List.of(a, b), List.of(), List.of());
  }

  private static List<String> faults(Mission mission, Decisions decisions) {
    return Verifier.check(mission, decisions).faults().stream().map(Diagnostic::message).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed(a) <= 29 m/s | speed(a) <= 30 m/s | the speed of a is 30 m/s at 0 s, 1 m/s over
          speed(b) >= 11 m/s | speed(b) == 10 m/s | the speed of b is 10 m/s at 0 s, 1 m/s under
          acceleration <= 15 m/s^2 | acceleration <= 16 m/s^2 | the acceleration of a is 16 m/s^2
          altitude(a) <= 101.998 m | altitude(a) <= 101.9995 m | the altitude of a is 102 m at 0.5 s, 0.002 m over
          altitude(a) >= 99 m | altitude(a) >= 100 m during 0 s .. 1 s | the altitude of a is 98 m at 1.5 s, 1 m under
          climb(a) <= 7.998 m/s | climb(a) <= 7.9995 m/s | the climb of a is 8 m/s at 0 s
          climb(a) >= -7 m/s | climb(a) >= -8 m/s | the climb of a is -8 m/s at 1 s, 1 m/s under
          separation >= 8.1 m | separation >= 8 m | the separation of a from b is 8 m at 0.5 s
          distance(a, b) >= 1 m | distance(a, b) >= 10 m during 1 s .. 9 s | the distance of a from b is 0 m at 0.5 s
          distance(a, buoy) <= 2 m | distance(a, buoy) <= 3 m | the distance of a from buoy is 3 m
          distance(b, boat) >= 1 m | distance(a, buoy) >= 3 m | the distance of b from boat is 0 m at 0.5 s
          position(a) == buoy during 2 s .. 4 s | position(a) == boat during 2 s .. 4 s | a misses its position at 2 s by 3 m
          position(a) == (0 m, 0 m, 101 m) at start | position(a) == (0 m, 0 m, 100 m) at start | a misses its position at 0 s by 1 m
          velocity(a) == (20 m/s, 0 m/s, 0 m/s) at end | velocity(a) == (20 m/s, 0 m/s) at end | a misses its velocity at 10 s by 8 m/s
          position(a) outside tall | position(a) outside low | inside tall at 0.
          position(a) inside hall | position(a) inside hall during 1 s .. 2 s | a is 1 m outside hall at 0.5 s
          """)
  void judgesEveryInstant(String broken, String kept, String message) {
    assertThat(faults(mission(broken), hopping())).singleElement().asString().contains(message);
    assertThat(faults(mission(kept), hopping())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"99, false", "101, false", "100, true"})
  void aHoldKeepsItsHeightBetweenTheSamplesToo(double height, boolean level) {
    Mission free = mission("");
    var boat = new Target.Moving("boat", free.stations().get(0).track());
    Mission holding =
        free.with(
            List.of(
                new Constraint.PositionHold(
                    0, boat, height, new Window(0, level ? 0 : 2), free.goalSpan())));
    assertThat(Verifier.check(holding, hopping()).margins().get(0).worst())
        .isCloseTo(level ? 0 : 3, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "50 m .. 101 m, 'is 102 m at 0.5 s, above 101 m'",
    "99 m .. 150 m, 'is 98 m at 1.5 s, below 99 m'"
  })
  void theDeclaredAltitudesHoldBetweenTheSamples(String range, String message) {
    Mission narrow =
        Samples.mission(10, WORLD.replace("50 m .. 150 m", range), "", "minimize energy");
    assertThat(faults(narrow, hopping())).singleElement().asString().endsWith(message);
  }

  @Test
  void aTrackMayTurnWithinASlot() {
    Mission free = mission("");
    List<Track.Fix> dash =
        List.of(
            new Track.Fix(2.2, new Vec3(10, 0, 0)),
            new Track.Fix(2.5, new Vec3(10, 7, 0)),
            new Track.Fix(2.7, new Vec3(10, 0, 0)));
    var runner = new Target.Moving("runner", new Track(dash, Vec3.ZERO));
    Mission following =
        free.with(List.of(new Constraint.MaxDistance(1, runner, 5, free.whole(), free.goalSpan())));
    assertThat(faults(following, hopping()))
        .containsExactly(
            "the distance of b from runner is 7 m at 2.5 s, 2 m over the limit of 5 m");
  }

  @Test
  void aHoleIsNoPartOfItsZone() {
    Mission free = mission("");
    IntFunction<List<Vec>> square =
        side ->
            List.of(
                new Vec(10 - side, -side),
                new Vec(10 + side, -side),
                new Vec(10 + side, side),
                new Vec(10 - side, side));
    Zone ring =
        new Zone.Region(
            "ring", List.of(new Zone.Region.Patch(square.apply(50), List.of(square.apply(4)))));
    assertThat(
            faults(
                free.with(List.of(new Constraint.Outside(1, ring, free.whole(), free.goalSpan()))),
                hopping()))
        .isEmpty();
    assertThat(
            faults(
                free.with(
                    List.of(new Constraint.Inside(0, ring, new Window(0, 1), free.goalSpan()))),
                hopping()))
        .containsExactly("a is 4 m outside ring at 0.5 s");
  }

  @Test
  void climbingCostsAndDescendingRefundsNothing() {
    Mission mission = mission("");
    DoubleUnaryOperator energy =
        climb -> {
          Trajectory a =
              Samples.path(10, 1, new Vec3(0, 0, 100), new Vec3(-10, 0, climb), n -> Vec3.ZERO);
          return Verifier.check(
                  mission,
                  new Decisions(
                      1, List.of(a, hopping().trajectories().get(1)), List.of(), List.of()))
              .objective();
        };
    assertThat(energy.applyAsDouble(0))
        .as("drifting with the wind is hovering")
        .isCloseTo(1684.9, within(1e-6));
    assertThat(energy.applyAsDouble(-3)).isCloseTo(1684.9, within(1e-6));
    assertThat(energy.applyAsDouble(3)).isCloseTo(1684.9 + 2 * Airframe.GRAVITY * 30, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.49, must last at least 5 s", "0.5,", "2,", "2.01, must last at most 20 s"})
  void aFreeDurationStaysInItsRange(double slot, @Nullable String message) {
    Mission mission =
        Samples.parse(
            """
            horizon { duration = 5 s .. 20 s; slots = 10 }
            uav a { altitude = 100 m }
            constraints rules { speed <= 1 m/s }
            minimize duration
            """);
    Verdict verdict =
        Verifier.check(
            mission, new Decisions(slot, List.of(Samples.hover(0)), List.of(), List.of()));
    assertThat(verdict.objective()).isEqualTo(10 * slot);
    assertThat(verdict.faults())
        .hasSize(message == null ? 0 : 1)
        .allMatch(it -> it.message().endsWith(String.valueOf(message)));
  }

  @Test
  void aSampledPlanWarnsOfABudgetThatItsIntegralBreaks() {
    String wing = "uav a: glider { altitude = 100 m }\nstation g at (0 m, 0 m)";
    Mission mission =
        Samples.mission(10, wing, "speed >= 1 m/s; energy <= 2.7 kJ", "minimize energy");
    Trajectory zigzag =
        Samples.path(
            10,
            1,
            new Vec3(0, 0, 100),
            new Vec3(5, 10, 0),
            n -> new Vec3(0, n % 2 == 0 ? -2 : 2, 0).times(n < 2 ? 10 : 0));
    Decisions decisions = new Decisions(1, List.of(zigzag), List.of(), List.of());
    Mission lenient =
        Samples.mission(10, wing, "speed >= 1 m/s; energy <= 4 kJ", "minimize energy");
    assertThat(Verifier.check(lenient, decisions).holds()).isFalse();
    assertThat(Verifier.check(mission.with(EnergyRule.SAMPLED), decisions).holds()).isFalse();
    Plan plan = Samples.plan(lenient.with(EnergyRule.SAMPLED), decisions);
    assertThat(plan.uavs().get(0).integralEnergy()).isGreaterThan(4000);
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .contains("over the limit of 4 kJ", "sampled rule gives 3.");
    Verdict audited = Samples.audit(lenient, StatedPlan.of("plan.json", plan));
    assertThat(audited.holds()).as("a plan is judged by its own rule").isTrue();
    assertThat(audited.remarks()).extracting(Diagnostic::message).isEqualTo(plan.warnings());
  }
}
