package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Mission;

/** Large missions pass, and absurd ones end in one message and never in a stack overflow. */
class LimitsTest {
  @Test
  void aLargeSwarmOverManySlotsIsAccepted() {
    Mission mission =
        Snippets.load(
            """
            horizon { duration = 5000 s; slot = 1 s }
            uav swarm[16]: quad { altitude = 50 m }
            stations random 100 in field""");
    assertThat(mission.slots() * mission.uavs().size() * mission.stations().size())
        .isEqualTo(5000 * 18 * 102);
  }

  @Test
  void longSumsAndChainsInOrderNeedNoLimit() {
    String chain = lines(5000, i -> "let a" + (i + 1) + " = a" + i + " + 1 m");
    Mission mission =
        Snippets.load(
            "let a0 = 0 m"
                + " + 1 m".repeat(20_000)
                + "\n"
                + chain
                + "uav scout: glider { altitude = a5000 }");
    assertThat(mission.uavs().get(0).altitude()).isEqualTo(25_000);
  }

  @Test
  void chainsThatLookAheadAreCutShort() {
    refuses(lines(5000, i -> "let a" + i + " = a" + (i + 1)), "levels of values");
    refuses(lines(5000, i -> "station s" + i + " at s" + (i + 1)), "levels of values");
    refuses(
        lines(
            1000,
            i ->
                "zone z"
                    + i
                    + " = polygon(r"
                    + (i + 1)
                    + "_1, clinic, bridge)\n"
                    + "stations random 1 in z"
                    + i
                    + " { prefix = \"r"
                    + i
                    + "_\" }"),
        "levels of values");
  }

  @Test
  void sizesAreLimited() {
    refuses(
        "uav swarm[250]: quad { altitude = 50 m }\nconstraints apart {\n"
            + "separation >= 1 m\n".repeat(1000)
            + "}",
        "200,000 constraints");
    refuses("zone fire = polygon(" + "clinic, ".repeat(1000) + "bridge)", "1,000 corners");
    refuses("// " + "x".repeat(2_000_000), "2,000,000 characters");
    refuses("let " + "x".repeat(2000) + " = 1", "1000 characters");
    refuses("let x = 1" + "+1".repeat(200_000), "400,000 words");
    refuses("let x = " + "1".repeat(2000), "100 characters");
  }

  @Test
  void fortyLetsThatEachCallTheLastTwiceStaySmall() {
    Mission mission =
        Snippets.load(
            "let f0(k) = gain(scout, k)\n"
                + lines(40, i -> "let f" + (i + 1) + "(k) = f" + i + "(k) + sqrt(f" + i + "(k))")
                + "constraints extra { f40(bridge) <= 1 }\nmaximize mean(f40(clinic))");
    assertThat(Formula.inOrder(List.of(mission.objective().formula()))).hasSizeLessThan(200);
  }

  @Test
  void formulasThatExpandWithoutEndAreRefused() {
    String doubling =
        "let f0(x) = sin(x)\n"
            + lines(40, i -> "let f" + (i + 1) + "(x) = f" + i + "(f" + i + "(x))");
    refuses(doubling + "maximize mean(f40(gain(scout, clinic)))", "20,000 operations");
    String branching =
        "let f0(x) = sin(x)\n"
            + lines(40, i -> "let f" + (i + 1) + "(x) = f" + i + "(sin(x)) + f" + i + "(cos(x))");
    refuses(branching + "maximize mean(f40(gain(scout, clinic)))", "300,000 different terms");
    String crowd = "sites random 5000 in field\n";
    refuses(crowd + "let x = sum(a in sites, b in sites, c in sites: 1)", "3,000,000 steps");
    refuses(crowd + "variable p(sites, sites) in 0 .. 1", "50,000 variables");
    refuses(
        crowd + "horizon { duration = 1000 s; slot = 1 s }\nvariable p(sites) per slot in 0 .. 1",
        "2,000,000 unknowns");
    refuses(
        crowd
            + "horizon { duration = 5000 s; slot = 1 s }\nmaximize mean(sum(k in sites: gain(scout, k)))",
        "20,000,000 values");
  }

  @Test
  void gridsAndFootprintsAreLimited(@TempDir Path folder) throws IOException {
    String header = "{'descr': '|u1', 'shape': (4001, 4000)}";
    String npy =
        "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\0".repeat(4001 * 4000);
    Path grid = Files.writeString(folder.resolve("grid.npy"), npy, StandardCharsets.ISO_8859_1);
    Path city =
        Files.writeString(
            folder.resolve("city.json"),
            "{\"type\": \"Polygon\", \"coordinates\": [["
                + "[8.54561, 47.39771],".repeat(1_000_001)
                + "]]}");

    refuses("buildings from " + quoted(grid) + " { cell = 1 m }", "16,000,000 cells");
    refuses("table t(0 .. 1, 0 .. 1) from " + quoted(grid), "16,000,000 entries");
    refuses("buildings from " + quoted(city), "1,000,000 corners");
  }

  private static String quoted(Path file) {
    return '"' + file.toString().replace('\\', '/') + '"';
  }

  @Test
  void errorsAreCountedOut() {
    assertThatThrownBy(() -> Snippets.load(lines(100, i -> "let a" + i + " = 1 m + 1 s")))
        .isInstanceOfSatisfying(
            DiagnosticException.class, error -> assertThat(error.diagnostics()).hasSize(20));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void refuses(String snippet, String cause) {
    assertThatThrownBy(() -> Snippets.load(snippet))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            error ->
                assertThat(error.diagnostics())
                    .extracting(Diagnostic::code)
                    .containsExactly("limit"));
  }
}
