package org.uavc.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command around the export; the formats themselves are tested with the report module. */
class ExportCommandTest {
  /** Only the fields that every tool's plan has. */
  private static final String PLAN =
      """
      {"format": "uavc-plan", "version": 1, "status": "converged", "slot_s": 1.0,
       "objective": {"kind": "max_min_rate", "value": 1.0, "unit": "bps/Hz", "bound": null},
       "uavs": [{"name": "../../up", "energy_j": 200,
                 "position_m": [[0, 0, 100], [20, 0, 100], [40, 0, 100]],
                 "velocity_mps": [[20, 0, 0], [20, 0, 0], [20, 0, 0]],
                 "acceleration_mps2": [[0, 0, 0], [0, 0, 0]],
                 "power_w": [0.1, 0.1], "serves": ["g1", "g1"]}],
       "stations": [{"name": "g1", "position_m": [60, 42, 0], "rate_bpshz": 1.0, "connected_s": 2}]}
      """;

  private Path folder = Path.of("");
  private String plan = "";

  @BeforeEach
  void writePlan(@TempDir Path temporary) throws IOException {
    folder = temporary;
    plan = Files.writeString(folder.resolve("plan.json"), PLAN).toString();
  }

  @ParameterizedTest
  @CsvSource({"qgc, up.plan", "wpl, up.waypoints", "KML, up.kml", "geojson, up.geojson"})
  void writesInsideTheFolderAndWarnsOnceOfTiming(String format, String name) {
    var result = Cli.run("export", plan, "--format", format, "--origin", "-33.85, 151.2");

    assertThat(result.code()).as(result.err()).isZero();
    assertThat(folder.resolve("flights").resolve(name)).content().contains("-33.85", "151.2");
    assertThat(result.err()).containsOnlyOnce("separation is not assured");
    assertThat(result.out()).contains("../../up", name);
  }

  @Test
  void warnsOfTheEmptyFence() {
    var result = Cli.run("export", plan, "--format", "qgc", "--origin", "1,2");

    assertThat(result.err()).contains("replaces the vehicle's own geofence", "--fence");
  }

  @Test
  void aMatlabFileNeedsNoOrigin() throws IOException {
    var result = Cli.run("export", plan, "--format", "mat");

    assertThat(result.code()).as(result.err()).isZero();
    assertThat(new String(Files.readAllBytes(folder.resolve("flights/plan.mat")), ISO_8859_1))
        .startsWith("MATLAB 5.0");
  }

  @Test
  void statesTheTolerance() {
    var result =
        Cli.run("export", plan, "--format", "wpl", "--origin", "1,2", "--tolerance", "10m");

    assertThat(result.out()).contains("a tolerance of 10 m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format qgc                                  | --origin 47.3977,8.5456
          --format gpx --origin 1,2                     | qgc, wpl, kml, geojson
          --format qgc --origin 151.2,-33.85            | latitude (-90 to 90)
          --format qgc --origin NaN,2                   | latitude (-90 to 90)
          --format qgc --origin 1,2 --tolerance 0       | 0.01 m or more
          --format kml --origin 1,2 --tolerance 5       | keeps every state
          --format kml --origin 1,2 --start noon        | a time with its zone
          --format wpl --origin 1,2 --fence 10          | is for qgc
          --format wpl --origin 1,2 --max-items 3       | from 10 to 65535
          --format kml --origin-at 1,2                  | needs --origin
          --format wpl --origin 1,2 --origin-at 0,900000 | more than 500 km
          """)
  void refusesAndWritesNothing(String flags, String advice) {
    var result =
        Cli.run(Stream.concat(Stream.of("export", plan), Stream.of(flags.split(" "))).toArray());

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(advice);
    assertThat(folder.resolve("flights")).doesNotExist();
  }
}
