package org.uavc.internal.stations;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/**
 * Runs {@code cases.txt}. A case is "=== title", any "set key=value" lines, a file with → for tabs,
 * and "=> " with its stations and findings, or with the place and words of its error.
 */
class CasesTest {
  record Case(String title, Map<String, Mission.Setting> block, String text, String expected) {}

  static List<Case> cases() throws IOException {
    try (InputStream in = requireNonNull(CasesTest.class.getResourceAsStream("cases.txt"))) {
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      return Pattern.compile("(?m)^=== (.*)\n((?:set .*\n)*)((?s:.*?))^=> (.*)")
          .matcher(all)
          .results()
          .map(
              found ->
                  new Case(
                      found.group(1),
                      block(found.group(2)),
                      found.group(3).replace('→', '\t'),
                      found.group(4)))
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> readsOrRefuses() throws IOException {
    assertThat(cases()).hasSizeGreaterThan(50);
    return cases().stream().map(each -> DynamicTest.dynamicTest(each.title, () -> check(each)));
  }

  @Test
  void blamesTheStrayRowAndSeesASwap() {
    StationFile stray = read("name,lat,lon\nA,47.1,8.1\nB,47.2,8.2\nC,0,0\n", Map.of());
    StationFile swapped = read("name,lat,lon\nA,8.1,47.1\n", Map.of());

    assertThatThrownBy(
            () -> stray.stations(new TangentPlane(TangentPlane.middle(stray.geographic()))))
        .hasMessageContaining("s.csv:4:1")
        .hasMessageContaining("\"C\"");
    assertThatThrownBy(() -> swapped.stations(new TangentPlane(new GeoPoint(47, 8))))
        .hasMessageContaining("swapped");
  }

  @Test
  void refusesAbsurdSizes() {
    assertThatThrownBy(() -> read("{\"a\":".repeat(5000), Map.of())).hasMessageContaining("nested");
    assertThatThrownBy(() -> read("{\"a\":" + "1".repeat(5000) + "}", Map.of()))
        .hasMessageContaining("absurd length");
    assertThatThrownBy(
            () -> read("x,y\n" + "1,2\n".repeat(StationFiles.MAX_STATIONS + 1), Map.of()))
        .hasMessageContaining("limit");
  }

  private static void check(Case each) {
    String outcome;
    try {
      StationFile file = read(each.text, each.block);
      outcome =
          file.sites().stream().map(CasesTest::describe).collect(Collectors.joining("; "))
              + file.warnings().stream()
                  .map(found -> " !" + found.code() + "@" + found.span().line())
                  .collect(Collectors.joining());
    } catch (DiagnosticException e) {
      Diagnostic error = e.diagnostics().get(0);
      outcome =
          "error "
              + error.span().line()
              + ":"
              + error.span().column()
              + " "
              + error.message()
              + " | "
              + error.help();
      assertThat(outcome).as(each.title).containsSubsequence(each.expected.split(" … ", -1));
      return;
    }
    assertThat(outcome).as(each.title).isEqualTo(each.expected);
  }

  private static StationFile read(String text, Map<String, Mission.Setting> block) {
    return StationFiles.read(text.getBytes(StandardCharsets.UTF_8), "s.csv", block);
  }

  private static Map<String, Mission.Setting> block(String lines) {
    return lines
        .lines()
        .map(line -> line.substring(4).split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0], pair -> new Mission.Setting(pair[1], Span.wholeFile("m.uav"))));
  }

  private static String describe(Site site) {
    String weight = site.weight() == 1 ? "" : " *" + figure(site.weight());
    if (site.fixes().get(0).place() instanceof Site.Degrees at) {
      return site.name()
          + " geo("
          + figure(at.point().latitude())
          + ", "
          + figure(at.point().longitude())
          + ")"
          + weight;
    }
    Vec at = ((Site.Metres) site.fixes().get(0).place()).position();
    return site.name() + " (" + figure(at.x()) + ", " + figure(at.y()) + ")" + weight;
  }

  private static String figure(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
