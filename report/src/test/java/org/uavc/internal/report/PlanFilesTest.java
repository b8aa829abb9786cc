package org.uavc.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;

class PlanFilesTest {
  @Test
  void aRunHasItsPageTablesAndFigures() {
    var expected =
        new ArrayList<>(
            List.of("plan.json", "report.html", "trajectory.csv", "stations.csv", "history.csv"));
    for (String figure :
        List.of(
            "trajectories",
            "speed",
            "power",
            "energy",
            "schedule",
            "rates",
            "separation",
            "convergence")) {
      expected.addAll(List.of("figures/" + figure + ".svg", "figures/" + figure + ".csv"));
    }
    assertThat(PlanFiles.of(SamplePlans.oddlyNamed(), FigureWriter.svg(), identity()).keySet())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aFiguresTableHoldsWhatItDrawsInTheUnitsOfItsAxes() throws IOException {
    Plan plan = SamplePlans.small();
    List<CSVRecord> energy =
        rows(PlanFiles.of(plan, FigureWriter.svg(), identity()).get("figures/energy.csv"));

    assertThat(energy.get(60).toMap())
        .containsOnly(
            Map.entry("series", "u1"),
            Map.entry("time_s", "30.0"),
            Map.entry("energy_used_kj", Double.toString(plan.uavs().get(0).energy() / 1000)));
    assertThat(energy.get(energy.size() - 1).values()).containsExactly("limit", "30.0", "80.0");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2", "5, 2, 10", "30, 3, 4", "16, 100, 500"})
  void figuresOfAnySizeAreWellFormedWithUnitsOnTheirAxes(int uavs, int stations, int slots)
      throws Exception {
    Map<String, byte[]> files =
        PlanFiles.of(SamplePlans.of(uavs, stations, slots), FigureWriter.svg(), identity());
    assertThat(files.containsKey("figures/separation.svg")).isEqualTo(uavs > 1);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (file.getKey().endsWith(".svg")) {
        assertThat(Svg.texts(file.getValue())).anyMatch(text -> text.matches(".+ \\(.+\\)"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"trajectories", "schedule", "rates"})
  void namesShowAsTyped(String figure) throws Exception {
    assertThat(
            Svg.texts(
                PlanFiles.of(SamplePlans.oddlyNamed(), FigureWriter.svg(), identity())
                    .get("figures/" + figure + ".svg")))
        .contains("</script>", "=1+1", "a,\"b\"", "Église 北", "<!--&");
  }

  @Test
  void tablesHoldThePlansNumbersExactly() throws IOException {
    Plan plan = SamplePlans.oddlyNamed();
    Map<String, byte[]> files = PlanFiles.of(plan, FigureWriter.svg(), identity());
    List<CSVRecord> trajectory = rows(files.get("trajectory.csv"));
    Flight second = plan.uavs().get(1);
    CSVRecord row = trajectory.get(61 + 7);
    assertThat(trajectory).hasSize(2 * 61);
    assertThat(row.get("time_s")).isEqualTo("3.5");
    assertThat(Double.valueOf(row.get("y_m"))).isEqualTo(second.position().get(7).y());
    assertThat(Double.valueOf(row.get("power_w"))).isEqualTo(second.power().get(7));
    assertThat(row.get("serves")).isEqualTo("'=1+1");
    assertThat(trajectory.get(60).get("power_w")).isEmpty();

    CSVRecord station = rows(files.get("stations.csv")).get(2);
    assertThat(station.get("station")).isEqualTo("a,\"b\"");
    assertThat(Double.valueOf(station.get("data_bit")))
        .isEqualTo(plan.stations().get(2).rate() * 1e6 * 30);
    assertThat(rows(files.get("history.csv")))
        .filteredOn(it -> it.get("winner").equals("1"))
        .hasSize(9)
        .allMatch(it -> it.isSet("claimed_bpshz"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void noFileDependsOnTheLocale(String tag) {
    Plan plan = SamplePlans.oddlyNamed();
    Map<String, byte[]> expected = PlanFiles.of(plan, FigureWriter.svg(), identity());
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      PlanFiles.of(plan, FigureWriter.svg(), identity())
          .forEach((name, bytes) -> assertThat(bytes).isEqualTo(expected.get(name)));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<CSVRecord> rows(byte[] csv) throws IOException {
    String text = new String(csv, UTF_8).replace("\ufeff", "");
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text)).getRecords();
  }
}
