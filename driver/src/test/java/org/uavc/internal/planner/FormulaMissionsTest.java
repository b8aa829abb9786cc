package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.api.NoPlanException;
import org.uavc.api.Problem;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.lowering.Explanation;
import org.uavc.internal.mission.Mission;

/** Small missions with formulas, each with an optimum that can be worked out by hand. */
class FormulaMissionsTest {
  private static final String SCENE =
      """
      horizon { duration = 10 s; slot = 1 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      uav u { altitude = 100 m }
      site a at (0 m, 0 m)
      site b at (300 m, 0 m)
      constraints flight { speed <= 20 m/s }
      """;

  static Stream<Arguments> missions() {
    return Stream.of(
        arguments(
            "an equality that is not linear",
            "variable x in 0 .. 9; variable y in 0 .. 9\n constraints c { x * y == 4 }\n minimize x + 4 * y",
            8),
        arguments(
            "an equality in every slot",
            "constraints c { distance(u, a) == 50 m }\n minimize mean(distance(u, b)) / 1 m",
            250),
        arguments(
            "a start outside the domain",
            "variable x in 0 .. 10\n maximize ln(x - 9) - 2 * x",
            Math.log(0.5) - 19),
        arguments(
            "a root that starts at its edge",
            "variable x in 0 .. 4 { guess = 0 }\n maximize sqrt(x) - x",
            0.25),
        arguments(
            "scales far apart",
            "variable p in 0 W .. 1e-12 W; variable f in 1 GHz .. 9 GHz\n constraints c { p / 1e-14 W + f / 1 GHz <= 10 }\n maximize p * f / (1e-14 W * 1 GHz)",
            25),
        arguments(
            "an optimum far below its range",
            "variable p in 0 W .. 100 W\n constraints c { mean(capacity(p * gain(u, a) / noise)) >= 1 bps/Hz }\n minimize p / 1 mW",
            0.1),
        arguments("a peak", "minimize peak(max(distance(u, a), distance(u, b))) / 1 m", 150),
        arguments(
            "a choice",
            "constraints c { position == (200 m, 0 m) at start }\n minimize least(min(distance(u, a), distance(u, b))) / 1 m + 1",
            1),
        arguments(
            "limits that pinch",
            "variable x per slot in 0 .. 2\n constraints c { running(x) <= 1 s; total(x) >= 1 s }\n minimize mean(x^2)",
            0.01),
        arguments(
            "a recurrence",
            "variable x per slot in -9 .. 9\n constraints c { x == 0.5 * previous(x) + 1 }\n maximize peak(x)",
            2 - Math.pow(0.5, 9)),
        arguments(
            "a line for one instant",
            "constraints c { position == (0 m, 0 m) at start; east(u) + north(u) >= 100 m at 5 s }\n minimize peak(speed(u)) / 1 m/s",
            100 / Math.sqrt(2) / 5),
        arguments(
            "an objective of 0", "minimize mean((east(u) - 40 m)^2 + north(u)^2) / (1 m)^2", 0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("missions")
  void reachesTheOptimum(String name, String lines, double optimum) {
    double value =
        Problem.parse(SCENE + lines)
            .solve(SolveOptions.defaults().withStarts(3))
            .objective()
            .value();
    assertThat(value).as(name).isCloseTo(optimum, within(2e-3 * Math.abs(optimum) + 1e-4));
  }

  @Test
  void aTermThatIsNowhereDefinedIsNamedWithItsSlotAndValue() {
    Problem problem =
        Problem.parse(SCENE + "variable x per slot in 0 .. 1\n maximize mean(ln(x - 2))");
    assertThatThrownBy(problem::solve)
        .satisfies(thrown -> assertThat(messages(thrown)).contains("ln(x - 2)", "slot 0", "-1"));
  }

  @Test
  void aLineThatStaysBrokenIsNamedWithItsGap() {
    Problem problem =
        Problem.parse(
            SCENE
                + "constraints c { distance(u, a) + distance(u, b) <= 200 m }\n minimize mean(speed(u))");
    assertThatThrownBy(() -> problem.solve(SolveOptions.defaults().withStarts(2)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            none -> {
              assertThat(none.diagnostics().get(0).span().line()).isEqualTo(7);
              assertThat(none.diagnostics().get(0).message()).contains("100");
            });
  }

  @Test
  void theExplanationSaysWhatIsExactAndWhatIsNot() {
    Mission mission =
        MissionLoader.parse(
            SCENE
                + "constraints c { mean(distance(u, b)) <= 99 m }\n maximize mean(capacity(1 W * gain(u, a) / noise))",
            "m.uav",
            Path.of(""),
            Map.of());
    assertThat(Explanation.of(mission))
        .contains(
            "'distance(u, b)', from above, is kept exact",
            "from below, is approximated",
            "m.uav:6:22  speed <= 20 m/s\n    kept exact");
  }

  @Test
  void theExplanationTellsAStateFromAVariableWithAWideRange() {
    String text =
        SCENE + "variable x in 0 .. 1e60\nstate q { start = 0; next = q + x }\nminimize mean(q)";

    assertThat(Explanation.of(MissionLoader.parse(text, "m.uav", Path.of(""), Map.of())))
        .contains(
            "x\n    kept exact: its range is two linear rows",
            "q\n    kept exact: simulated forwards");
  }

  private static String messages(Throwable thrown) {
    List<Diagnostic> all =
        thrown instanceof NoPlanException none
            ? none.diagnostics()
            : ((DiagnosticException) thrown).diagnostics();
    return all.stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
  }
}
