package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolverException;
import org.uavc.backend.Backend;
import org.uavc.backend.Solution;
import org.uavc.backend.Solver;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.internal.start.Starts;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

class JointMethodTest {
  private static final String PAIR =
      """
      horizon { duration = 30 s; slot = 1 s }
      uav u[2]: wing { altitude = 100 m }
      zone field = rectangle((0 m, 0 m), (900 m, 900 m))
      stations random 4 in field { seed = 3 }
      constraints all { 2 m/s <= speed <= 50 m/s; acceleration <= 5 m/s^2; power <= 0.1 W; separation >= 20 m }
      maximize min(rate)
      """;

  /** Returns a backend that spoils some of the sparse one's answers, yet calls them optimal. */
  private static Backend lying(IntPredicate onCall) {
    AtomicInteger calls = new AtomicInteger();
    return new Backend() {
      @Override
      public Info info() {
        return Scenes.SPARSE.info();
      }

      @Override
      public Solver newSolver() {
        Solver honest = Scenes.SPARSE.newSolver();
        return (program, request) -> {
          Solution solution = honest.solve(program, request);
          return onCall.test(calls.incrementAndGet())
              ? new Solution(
                  Solution.Status.OPTIMAL,
                  Arrays.stream(solution.x()).map(x -> x + 3).toArray(),
                  solution.z(),
                  1,
                  "")
              : solution;
        };
      }
    };
  }

