package org.uavc.internal.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.internal.frontend.MissionLoader;

/** The document states what the mission says, and nothing that a user wrote becomes a command. */
class LatexDocumentTest {
  private static final String GROUND =
      """
      horizon { duration = 20 s; slot = 1 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      uav u, v { altitude = 100 m }
      station a at (0 m, 0 m) { weight = 2 }
      station b at (90 m, 0 m)
      site s at (50 m, 50 m)
      constraints flight { speed <= 20 m/s; power <= 0.1 W }
      """;

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".uav") && !file.toString().contains("parts"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @Test
  void aRelayIsStatedAsItsPaperStatesIt() {
    assertThat(
            document(
                """
                variable p(sites) per slot in 0 W .. 0.2 W
                let hop(k) = capacity(p(k) * gain(u, k) / noise)
                constraints all { running(hop(s)) <= previous(running(hop(s))) }
                maximize mean(hop(s))"""))
        .contains("\\textit{hop}_{k}[n] &")
        .contains("\\frac{p_{k}[n] \\, h_{\\text{u},k}[n]}{\\sigma^2}")
        .contains("\\frac{1}{N} \\sum_{n=0}^{N-1} \\textit{hop}_{\\text{s}}[n]")
        .contains("\\le \\delta \\sum_{n'=0}^{n-1} \\textit{hop}_{\\text{s}}[n']")
        .contains("0\\,\\mathrm{W} \\le p_{k}[n] \\le 0.2\\,\\mathrm{W}");
  }

  @Test
  void aBuiltInLimitHoldsAtEveryInstantAndAComparisonInEachSlot() {
    assertThat(
            document(
                "param speed = 9 m/s\nconstraints more { speed <= speed; speed(u) <= speed(v) }\nmaximize min(rate)"))
        .contains(
            "V_{m}(t) {}\\le \\textit{speed}, \\quad \\forall m \\in \\mathcal{M},\\ \\forall t")
        .contains("V_{\\text{u}}[n] {}\\le V_{\\text{v}}[n], \\quad n = 0, \\dots, N")
        .contains("\\min_{k \\in \\mathcal{K}} \\frac{R_{k}}{w_{k}}");
  }

  @Test
  void onlyAFormulaOfTheStatesReachesTheLastOne() {
    assertThat(
            document(
                """
                variable p per slot in 0 m .. 9 m
                constraints more {
                  east(u) <= p; north(u) <= p at end
                  east(v) <= 1 m at end; north(v) <= 2 m during 1 s .. end
                }
                maximize mean(p)"""))
        .contains("p[n], \\quad \\forall n", "p[n], \\quad n = N - 1")
        .contains("1\\,\\mathrm{m}, \\quad n = N", "\\le n\\delta \\le T");
  }

  @Test
  void eachChoiceLiesInItsSet() {
    assertThat(
            document(
                """
                variable p per slot in {0 W, 2 W}
                variable c in integers(1, 8)
                variable turn in phases(4)
                maximize mean(p / 1 W + indicator(east(u) > 1 m)) + c + real(turn)"""))
        .contains(
            "p[n] \\in \\left\\{0\\,\\mathrm{W}, 2\\,\\mathrm{W}\\right\\}, \\quad \\forall n")
        .contains("\\in \\left\\{1, \\dots, 8\\right\\} \\subset \\mathbb{Z}")
        .contains("\\mathrm{e}^{\\mathrm{j} 2\\pi \\ell / 4} : \\ell = 1, \\dots, 4")
        .contains("\\mathbf{1}\\mathopen{}\\left\\{x_{\\text{u}}[n] > 1\\,\\mathrm{m}\\right\\}")
        .contains("the choice \\texttt{turn}", "1 where the comparison holds");
  }

  @Test
  void aStateHasItsStartAndItsStepAndIsLimitedToTheEnd() {
    assertThat(
            document(
                """
                state age(k in stations) { start = 2 s; next = age(k) + slot }
                constraints more { age(a) <= 30 s }
                maximize min(rate)"""))
        .contains("\\textit{age}_{k}[0] = 2\\,\\mathrm{s}, \\quad \\forall k \\in \\mathcal{K}")
        .contains("\\textit{age}_{k}[n+1] = \\textit{age}_{k}[n] {}+ \\delta")
        .contains("\\textit{age}_{\\text{a}}[n] {}\\le 30\\,\\mathrm{s}, \\quad n = 0, \\dots, N")
        .contains("the state \\texttt{age}");
  }

  @Test
  void anEventStandsWhereATimeDoes() {
    assertThat(
            document(
                """
                variable meet in times
                constraints more {
                  distance(u, s) <= 5 m during meet .. meet + 2 s
                  east(u) + east(v) <= 9 m during meet .. end
                  at(previous(north(u)), meet) <= 1 m
                  at(so_far(speed(u)), meet + 1 s) <= 90 m
                }
                minimize meet"""))
        .contains("\\textit{meet} \\in \\left\\{0, \\delta, \\dots, T\\right\\}")
        .contains("\\textit{meet} \\le t \\le \\textit{meet} {}+ 2\\,\\mathrm{s}")
        .contains("\\textit{meet} \\le n\\delta \\le T")
        .contains("y_{\\text{u}}(\\textit{meet} - \\delta)")
        .contains("\\sum_{n'<(\\textit{meet} {}+ 1\\,\\mathrm{s})/\\delta}")
        .contains("A window that an event decides");
  }

  @Test
  void buildingsBringTheSightTheTwoGainsAndTheKeepOut() {
    String mission =
        GROUND.replace("bandwidth = 1 MHz", "blocked_exponent = 3; blocked_loss = 10 dB")
            + "building hall = prism(circle((0 m, 99 m), 9 m), 20 m) { clearance = 5 m }\nmaximize min(rate)";

    assertThat(LatexDocument.of(MissionLoader.analyse(mission, "m.uav", Path.of(""), Map.of())))
        .contains("^{-2}, \\quad \\text{if } \\chi_{a,b}[n] = 1")
        .contains("^{-3} \\cdot 10^{-10/10}, \\quad \\text{if } \\chi_{a,b}[n] = 0")
        .contains(
            "\\mathbf{p}_{m}(t) \\notin \\mathcal{B}^+",
            "enters a building",
            "1 prism of height $20");
  }

  @Test
  void aTableIsAFunctionWithItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("map.csv"), "1,2,3\n4,5,6");
    String mission =
        GROUND + "table f(0 m .. 1 m, 0 m .. 1 m) from \"map.csv\"\nminimize mean(f(east(u), 0 m))";

    assertThat(LatexDocument.of(MissionLoader.analyse(mission, "m.uav", folder, Map.of())))
        .contains("f\\mathopen{}\\left(x_{\\text{u}}[n], 0\\,\\mathrm{m}\\right)")
        .contains("$2 \\times 3$ points from \\texttt{map.csv}");
  }

  @Test
  void bracketsKeepTheMeaning() {
    assertThat(
            document(
                "let eta = 2\nminimize mean(((east(u) - (east(v) + 1 m)) / 1 m)^eta * (1 - -eta))"))
        .contains("x_{\\text{u}}[n] {}- \\left(x_{\\text{v}}[n] {}+ 1\\,\\mathrm{m}\\right)")
        .contains("\\right)}^{{\\eta}}")
        .contains("\\left(1 {}- \\left(-{\\eta}\\right)\\right)");
  }

  @Test
  void namesAndTitlesStayText() {
    String document =
        document(
            """
            mission "50% of \\input{x} & $y_1$"
            site "a}#基" at (0 m, 0 m)
            maximize mean(gain(u, "a}#基"))""");
    assertThat(document)
        .contains("50\\% of \\textbackslash{}input\\{x\\} \\& \\$y\\_1\\$")
        .contains("\\text{a\\}\\#基}")
        .contains("\\fallback{基}{57FA}{[U+57FA]}")
        .doesNotContain("\\input");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleHasBalancedGroups(Path example) {
    String document = LatexDocument.of(MissionLoader.analyse(example, Map.of()));
    String plain = document.replaceAll("\\\\[\\\\{}$]", "");
    assertThat(count(plain, "{")).isEqualTo(count(plain, "}"));
    assertThat(count(plain, "\\left")).isEqualTo(count(plain, "\\right"));
    assertThat(count(plain, "\\begin")).isEqualTo(count(plain, "\\end"));
    assertThat(count(plain, "$")).isEven();
  }

  private static int count(String text, String piece) {
    return (text.length() - text.replace(piece, "").length()) / piece.length();
  }

  private static String document(String lines) {
    return LatexDocument.of(MissionLoader.analyse(GROUND + lines, "m.uav", Path.of(""), Map.of()));
  }
}
