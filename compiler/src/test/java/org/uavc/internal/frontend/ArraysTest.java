package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Mission;

/** What arrays, complex numbers and data come to, on constants that can be checked by hand. */
class ArraysTest {
  private static final String SCENE =
      """
      index g = 0 .. 2
      let i = complex(0, 1)
      let a = [1 + 2 * i, 3, -i]
      let m = [[2, i], [-i, 2]]
      let twice(x) = 2 * x
      let across(group) = sum(n in group: n)
      site k at (0 m, 0 m) { partner = clinic }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      imag(inner(a, [i, 0, 0]))                                   | 1
      real(inner(a, a)) - norm(a)^2                               | 0
      imag(outer(a, a)[1, 3])                                     | 1
      real((m @ [1, i])[1])                                       | 1
      imag(adjoint(outer(a, [1, i]))[2, 1])                       | 1
      imag(transpose(m)[1][2])                                    | -1
      det(m)                                                      | 3
      imag(inverse(m)[1, 2]) * 3                                  | -1
      trace(inverse([[2, 1], [1, 2]])) * 3                        | 4
      abs(trace(m @ inverse(m)))                                  | 2
      real(a[1] / a[3]) + imag(a[1]^2) + imag(a[3]^-1)            | 3
      imag(exp(ln(2) + i * pi / 2))                               | 2
      [n in g: n^2][2] + [p in g, n in g: 10 * p + n][1, 0]       | 14
      (twice([n in g: n]) + [5, 6, 7])[0]                         | 5
      sum(min([1, 5], 3)) + max([[1, 7], [2, 3]])                 | 11
      sum(n in g: n * [1, 2])[2]                                  | 6
      across(g) + count(g) + count(stations)                      | 8
      sum(n in g where n < 2: 1) + sum(n in g where n <= 2: 10)   | 32
      sum(n in g, p in g except n: 1)                             | 6
      (1 m + sum(n in g where n > 5: 1 W)) / 1 m                  | 1
      sum(j in stations except partner(k): east(j)) / 1 m         | 900
      direction(k, (30 m, 0 m, 40 m))[3]                          | 0.8
      sum((1 m, 2 m) * (3, 4, 5)) / 1 m                           | 11
      max(-1 m, 0) / 1 m                                          | 0
      (bandwidth * log2(4) + 1 Mbps) / 1 Mbps                     | 5
      (log2(4) * 1 bps/Hz + 1 bps/Hz) / 1 bps/Hz + exp(log2(1))   | 4
      1 kbit * 5 cycles/bit / 1 kHz / 1 s                         | 5
      q_function(q_inverse(1e-12)) * 1e12 + lambert_w(exp(1))     | 2
      erf(1) - 1 + 2 * q_function(sqrt(2))                        | 0
      """)
  void aFormulaHasItsValue(String formula, double expected) {
    assertThat(value("", formula)).isCloseTo(expected, within(1e-9));
  }

  /** The values are those of the generator as the manual states it, worked out apart in Python. */
  @Test
  void drawsFollowTheSeedAndTheName() {
    assertThat(value("random h(stations)[g] ~ complex_normal { seed = 11 }", "imag(h(bridge)[1])"))
        .isCloseTo(0.9905532277777714, within(1e-12));
    assertThat(value("random h[g] ~ normal { unit = 2 }", "h[2]"))
        .isCloseTo(4.083343794101968, within(1e-12));
    assertThat(value("sites uniform 2 in field { seed = 7; prefix = s }", "north(s2) / 1 km"))
        .isCloseTo(0.47064178060998496, within(1e-12));
  }

  @Test
  void dataRunsOverMembersThenAxesThenSlotsAndCountsByItsNumbers(@TempDir Path folder)
      throws IOException {
    String snippet =
        "horizon { duration = 2 s; slots = 2 }\n index g = 1 .. 2\n given d(stations)[g] per slot { unit = 1 km }\n show d(bridge)[1]";
    Path rows = Files.writeString(folder.resolve("rows.csv"), "1,2\n3,4\n5,6\n7,8\n");
    Mission mission = Snippets.load(snippet, Map.of("d", rows.toString()));
    assertThat(mission.shown().get(0).formula().quantities())
        .containsExactly(new PlanQuantity.Given(ImmutableDoubleArray.of(5000, 6000)));
    Path line = Files.writeString(folder.resolve("line.txt"), "1 2 3 4 5 6 7 8");
    assertThat(Snippets.load(snippet, Map.of("d", line.toString())).source().digest())
        .isEqualTo(mission.source().digest());
    Files.writeString(line, "1 2 3 4 5 6 7 9");
    assertThat(Snippets.load(snippet, Map.of("d", line.toString())).source().digest())
        .isNotEqualTo(mission.source().digest());
  }

  @Test
  void aLineEndInsideSquareBracketsEndsNothingAndNoNewWordIsReserved() {
    assertThat(
            value(
                "let index = 1; let given = 2; let where = 3; let uniform = 4; let pi = 5",
                "sum([index,\n given,\n where, uniform, pi\n])"))
        .isEqualTo(15);
  }

  private static double value(String declarations, String formula) {
    return Snippets.load(SCENE + declarations + "\nlet reads = partner(k)\nshow " + formula)
        .shown()
        .get(0)
        .formula()
        .constant();
  }
}
