package org.uavc.internal.compare;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Backend;
import org.uavc.backend.Solution;
import org.uavc.backend.Solver;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.search.Settings;
import org.uavc.ir.Cone;

class ComparisonTest {
  private static final String MISSION =
      """
      horizon { duration = 8 s; slot = 1 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
      airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      uav pilot: glider { altitude = 100 m }
      station a at (0 m, 0 m)
      station b at (300 m, 0 m)
      constraints all { 3 m/s <= speed <= 30 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
      maximize min(rate)
      """;

  private final Mission mission = MissionLoader.parse(MISSION, "m.uav", Path.of(""), Map.of());
  private final Settings sparse =
      SettingsMerger.merge(mission, SolveOptions.defaults().withStarts(1));

  private record Fake(String name, Solver newSolver) implements Backend {
    @Override
    public Info info() {
      return new Info(name, "1", "", EnumSet.allOf(Cone.Kind.class), 1e-8);
    }
  }

  private ComparisonResult against(Backend backend) {
    Settings other =
        new Settings(
            "joint",
            sparse.energyRule(),
            backend,
            backend,
            1,
            1,
            1e-4,
            null,
            1,
            step -> {},
            () -> false);
    return ComparisonResult.run(
        mission, List.of(other, sparse), List.of(), method -> sparse, what -> {});
  }

  @Test
  void aBackendThatThrowsIsARowAndTheNextStillRuns() {
    ComparisonResult comparison =
        against(
            new Fake(
                "../broken",
                (program, request) -> {
                  throw new IllegalStateException("out of order");
                }));
    assertThat(comparison.entries().get(0).outcome().message()).contains("out of order");
    assertThat(comparison.entries().get(1).outcome().plan()).isNotNull();
    assertThat(comparison.subproblems().get(0).trials())
        .extracting(Trial::status)
        .containsExactly("failed", "optimal");
    assertThat(ComparisonFiles.of(comparison, FigureWriter.svg(), identity()).keySet())
        .contains("compare.csv", "plans/joint-sparse.json")
        .noneMatch(name -> name.contains(".."));
  }

  @Test
  void aFalseOptimumShowsInItsResidualAndDifference() {
    Solver liar =
        (program, request) ->
            new Solution(
                Solution.Status.OPTIMAL,
                new double[program.variables()],
                new double[program.rows()],
                1,
                "");
    Subproblem schedule = against(new Fake("liar", liar)).subproblems().get(0);
    assertThat(schedule.trials().get(0).residual()).isGreaterThan(0.01);
    assertThat(schedule.difference(schedule.trials().get(0))).isGreaterThan(0.01);
    assertThat(schedule.difference(schedule.trials().get(1))).isZero();
  }
}
