package org.uavc.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Flight;
import org.uavc.plan.Vector3;

/** The stated deviation holds at every instant, and every leg is one that an autopilot accepts. */
class ThinningTest {
  private static final Autopilot ROTOR = new Autopilot(false, OptionalDouble.empty());
  private static final Autopilot WING = new Autopilot(true, OptionalDouble.empty());

  @Property(seed = "1", tries = 100)
  void legsAreLongEnoughAndStrayNoMoreThanStated(
      @ForAll long seed,
      @ForAll boolean wing,
      @ForAll @DoubleRange(min = 0.05, max = 20) double tolerance) {
    Random random = new Random(seed);
    double pace = wing ? 1 : Math.pow(0.01, random.nextDouble());
    Flight flight =
        Flights.fly(
            "u",
            "",
            Vec.ZERO,
            new Vec(10 * pace, 0),
            n -> Vec.polar(5 * pace * random.nextDouble(), 7 * random.nextDouble()));
    Autopilot autopilot = wing ? WING : ROTOR;

    List<RouteLeg> legs = legs(flight, autopilot, tolerance);

    RouteLeg last = legs.get(legs.size() - 1);
    assertThat(legs.get(0).from().time()).isZero();
    assertThat(last.from().time() + last.hold()).isCloseTo(60, within(1e-9));
    for (RouteLeg leg : legs.subList(0, legs.size() - 1)) {
      assertThat(leg.from().position().distance(leg.to().position()))
          .isGreaterThan(autopilot.radius(leg.to()));
    }
    for (RouteLeg leg : legs) {
      assertThat(measuredDeviation(flight, leg)).isLessThanOrEqualTo(leg.deviation() + 1e-9);
      if (!wing && tolerance >= 3) {
        assertThat(leg.deviation()).isLessThanOrEqualTo(tolerance);
      }
    }
  }

  @Test
  void steadyFlightIsCutOnlyWherePx4NeedsIt() {
    Flight flight = Flights.fly("u", "fixed_wing", Vec.ZERO, new Vec(20, 0), n -> Vec.ZERO);

    assertThat(legs(flight, WING, 0.01))
        .extracting(leg -> leg.from().place().x())
        .containsExactly(0.0, 850.0, 1200.0);
  }

  @Test
  void theDefaultToleranceIsTheBendOfASlot() {
    Flight sharp = Flights.fly("u", "rotary_wing", Vec.ZERO, Vec.ZERO, n -> Vec.polar(40, n));

    assertThat(AutopilotSettings.defaultTolerance(Flights.plan(sharp))).isBetween(5.0, 5.1);
    assertThat(AutopilotSettings.defaultTolerance(Flights.plan(Flights.circling("u"))))
        .isEqualTo(2);
  }

  @Test
  void aClimbOnTheSpotIsALeg() {
    List<Waypoint> climb =
        IntStream.rangeClosed(0, 10)
            .mapToObj(n -> new Waypoint(n, new Vec3(0, 0, 50 + 3 * n), new Vec3(0, 0, 3), 0, 0))
            .toList();

    assertThat(Thinning.legs(climb, ROTOR, 2))
        .extracting(leg -> leg.from().place().z())
        .containsExactly(50.0, 80.0);
  }

  private static List<RouteLeg> legs(Flight flight, Autopilot autopilot, double tolerance) {
    return Thinning.legs(
        PathSamples.of(flight, 1, new Vector3(0, 0, 0), tolerance), autopilot, tolerance);
  }

  private static double measuredDeviation(Flight flight, RouteLeg leg) {
    Vec from = leg.from().position();
    double worst = 0;
    for (int step = 0; step <= 50; step++) {
      double share = step / 50.0;
      worst =
          Math.max(
              worst, from.distance(Flights.at(flight, leg.from().time() + share * leg.hold())));
      if (leg.seconds() > 0) {
        Vec planned = Flights.at(flight, leg.from().time() + leg.hold() + share * leg.seconds());
        worst =
            Math.max(worst, from.plus(share, leg.to().position().minus(from)).distance(planned));
      }
    }
    return worst;
  }
}
