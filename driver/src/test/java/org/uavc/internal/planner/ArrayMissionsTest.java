package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolveOptions;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/** Small missions with arrays, each with an optimum that can be worked out by hand. */
class ArrayMissionsTest {
  private static final String SCENE =
      """
      horizon { duration = 6 s; slot = 1 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      uav u { altitude = 100 m }
      site a at (0 m, 0 m)
      index g = 0 .. 3
      let h = [complex(1, 2), 2, complex(0, -4), 0]
      let flat = [n in g: 1]
      constraints flight { speed <= 20 m/s }
      """;

  private static final String LINK =
      "station k at (0 m, 0 m); station j at (0 m, 0 m); constraints r { power <= 0.1 W }\n";
  private static final double OVERHEAD = Math.log(1001) / Math.log(2);

  static Stream<Arguments> missions() {
    return Stream.of(
        arguments(
            "a matched beam",
            "variable w[g] in disc(9); constraints c { norm(w) <= 2 }\n maximize abs(inner(h, w))^2",
            100),
        arguments(
            "a limit on each antenna",
            "variable w[g] per slot in disc(1)\n maximize mean(abs(inner(h, w)))",
            6 + Math.sqrt(5)),
        arguments(
            "a disc far too wide",
            "variable w[g] in disc(1e4); constraints c { abs(inner(h, w))^2 >= 1e-6 }\n minimize norm(w)^2",
            4e-8),
        arguments(
            "zero-forcing",
            "variable w[g] in disc(1); constraints c { norm(w) <= 1; inner(flat, w) + 1 == 1 }\n maximize abs(inner(h, w))^2",
            25 - 13.0 / 4),
        arguments(
            "aligned phases",
            "variable s[g] per slot in phases\n maximize mean(abs(cis(time / 1 s) + inner(h, s)))",
            7 + Math.sqrt(5)),
        arguments(
            "phases by their angles",
            "variable t[g] per slot in 0 .. 2 * pi\n maximize mean(abs(cis(time / 1 s) + inner(h, cis(t))))",
            7 + Math.sqrt(5)),
        arguments(
            "phases that cancel", "variable s[g] in phases\n minimize 1 + abs(inner(h, s))^2", 1),
        arguments(
            "one complex number", "variable z in disc(2)\n minimize abs(z - complex(3, 4))", 3),
        arguments(
            "water-filling",
            "index i = 1 .. 2; variable f[i, i] in disc(9); let m = [[2, 0], [0, 1]] @ f\n constraints c { norm(f)^2 <= 1.75 }\n maximize det(identity(i) + m @ adjoint(m))",
            9),
        arguments(
            "the trace of an inverse",
            "variable x[g] in 0.01 .. 9; constraints c { sum(x) <= 8 }\n minimize trace(inverse([m in g, n in g: x[m] * identity(g)[m, n]]))",
            2),
        arguments(
            "a real array, entry by entry",
            "variable x[g] in 0 .. 9; constraints c { x <= abs(h) }\n maximize sum(x)",
            6 + Math.sqrt(5)),
        arguments(
            "a beam that follows the flight",
            "index i = 1 .. 16; variable w[i] per slot in disc(1)\n constraints c { norm(w) <= 1; position == (-100 m, 0 m) at start }\n"
                + " maximize at(gain(u, a) * abs(inner([n in i: cis(pi * n * direction(u, a)[1])], w))^2, 5 s)",
            16e-10),
        arguments(
            "data for each slot",
            "random d per slot ~ uniform; variable x per slot in 0 .. 1\n minimize 1 + mean((x - d)^2)",
            1),
        arguments(
            "a total before a deadline",
            "variable x per slot in 0 .. 1; constraints c { so_far(x) >= 2 s at 2 s }\n minimize total(x) + 2 * at(x, 1 s) * 1 s",
            4),
        arguments(
            "a velocity that comes back",
            "constraints c { at(velocity(u), end) == -at(velocity(u), start) }\n maximize at(east(u), end) - at(east(u), start)",
            100),
        arguments(
            "a rate in early slots",
            LINK
                + "constraints c { delivered(j) >= 5 bps/Hz during 0 s .. 2 s }\n maximize mean(delivered(k))",
            OVERHEAD * 4 / 6),
        arguments(
            "a budget of airtime",
            LINK + "constraints c { total(serving(u, k)) <= 2 s }\n maximize rate(k)",
            OVERHEAD * 2 / 6),
        arguments(
            "airtime for its own sake",
            LINK + "maximize min(i in stations: mean(serving(u, i)))",
            0.5),
        arguments(
            "the edge of a domain from above",
            "variable x in 0 .. 30\n maximize acos(x) + 2 * x",
            Math.PI / 6 + Math.sqrt(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("missions")
  void reachesItsOptimum(String title, String lines, double optimum) {
    assertThat(plan(lines).objective().value()).isCloseTo(optimum, withinPercentage(0.2));
  }

  @Test
  void aSlotFindsWhomToServeThoughABeamThatIsOffHasNoSlope() {
    // Two users in one direction interfere fully, so each slot should serve only the stronger.
    Plan plan =
        plan(
            """
        index users = 1 .. 2
        variable w(users)[g] per slot in disc(1) { guess = 0.25 }
        let strength(k) = 100 + 90 * cos(pi * (k + time / 1 s))
        let heard(k, j) = strength(k) * abs(inner(flat, w(j)))^2
        constraints c { sum(k in users: norm(w(k))^2) <= 1 }
        maximize mean(sum(k in users: log2(1 + heard(k, k) / (1 + heard(k, 3 - k)))))
        """);
    assertThat(plan.objective().value())
        .isCloseTo(Math.log(761) / Math.log(2), withinPercentage(0.1));
    assertThat(plan.version()).isEqualTo(3);
    assertThat(plan.variables())
        .extracting(NamedValues::label, NamedValues::shape, NamedValues::slots)
        .containsExactly(tuple("w(1)", List.of(4), 6), tuple("w(2)", List.of(4), 6));
  }

  @Test
  void aMatrixThatIsNotHermitianHasNoDeterminant() {
    assertThatThrownBy(() -> plan("variable x in 1 .. 2\n maximize det([[3, x], [0, 3]])"))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            refusal ->
                assertThat(refusal.diagnostics().get(0).render())
                    .contains("`det([[3, x], [0, 3]])` has no finite value", "Hermitian"));
  }

  private static Plan plan(String lines) {
    Mission mission = MissionLoader.parse(SCENE + lines, "arrays.uav", Path.of(""), Map.of());
    return Planner.plan(
        mission, SettingsMerger.merge(mission, SolveOptions.defaults().withThreads(1)));
  }
}
