package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check} says of buildings and tables. */
class TownInCheckTest {
  @Test
  void buildingsRastersAndTablesAreCounted(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("grid.csv"), "0,1,2\n3,4,5");
    Path file =
        Files.writeString(
            folder.resolve("m.uav"),
            """
        horizon { duration = 4 s; slot = 1 s }
        channel free_space { gain_at_1m = -40 dB; blocked_exponent = 3; noise = -95 dBm }
        uav u { altitude = 50 m }
        building hall = prism(circle((0 m, 0 m), 9 m), 20 m)
        buildings from "grid.csv" { cell = 2 m }
        table t(0 m .. 1 km, 1 s .. 2 s) from "grid.csv" { unit = 1 mW }
        constraints all { speed <= 1 m/s }
        maximize mean(east(u))""");

    assertThat(Cli.run("check", file).out())
        .contains("1 building, a raster of 2 x 3 heights, 1 table");
    JsonNode mission = new ObjectMapper().readTree(Cli.run("check", "--json", file).out());
    assertThat(mission.get("buildings"))
        .hasToString("{\"count\":1,\"height_range_m\":[20.0,20.0]}");
    assertThat(mission.at("/rasters/0/height_max_m").asDouble()).isEqualTo(5);
    assertThat(mission.at("/tables/0"))
        .hasToString(
            "{\"name\":\"t\",\"shape\":[2,3],\"ranges\":[[0.0,1000.0],[1.0,2.0]],\"unit\":\"W\"}");
    assertThat(mission.at("/channel/blocked_exponent").asDouble()).isEqualTo(3);
    assertThat(mission.at("/gain_at_1m").asDouble()).isEqualTo(1e-4);
    assertThat(mission.get("constraints").findValuesAsText("kind")).contains("clear_of_buildings");
  }
}
