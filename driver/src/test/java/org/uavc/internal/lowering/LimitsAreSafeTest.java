package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Request;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.Affine;

/**
 * Wherever a program's rows let a flight go, the verifier finds the constraint met at every
 * instant.
 */
class LimitsAreSafeTest {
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
        "position(a) outside pond",
        "position(a) outside hook",
        "position inside yard"
      })
  void pushingAtRandomBreaksNothing(String constraint) {
    Mission mission =
        Scenes.mission(
            """
        horizon { duration = 20 s; slot = 2 s }
        uav a, b: quad { altitude = 100 m }
        station g at (100 m, -30 m)
        zone pond = circle((100 m, 40 m), 35 m)
        zone hook = polygon((40 m, 10 m), (230 m, 10 m), (230 m, -10 m), (40 m, -10 m), (40 m, -20 m), (250 m, -20 m), (250 m, 20 m), (40 m, 20 m))
        zone yard = polygon((-20 m, -20 m), (220 m, -20 m), (220 m, 20 m), (60 m, 30 m), (220 m, 40 m), (220 m, 80 m), (-20 m, 80 m))
        constraints all { speed <= 40 m/s; power <= 0.1 W; LIMIT }
        maximize min(rate)
        """
                .replace("LIMIT", constraint));
    Model model = new Model(mission);
    Lowerings lowerings = new Lowerings(model);
    Iterate at =
        model.flying(
            Stream.of(0, 60).map(y -> Spline.along(time -> new Vec(10 * time, y), 10, 2)).toList());
    assertThat(lowerings.feasibility(at).holds()).isTrue();
    ActiveSet everything = new ActiveSet();

    int binding = 0;
    for (int push = 0; push < 8; push++) {
      Iterate next = pushed(at, lowerings, everything, new Random(push));
      // Only a limit that was left out as too far away may trip; once watched, it holds.
      while (everything.add(lowerings.feasibility(next))) {
        next = pushed(at, lowerings, everything, new Random(push));
      }
      at = next;
      assertThat(lowerings.feasibility(at).misses()).isEmpty();
      Verdict verdict = Verifier.check(mission, at.sorties());
      assertThat(verdict.faults()).isEmpty();
      binding +=
          verdict.margins().stream()
                  .anyMatch(
                      margin ->
                          constraint.contains(margin.source().text())
                              && margin.slack() < 0.2 * Math.max(20, margin.limit()))
              ? 1
              : 0;
    }
    assertThat(binding).as("pushes that came near the limit").isPositive();
  }

  private static Iterate pushed(Iterate at, Lowerings lowerings, ActiveSet activeSet, Random pull) {
    ConvexStep step = new ConvexStep(at);
    Affine cost = LimitWriter.write(step, lowerings, activeSet, Elasticity.RIGID);
    for (int uav = 0; uav < 2; uav++) {
      for (int i = 0; i < 12; i++) {
        Point control = step.motion().control(uav, i);
        Point move = control.minus(control.place());
        step.motion().within(move, 30, Affine.ONE);
        cost = cost.plus(move.dot(Vec.polar(0.01, 7 * pull.nextDouble())));
      }
    }
    step.builder().minimize(cost);
    return step.read(
        Scenes.SPARSE.newSolver().solve(step.builder().build(), Request.of(1e-9)).x(), 1);
  }
}
