package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which checks a plan must pass, by who wrote it and what it says of itself. */
class VerifyCommandTest {
  private static final String WORLD =
      """
      horizon { duration = 2 s; slot = 1 s }
      uav u { altitude = 100 m }
      site k at (0 m, 0 m)
      variable p in 0 W .. 100 W
      maximize p
      scheme "Hover" { path = hover }
      """;
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  /** Returns a plan that flies east from x at an even speed, with some more fields. */
  private static String plan(double x, double speed, double p, String more) {
    return """
        {%s"variables": [{"name": "p", "of": [], "values": [%s]}],
         "uavs": [{"position_m": [[%s, 0], [%s, 0], [%s, 0]], "velocity_mps": [[%s, 0], [%<s, 0], [%<s, 0]]}]}"""
        .formatted(more, p, x, x + speed, x + 2 * speed, speed);
  }

  private Path mission(String rules) throws IOException {
    return Missions.write(folder, WORLD + "constraints c { speed <= 20 m/s; " + rules + " }\n");
  }

  private Cli verify(String rules, String plan) throws IOException {
    return Cli.run("verify", mission(rules), Files.writeString(folder.resolve("plan.json"), plan));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p <= 10 uW | 1e-4 | 0 | 0.00009 W over
          east(u) <= 15 m | 1 | 10 | 5 m over
          """)
  void anEarlierReleasesPlanThatFailsOnlyTheCorrectionsGetsAWarning(
      String rule, double p, double speed, String figure) throws IOException {
    Cli earlier = verify(rule, plan(0, speed, p, "\"run\": {}, "));

    assertThat(earlier.code()).as(earlier.err()).isZero();
    assertThat(earlier.out()).startsWith("Verified by an earlier release's checks only");
    assertThat(earlier.err()).contains("warning", figure).doesNotContain("error");
    assertThat(verify(rule, plan(0, speed, p, "")).code()).isEqualTo(1);
    assertThat(verify(rule, plan(0, speed, p, "\"run\": {}, \"checks\": 3, ")).code()).isEqualTo(1);
  }

  @Test
  void oneThatFailedThatReleasesChecksTooIsRefused() throws IOException {
    assertThat(verify("p <= 10 uW", plan(0, 0, 2e-4, "\"run\": {}, ")).code()).isEqualTo(1);
  }

  @Test
  void aPlanThatLeavesItsLastStateFreeIsToldWhatItBreaksThere() throws IOException {
    String free = "\"last_state\": \"free\", ";
    Cli passed = verify("east(u) <= 15 m", plan(0, 10, 1, free));

    assertThat(passed.code()).isZero();
    assertThat(passed.err())
        .contains("`east(u) <= 15 m` (line 7)", "5 m over", "[free-last-state]");
    assertThat(verify("east(u) <= 5 m", plan(0, 10, 1, free)).code()).isEqualTo(1);
  }

  @Test
  void aSchemeWaivesALineOnlyForAPlanOnItsPath() throws IOException {
    Path mission = mission("east(u) >= 50 m");
    Path out = folder.resolve("out");
    assertThat(Cli.run("compile-and-solve", mission, "--scheme", "Hover", "-o", out).code())
        .isZero();
    ObjectNode solved = (ObjectNode) JSON.readTree(out.resolve("plan.json").toFile());
    String scheme = "\"scheme\": " + solved.get("scheme") + ", ";

    assertThat(solved.get("checks").asInt()).isEqualTo(3);
    assertThat(verify("east(u) >= 50 m", plan(0.0009, 0, 1, scheme)).code()).isZero();
    Cli astray = verify("east(u) >= 50 m", plan(0.0011, 0, 1, scheme));
    assertThat(astray.code()).isEqualTo(1);
    assertThat(astray.err()).contains("no line is waived: u is 0.0011 m off it at 0 s");
  }
}
