package org.uavc.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.uavc.plan.Plan;
import org.uavc.plan.Surroundings;

/** A wing circles at 120 m around (3000 m, −1750 m), with a radius of 250 m. */
class BuildingExportsTest {
  private static final String UNKNOWN =
      "the autopilot of u does not know of the buildings: no fence holds them";

  /** Its corners come within 3 m of the circle. */
  private static Plan around(double height) {
    var block =
        new Surroundings.Building(
            "<hall>",
            Flights.square(3000, -1750, 175),
            List.of(Flights.square(3000, -1750, 20)),
            height,
            0);
    return among(List.of(block), List.of());
  }

  @Test
  void legsThatCutACornerAreNamedWithAClearanceThatCoversThem() {
    assertThat(notes(around(130), 40))
        .containsExactly(
            UNKNOWN,
            "the legs of u cut through the building <hall>; plan again with a clearance of 41 m or more");
  }

  @Test
  void legsThatPassBesideOrAboveGetOnlyTheReminder() {
    assertThat(notes(around(130), 1)).containsExactly(UNKNOWN);
    assertThat(notes(around(120), 40)).containsExactly(UNKNOWN);
    assertThat(notes(among(List.of(), List.of()), 40)).isEmpty();
  }

  @Test
  void aRasterMayBeCutUnlessItsClearanceCoversTheLegs() {
    var grid = new Surroundings.Grid(2825, -1925, 3175, -1575, 1, List.of(130.0));

    assertThat(notes(among(List.of(), List.of(new Surroundings.Raster(grid, 0))), 40))
        .anyMatch(note -> note.contains("may cut through the buildings of the raster"));
    assertThat(notes(among(List.of(), List.of(new Surroundings.Raster(grid, 45))), 40))
        .containsExactly(UNKNOWN);
  }

  @Test
  void theMapsHaveTheFootprints() throws IOException {
    JsonNode features =
        new ObjectMapper()
            .readTree(export(around(130), ExportFormat.GEOJSON, 2).content())
            .get("features");
    JsonNode last = features.get(features.size() - 1);

    assertThat(last.get("properties").toString())
        .isEqualTo("{\"kind\":\"building\",\"name\":\"<hall>\",\"top_m\":130.0}");
    assertThat(last.at("/geometry/coordinates")).hasSize(2);
    assertThat(new String(export(around(130), ExportFormat.KML, 2).content(), UTF_8))
        .contains("&lt;hall&gt;</name><styleUrl>#building", "<extrude>1", "innerBoundaryIs");
  }

  private static Plan among(
      List<Surroundings.Building> buildings, List<Surroundings.Raster> rasters) {
    return Flights.plan(Flights.circling("u"))
        .withSurroundings(new Surroundings(buildings, rasters, List.of(), List.of()));
  }

  private static List<String> notes(Plan plan, double tolerance) {
    return export(plan, ExportFormat.QGC, tolerance).route().orElseThrow().notes();
  }

  private static Export.File export(Plan plan, ExportFormat format, double tolerance) {
    var settings =
        new AutopilotSettings(tolerance, OptionalDouble.of(10), 500, OptionalDouble.empty());
    return Flights.export(plan, format, Flights.ZURICH, settings);
  }
}
