package org.uavc.internal.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;

/** Seeded properties over files that are saved in many ways, or damaged. */
class ManglingTest {
  private static final List<String> SPLINTERS =
      List.of(
          "\"", ",", ";", "\t", "\n", " ", ".", "-", "#", "(", "[", "{", "}", "°", "'", "1e999",
          "NaN", "x", "lat", "0", "\r", "😀");

  @Property(seed = "1", tries = 300)
  void everyWayOfSavingGivesTheSameStations(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(random, ",", ";", "\t", "|", "  ");
    boolean comma = !separator.equals(",") && random.nextBoolean();
    boolean quoted = random.nextBoolean();
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            pick(random, "name", "Site", "ID"),
            pick(random, "x", "X (m)", "Easting"),
            pick(random, "y", "y_m", "NORTHING"),
            "owner"));
    List<String> expected = new ArrayList<>();
    for (int row = random.nextInt(6); row >= 0; row--) {
      String name = pick(random, "Église", "North gate", "Mühle") + (char) ('a' + row);
      Vec at =
          new Vec(random.nextInt(-99_999, 99_999) / 100.0, random.nextInt(999_999_999) / 100.0);
      expected.add(name + new FileSite.Metres(at));
      rows.add(
          List.of(
              name,
              ("" + at.x()).replace('.', comma ? ',' : '.'),
              ("" + at.y()).replace('.', comma ? ',' : '.'),
              "city"));
    }
    String end = pick(random, "\n", "\r\n", "\r", "\n\n");
    String table =
        rows.stream()
            .map(
                row ->
                    order.stream()
                        .map(row::get)
                        .map(cell -> quoted ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining(end));
    String text =
        pick(random, "", "Survey of x and y" + end, "Sites, 2024" + end + end)
            + table
            + pick(random, "", end);
    byte[] bytes =
        text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));

    assertThat(read(bytes, Map.of()).sites())
        .as(text)
        .extracting(site -> site.name() + site.fixes().get(0).place())
        .isEqualTo(expected);
  }

  @Test
  void damageGivesStationsOrADiagnostic() throws IOException {
    Random random = new Random(2);
    List<CasesTest.Case> cases = CasesTest.cases("cases.txt");
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      CasesTest.Case sample = cases.get(round % cases.size());
      StringBuilder text = new StringBuilder(sample.text());
      for (int blow = random.nextInt(3); blow >= 0; blow--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextBoolean() ? "" : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      if (bytes.length > 0 && random.nextInt(5) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        StationFile file = read(bytes, sample.block());
        List<GeoPoint> places = file.geographic();
        List<Station> stations =
            file.stations(places.isEmpty() ? null : new TangentPlane(TangentPlane.middle(places)));
        assertThat(stations)
            .as("%s", text)
            .isNotEmpty()
            .allMatch(
                at ->
                    Double.isFinite(at.position().x())
                        && Double.isFinite(at.position().y())
                        && at.weight() > 0)
            .extracting(Station::name)
            .doesNotHaveDuplicates()
            .doesNotContain("");
        read++;
      } catch (DiagnosticException e) {
        assertThat(e.diagnostics()).singleElement().extracting(Diagnostic::help).isNotNull();
      }
    }
    assertThat(read).as("files that survive").isBetween(300, 2700);
  }

  @Property(seed = "3", tries = 300)
  void noRowIsLostInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(random, ",", ";", "\t", " ");
    List<String> lines = new ArrayList<>(List.of("name,x,y,note".replace(",", separator)));
    for (int row = 0; row < 4; row++) {
      StringBuilder line =
          new StringBuilder(("s" + row + ",10.5,42" + row + ",roof").replace(",", separator));
      if (random.nextBoolean()) {
        line.insert(
            random.nextInt(line.length() + 1), pick(random, "\"", "#", "//", separator, "-", "%"));
      }
      lines.add(line.toString());
    }
    try {
      StationFile file = read(String.join("\n", lines).getBytes(StandardCharsets.UTF_8), Map.of());
      assertThat(file.sites().size() == 4 || !file.warnings().isEmpty()).as("%s", lines).isTrue();
    } catch (DiagnosticException e) {
      assertThat(e.diagnostics().get(0).span().line()).as("%s", lines).isBetween(2, 5);
    }
  }

  private static StationFile read(byte[] bytes, Map<String, Mission.Setting> block) {
    return StationFiles.read(bytes, "s.csv", block);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