  @Test
  void oneUavOverOneStationReachesTheClosedFormRate() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 20 s; slot = 1 s }
        uav u: quad { altitude = 100 m }
        station g at (5 km, -3 km)
        constraints all { speed <= 20 m/s; power <= 0.1 W }
        maximize min(rate)
        """);
    assertThat(plan.objective().value())
        .isCloseTo(Math.log(1001) / Math.log(2), withinPercentage(1e-3));
  }

  @Test
  void threadsChangeNothingAndNoPhaseFalls() {
    Plan alone = Planner.plan(Scenes.mission(PAIR), Scenes.settings(Scenes.SPARSE, 5, 1));
    Plan together = Planner.plan(Scenes.mission(PAIR), Scenes.settings(Scenes.SPARSE, 5, 2));

    assertThat(together.uavs()).isEqualTo(alone.uavs());
    Map<String, List<Double>> phases =
        alone.run().history().stream()
            .collect(
                Collectors.groupingBy(
                    step -> step.start() + step.phase(),
                    Collectors.mapping(Run.Iteration::claimed, Collectors.toList())));
    assertThat(phases.values())
        .hasSizeGreaterThan(5)
        .allSatisfy(values -> assertThat(values).isSorted());
  }

  @Test
  void aWrongAnswerIsCaughtAndReported() {
    Plan plan =
        Planner.plan(Scenes.mission(PAIR), Scenes.settings(lying(call -> call % 3 == 0), 2, 1));

    assertThat(plan.run().convex().failures()).isPositive();
    assertThat(plan.run().notes())
        .anyMatch(note -> note.contains("residual") && note.contains("last good iterate"));
  }

  @Test
  void aBackendThatAlwaysFailsIsNotTakenForAnInfeasibleMission() {
    Mission detour =
        Scenes.mission(
            Scenes.DETOUR + "variable x in 0 .. 1\nconstraints c { sin(x) + x == 0.3 }\n");

    assertThatThrownBy(() -> Planner.plan(detour, Scenes.settings(lying(call -> true), 1, 1)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("trajectory subproblem");
  }

  @Test
  void aCancelledSearchGivesItsBestPlan() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Settings settings =
        new Settings(
            "joint",
            EnergyRule.INTEGRAL,
            Scenes.SPARSE,
            Scenes.SPARSE,
            1,
            null,
            1e-4,
            null,
            1,
            progress -> cancelled.compareAndSet(false, !progress.phase().equals("repair")),
            cancelled::get);
    Plan plan = Planner.plan(Scenes.mission(PAIR), settings);

    assertThat(plan.status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(plan.objective().value()).isPositive();
  }

  @Test
  void findsTheWayIntoACourtyardFromAPinOnItsWall() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 80 s; slot = 2 s }
        uav u: quad { altitude = 60 m }
        station g at (200 m, 200 m)
        zone block = polygon((0 m, 0 m), (400 m, 0 m), (400 m, 400 m), (300 m, 400 m), (300 m, 100 m), (100 m, 100 m), (100 m, 400 m), (0 m, 400 m))
        constraints all {
          speed <= 20 m/s; acceleration <= 4 m/s^2; power <= 0.1 W; position outside block
          position == (200 m, 0 m) at start; position == g at end
        }
        maximize min(rate)
        """);
    assertThat(plan.uavs().get(0).position()).anyMatch(point -> point.y() > 399);
  }

  @Test
  void aStartLeavesOutAStationThatOnlyADetourTooLongWouldReach() {
    Model model =
        new Model(
            Scenes.mission(
                """
        horizon { duration = 40 s; slot = 1 s }
        uav u: quad { altitude = 60 m }
        station g at (0 m, 100 m)
        zone wall = rectangle((-600 m, -30 m), (600 m, 30 m))
        constraints all {
          speed <= 20 m/s; acceleration <= 5 m/s^2; power <= 0.1 W; position outside wall
          position == (0 m, -100 m) at start; position == (100 m, -100 m) at end
        }
        maximize sum(rate)
        """));
    Spline path = new Starts(model).draw(0, new SplittableRandom(1), () -> false).iterate().path(0);

    assertThat(IntStream.rangeClosed(0, 40).mapToDouble(n -> path.position(n).y()))
        .allMatch(y -> y < -20);
  }

  @Test
  void theProgramThatIsShownNamesEveryLimitHoweverFar() {
    Mission mission =
        Scenes.mission(PAIR.replace("separation >= 20 m", "separation >= 1 m; energy <= 9 MJ"));
    ConicProgram program =
        Planner.firstSubproblems(mission, Scenes.settings(Scenes.SPARSE, 1, 1)).get("trajectory");

    String origins =
        program.blocks().stream().map(ConicProgram.Block::origin).collect(Collectors.joining());
    assertThat(origins)
        .contains(
            "scene.uav:5:", "separation", "energy", "power", "acceleration", "speed", "min(rate)");
  }

  @Test
  void saysWhyStationsGetNothingWhenSlotsAreTooFew() {
    Plan plan = Scenes.plan(PAIR.replace("30 s", "3 s").replace("random 4", "random 7"));

    assertThat(plan.objective().value()).isZero();
    assertThat(plan.run().notes()).anyMatch(note -> note.contains("4 slots would serve them all"));
  }

  @Test
  void fliesWideLoopsOnATightBudget() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 100 s; slot = 2 s }
        uav u: wing { altitude = 100 m }
        station g at (0 m, 0 m)
        constraints all { 2 m/s <= speed <= 50 m/s; acceleration <= 5 m/s^2; power <= 0.1 W; closed_loop; energy <= 10.5 kJ }
        maximize min(rate)
        """);
    assertThat(plan.uavs().get(0).energy()).isBetween(10_490.0, 10_500.0);
  }

  @Test
  void namesTheLinesThatClashWithoutCallingTheMissionImpossible() {
    Mission mission =
        Scenes.mission(
            """
        constraints all {
          speed <= 10 m/s
          position outside wall
          position == (0 m, -100 m) at start
          position == (0 m, 100 m) at end
          power <= 0.1 W
        }
        horizon { duration = 40 s; slot = 2 s }
        uav u: quad { altitude = 60 m }
        station g at (0 m, 0 m)
        zone wall = rectangle((-400 m, -30 m), (400 m, 30 m))
        maximize min(rate)
        """);
    assertThatThrownBy(() -> Planner.plan(mission, Scenes.settings(Scenes.SPARSE, 2, 1)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            failure -> {
              assertThat(failure.reason()).isEqualTo(NoPlanException.Reason.NONE_FOUND);
              assertThat(failure.diagnostics().stream().map(diagnostic -> diagnostic.span().line()))
                  .containsOnly(2, 3, 4, 5);
            });
  }
}
