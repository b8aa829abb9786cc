package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.verify.Plans;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;
import org.uavc.plan.Plan;

/** Each bound equals the truth at the iterate, and errs on the safe side at random other points. */
class ConvexBoundsTest {
  private static final int SLOTS = 4;

  /** Stations 1 km apart are far enough to be bounded in bulk; at 150 m each gets its own cone. */
  private static Iterate iterate(String airframe, double spacing, Random random) {
    String stations =
        IntStream.range(0, 5)
            .mapToObj(k -> "station g" + k + " at (" + k * spacing + " m, 0 m)\n")
            .collect(Collectors.joining());
    Mission mission =
        Scenes.mission(
            stations
                + """
        horizon { duration = 8 s; slot = 2 s }
        uav u[5]: AIRFRAME { altitude = 100 m }
        constraints all { 1 m/s <= speed <= 50 m/s; power <= 0.1 W }
        maximize sum(rate)
        """
                    .replace("AIRFRAME", airframe));
    List<Spline> paths = new ArrayList<>();
    for (Station station : mission.stations()) {
      Vec velocity = Vec.polar(15 + 20 * random.nextDouble(), 7 * random.nextDouble());
      paths.add(
          Spline.along(
              time -> station.position().plus(time, velocity).plus(noise(random, 3)), SLOTS, 2));
    }
    int[] each = {0, 1, 2, 3, 4};
    List<LinkPattern> patterns =
        Stream.generate(() -> LinkPattern.of(each, random.doubles(5, 0.01, 0.07).toArray()))
            .limit(SLOTS)
            .toList();
    return new Model(mission).flying(paths).with(Schedule.binary(patterns));
  }

  private static Vec noise(Random random, double size) {
    return new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(size);
  }

  /**
   * Holds moves and powers at a random point, and returns the solution with the least cost there.
   */
  private static double[] bestAt(ConvexStep step, Affine cost, double away, Random random) {
    ProgramBuilder builder = step.builder();
    for (ConicProgram.Variables run : builder.build().names()) {
      Vec shift = noise(random, 0.4 * away);
      for (int j = 0; j < run.count(); j++) {
        Affine variable = Affine.variable(run.first() + j);
        if (run.name().startsWith("move")) {
          builder.zero(
              variable.plus(
                  (j % 2 == 0 ? shift.x() : shift.y()) + 0.04 * away * random.nextDouble()));
        } else if (run.name().equals("power")) {
          builder.zero(variable.plus(-1 + away * random.nextDouble(-0.4, 0.8)));
        }
      }
    }
    builder.minimize(cost);
    Solution solution = Scenes.SPARSE.newSolver().solve(builder.build(), Request.of(1e-9));
    assertThat(solution.hasPoint()).as(solution.status().name()).isTrue();
    return solution.x();
  }

  @Property(tries = 24, seed = "2")
  void ratesAreBoundedFromBelow(@ForAll long seed, @ForAll boolean far, @ForAll boolean moved) {
    Random random = new Random(seed);
    ConvexStep step = new ConvexStep(iterate("wing", far ? 1000 : 150, random));
    List<Affine> bounds =
        IntStream.range(0, 5).mapToObj(k -> step.links().rate(k, new Window(0, SLOTS))).toList();
    double[] x =
        bestAt(step, bounds.stream().reduce(Affine.ZERO, Affine::minus), moved ? 1 : 0, random);

    Iterate reached = step.read(x, 1);
    for (int k = 0; k < 5; k++) {
      if (moved) {
        assertThat(bounds.get(k).at(x)).isLessThan(reached.rate(k) + 1e-7);
      } else {
        assertThat(bounds.get(k).at(x)).isCloseTo(reached.rate(k), within(1e-6));
      }
    }
  }

  @Property(tries = 10, seed = "3")
  void theSearchAndTheVerifierAgreeOnThePhysics(@ForAll long seed, @ForAll boolean rotary) {
    Iterate at = iterate(rotary ? "quad" : "wing", 300, new Random(seed));
    Plan plan =
        Plans.assemble(at.mission(), at.decisions(), Plan.Status.CONVERGED, null, Scenes.noRun());

    assertThat(at.objective()).isCloseTo(plan.objective().value(), withinPercentage(1e-8));
    assertThat(at.energy(1)).isCloseTo(plan.uavs().get(1).energy(), withinPercentage(1e-5));
  }
}
