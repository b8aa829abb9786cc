package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.SolveOptions;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Plan;

/** Properties that hold for any formula. */
class RandomFormulasTest {
  @Property(tries = 600, seed = "1")
  void theVerifiersInterpreterAgreesWithTheSearchs(@ForAll long seed, @ForAll boolean arrays) {
    Mission mission = mission(seed, RandomFormulas.Units.SI, arrays);
    Iterate at = anywhere(mission, new SplittableRandom(seed));
    // The two integrate the energy by rules of their own, and nested functions magnify the gap.
    assertThat(Verifier.check(mission, at.decisions()).objective())
        .isCloseTo(at.objective(), within(1e-5 * (1 + Math.abs(at.objective()))));
  }

  @Property(tries = 150, seed = "2")
  void theTapesDerivativesAgreeWithDifferences(@ForAll long seed) {
    Mission mission = mission(seed, RandomFormulas.Units.SI, true);
    SplittableRandom random = new SplittableRandom(seed);
    Iterate at = anywhere(mission, random);
    Tape tape = at.model().tape().orElseThrow();
    Tape.Sweep sweep = tape.new Sweep(at.formulas());
    Formula objective = mission.objective().formula();
    sweep.forward();
    assertThat(sweep.values(objective)[0])
        .isCloseTo(at.objective(), within(1e-9 * (1 + Math.abs(at.objective()))));
    sweep.adjoints(objective)[0] = 1;
    sweep.backward();
    List<Formula> variables =
        tape.leaves().stream().filter(leaf -> leaf.variable().isPresent()).toList();
    Formula moved = variables.get(random.nextInt(variables.size()));
    double slope = Arrays.stream(sweep.adjoints(moved)).sum();
    double step = 1e-6;
    double[] ends = new double[2];
    for (int side = 0; side < 2; side++) {
      double[] values = sweep.values(moved);
      double change = side == 0 ? step : -2 * step;
      Arrays.setAll(values, n -> values[n] + change);
      sweep.forward();
      ends[side] = sweep.values(objective)[0];
    }
    assertThat(slope)
        .isCloseTo(
            (ends[0] - ends[1]) / (2 * step),
            within(1e-4 * (1 + Math.abs(slope) + Math.abs(ends[0]))));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aChangeOfUnitsLeavesThePlanTheSame(long seed) {
    Plan plain = plan(mission(seed, RandomFormulas.Units.SI, false));
    Plan other = plan(mission(seed, RandomFormulas.Units.OTHER, false));
    assertThat(other.objective().value()).isCloseTo(plain.objective().value(), within(1e-6));
    assertThat(other.uavs().get(0).position())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-3, Double.class)
        .isEqualTo(plain.uavs().get(0).position());
  }

  private static Mission mission(long seed, RandomFormulas.Units units, boolean arrays) {
    return MissionLoader.parse(
        new RandomFormulas(seed, units, arrays).mission(), "random.uav", Path.of(""), Map.of());
  }

  private static Plan plan(Mission mission) {
    return Planner.plan(
        mission,
        SettingsMerger.merge(mission, SolveOptions.defaults().withStarts(2).withThreads(1)));
  }

  private static Iterate anywhere(Mission mission, SplittableRandom random) {
    List<Spline> paths = new ArrayList<>();
    for (Uav uav : mission.uavs()) {
      Vec[] control =
          Stream.generate(() -> new Vec(random.nextDouble(-30, 30), random.nextDouble(-30, 30)))
              .limit(mission.slots() + 2)
              .toArray(Vec[]::new);
      paths.add(
          new Spline(
              control,
              uav.isLevel() ? null : random.doubles(control.length, 70, 80).toArray(),
              mission.slot()));
    }
    List<double[]> values =
        mission.variables().stream()
            .map(
                it ->
                    random
                        .doubles(it.perSlot() ? mission.slots() : 1, it.low(), it.high())
                        .toArray())
            .toList();
    return new Iterate(new Model(mission), paths, Schedule.silent(mission.slots()), values);
  }
}
