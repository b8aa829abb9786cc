package org.uavc.internal.stations;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
 * Runs the files of cases. A case is "=== title", any "set key=value" lines, a file with → for
 * tabs, and "=> " with its stations and findings, or with the place and words of its error.
 */
class CasesTest {
  record Case(String title, Map<String, Mission.Setting> block, String text, String expected) {}

  static List<Case> cases(String file) throws IOException {
    try (InputStream in = requireNonNull(CasesTest.class.getResourceAsStream(file))) {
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
    List<Case> cases = new ArrayList<>();
    for (String file : List.of("cases.txt", "layouts.txt", "maps.txt", "columns.txt")) {
      assertThat(cases(file)).hasSizeGreaterThan(15);
      cases.addAll(cases(file));
    }
    return cases.stream().map(each -> DynamicTest.dynamicTest(each.title, () -> check(each)));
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
      outcome = describe(file);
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

  static Map<String, Mission.Setting> block(String lines) {
    return lines
        .lines()
        .map(line -> line.substring(4).split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0], pair -> new Mission.Setting(pair[1], Span.wholeFile("m.uav"))));
  }

  static String describe(StationFile file) {
    return file.sites().stream().map(CasesTest::describe).collect(Collectors.joining("; "))
        + file.warnings().stream()
            .map(found -> " !" + found.code() + "@" + found.span().line())
            .collect(Collectors.joining());
  }

  private static String describe(FileSite site) {
    String former =
        site.formerNames().stream()
            .map(name -> " (was " + name + ")")
            .collect(Collectors.joining());
    String weight = site.weight() == 1 ? "" : " *" + figure(site.weight());
    return site.name()
        + former
        + site.fixes().stream()
            .map(fix -> describe(fix, site.fixes().size() > 1))
            .collect(Collectors.joining())
        + weight;
  }

  private static String describe(FileSite.TimedPlace fix, boolean timed) {
    Vec at = fix.place().position(point -> new Vec(point.latitude(), point.longitude()));
    return (timed ? " " + figure(fix.time()) + "s" : "")
        + (fix.place().geographic().isPresent() ? " geo(" : " (")
        + figure(at.x())
        + ", "
        + figure(at.y())
        + (fix.height() == 0 ? "" : ", " + figure(fix.height()))
        + ")";
  }

  private static String figure(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
