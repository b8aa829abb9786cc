package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.Affine;
import org.uavc.plan.Margin;

/**
 * Wherever a program's rows let a flight go, the verifier finds the constraint met at every
 * instant.
 */
class LimitsAreSafeTest {
  private static final String SCENE =
      """
      horizon { duration = %s; slots = 10 }
      uav a, b: lifter { altitude = %s }
      station g at (100 m, -30 m)
      site boat at (0 m, -40 m) { velocity = (9 m/s, 0 m/s) }
      zone pond = circle((100 m, 40 m), 35 m)
      zone hook = polygon((40 m, 10 m), (230 m, 10 m), (230 m, -10 m), (40 m, -10 m), (40 m, -20 m), (250 m, -20 m), (250 m, 20 m), (40 m, 20 m))
      zone yard = polygon((-20 m, -20 m), (220 m, -20 m), (220 m, 20 m), (60 m, 30 m), (220 m, 40 m), (220 m, 80 m), (-20 m, 80 m))
      zone silo = prism(circle((100 m, 0 m), 30 m), 97 m)
      zone wall = prism(rectangle((90 m, -300 m), (110 m, 300 m)), 97 m)
      zone court = prism(hook, 110 m)
      zone hall = prism(yard, 105 m)
      constraints all { speed <= 40 m/s; power <= 0.1 W; %s }
      maximize min(rate)
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed >= 8 m/s",
        "speed <= 12 m/s during 4 s .. 12 s",
        "acceleration <= 1 m/s^2",
        "energy <= 2.8 kJ",
        "separation >= 55 m",
        "distance(a, b) <= 70 m",
        "distance(a, b) >= 50 m at 8 s",
        "distance(a, g) >= 25 m",
        "distance(a, g) <= 130 m",
        "distance(a, boat) <= 50 m",
        "distance(a, boat) >= 35 m",
        "position(a) outside pond",
        "position(a) outside hook",
        "position inside yard"
      })
  void levelFlightsBreakNothing(String line) {
    pushAtRandom(Flights.mission(SCENE.formatted("20 s", "100 m", line)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "altitude(a) >= 95 m during 4 s .. 12 s",
        "altitude(a) <= 105 m",
        "climb <= 2 m/s",
        "climb >= -1 m/s",
        "acceleration <= 1 m/s^2",
        "energy <= 3 kJ",
        "separation >= 55 m",
        "position(a) outside silo",
        "position(a) outside wall",
        "position(a) outside court",
        "position inside hall"
      })
  void plannedAltitudesBreakNothing(String line) {
    pushAtRandom(Flights.mission(SCENE.formatted("20 s", "70 m .. 130 m", line)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed >= 7 m/s",
        "speed <= 11 m/s",
        "acceleration <= 1 m/s^2",
        "climb <= 2 m/s",
        "distance(a, boat) <= 50 m"
      })
  void aFreeDurationInAWindBreaksNothing(String line) {
    pushAtRandom(
        Flights.mission(
            SCENE.formatted("15 s .. 30 s", "70 m .. 130 m", line) + "wind (2 m/s, 1 m/s)\n"));
  }

  @Test
  void aTargetThatTurnsWithinASlotIsKeptAtItsDistance() {
    List<Track.Fix> fixes = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      fixes.add(new Track.Fix(1.3 * i, new Vec3(13 * i, i % 2 == 0 ? -30 : -40, 0)));
    }
    var zigzag = new Target.Moving("zigzag", new Track(fixes, Vec3.ZERO));
    Mission mission = Flights.mission(SCENE.formatted("20 s", "100 m", "distance(a, g) <= 1 km"));
    pushAtRandom(
        replacingLast(
            mission, span -> new Constraint.MaxDistance(0, zigzag, 45, mission.whole(), span)));
    pushAtRandom(
        replacingLast(
            mission, span -> new Constraint.MinDistance(0, zigzag, 25, mission.whole(), span)));
  }

  @Test
  void holesAndSeveralPartsAreKeptTo() {
    Zone.Region.Patch frame =
        new Zone.Region.Patch(
            box(-60, -60, 260, 20), List.of(Lists.reverse(box(-20, -10, 220, 10))));
    Zone closed =
        new Zone.Region(
            "closed", List.of(frame, new Zone.Region.Patch(box(300, 0, 320, 20), List.of())));
    Zone open =
        new Zone.Region(
            "open",
            List.of(
                new Zone.Region.Patch(
                    box(-60, -60, 260, 40), List.of(Lists.reverse(box(50, 5, 150, 20))))));
    Mission mission = Flights.mission(SCENE.formatted("20 s", "100 m", "position(a) outside pond"));
    pushAtRandom(
        replacingLast(mission, span -> new Constraint.Outside(0, closed, mission.whole(), span)));
    pushAtRandom(
        replacingLast(mission, span -> new Constraint.Inside(0, open, mission.whole(), span)));
  }

  /** The triangle around each slot reaches to 1.41 times the radius, but the path to 1.06. */
  @Test
  void aTurnInFourSlotsFitsAZoneThatIsBarelyWider() {
    Mission mission = Flights.mission(SCENE.formatted("20 s", "100 m", "distance(a, g) <= 54 m"));
    Model model = new Model(mission);
    Spline square =
        Spline.along(
            time -> new Vec(100, -30).plus(Vec.polar(50 * Math.sqrt(2), time * Math.PI / 4)),
            10,
            2);
    assertThat(
            new Lowerings(model).feasibility(model.flying(List.of(square, straight(60)))).misses())
        .noneMatch(miss -> miss.entry() > 1);
  }

  private static List<Vec> box(double west, double south, double east, double north) {
    return List.of(
        new Vec(west, south), new Vec(east, south), new Vec(east, north), new Vec(west, north));
  }

  private static Mission replacingLast(Mission mission, Function<Span, Constraint> line) {
    List<Constraint> lines = new ArrayList<>(mission.constraints());
    lines.add(line.apply(lines.remove(lines.size() - 1).span()));
    return mission.with(lines);
  }

  private static Spline straight(double north) {
    return Spline.along(time -> new Vec(10 * time, north), 10, 2)
        .withHeights(DoubleStream.generate(() -> 100).limit(12).toArray());
  }

  /** Pushes two parallel flights about, and expects the mission's last line to hold them back. */
  private static void pushAtRandom(Mission mission) {
    Model model = new Model(mission);
    Lowerings lowerings = new Lowerings(model);
    Span line = Iterables.getLast(mission.constraints()).span();
    Iterate at = model.flying(List.of(straight(0), straight(60)));
    assertThat(lowerings.feasibility(at).holds()).isTrue();
    ActiveSet watched = new ActiveSet();

    double nearest = Double.POSITIVE_INFINITY;
    for (int push = 0; push < 8; push++) {
      Iterate next = pushed(at, lowerings, watched, new Random(push));
      // Only a limit that was left out as too far away may trip; once watched, it holds.
      while (watched.add(lowerings.feasibility(next))) {
        next = pushed(at, lowerings, watched, new Random(push));
      }
      at = next;
      assertThat(lowerings.feasibility(at).misses()).isEmpty();
      Verdict verdict = Verifier.check(mission, at.decisions());
      assertThat(verdict.faults()).isEmpty();
      for (Margin margin : verdict.margins()) {
        if (margin.source().equals(line)) {
          nearest = Math.min(nearest, margin.slack() / Math.max(20, margin.limit()));
        }
      }
    }
    assertThat(nearest).as("the least room that a push left").isLessThan(0.2);
  }

  private static Iterate pushed(Iterate at, Lowerings lowerings, ActiveSet activeSet, Random pull) {
    ConvexStep step = new ConvexStep(at);
    Affine cost =
        LimitWriter.write(step, lowerings, activeSet, Elasticity.RIGID)
            .plus(pull.nextDouble(-9, 9), step.motion().stretch());
    for (int uav = 0; uav < 2; uav++) {
      for (int i = 0; i < 12; i++) {
        Point control = step.motion().control(uav, i);
        Point move = control.minus(control.place());
        step.motion().within(move, 30, Affine.ONE);
        cost = cost.plus(move.dot(Flights.noise(pull, 0.01)));
      }
    }
    return step.read(Flights.least(step, cost), 1);
  }
}
