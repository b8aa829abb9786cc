package org.uavc.internal.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.text.TextFiles;

/** Footprints and their heights from map files. */
class BuildingFileTest {
  private static final TangentPlane PLANE = new TangentPlane(new GeoPoint(0, 0));
  private static final String SQUARE = "[[0, 0], [0.003, 0], [0.003, 0.003], [0, 0.003], [0, 0]]";
  private static final String YARD =
      "[[0.001, 0.001], [0.002, 0.001], [0.002, 0.002], [0.001, 0.001]]";

  @TempDir Path folder;
  private final List<Diagnostic> said = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "height": 12.345 | 12.345
      "HEIGHT": "12" | 12
      "height": "12 m" | 12
      "height": "12,5 m" | 12.5
      "height": "40 ft" | 12.192
      "height": "40'" | 12.192
      """)
  void aHeightIsReadWhereItIsClear(String property, double metres) throws IOException {
    assertThat(read(polygon(property, SQUARE)).get(0).height()).isCloseTo(metres, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "-1", "NaN", "\"1,234\"", "\"10;12\"", "\"3 floors\"", "99999"})
  void anyOtherHeightIsRefusedWithItsLine(String height) {
    assertThatThrownBy(
            () -> read(polygon("\"height\": 9", SQUARE) + polygon("\"height\": " + height, SQUARE)))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            error ->
                assertThat(error.diagnostics())
                    .extracting(Diagnostic::code, it -> it.span().line())
                    .containsExactly(tuple("missing-height", 2)));
  }

  @Test
  void onlyTheFirstFootprintsWithoutAHeightAreNamed() {
    assertThatThrownBy(
            () -> read(polygon("\"height\": 9", SQUARE) + polygon("", SQUARE).repeat(25)))
        .hasMessageContaining("and 15 more")
        .isInstanceOfSatisfying(
            DiagnosticException.class, error -> assertThat(error.diagnostics()).hasSize(10));
  }

  @Test
  void eachFeatureWithAnAreaAndAHeightIsOneBuilding() throws IOException {
    List<Building> buildings =
        read(
            polygon("\"height\": 9, \"name\": \"court\"", SQUARE + ", " + YARD)
                + polygon("\"height\": 0", SQUARE)
                + feature("\"height\": 5", "MultiPolygon", "[[" + SQUARE + "], [" + YARD + "]]")
                + feature("", "Point", "[0, 0]")
                + polygon("", "[[0, 0], [0.001, 0], [0, 0]]")
                + polygon(
                    "\"height\": 7", "[[0, 0], [0.001, 0.001], [0.001, 0], [0, 0.001], [0, 0]]"));

    assertThat(buildings)
        .extracting(
            Building::name,
            it -> it.span().line(),
            it -> it.footprint() instanceof Zone.Region region ? region.rings().size() : 1)
        .containsExactly(tuple("court", 1, 2), tuple("city #3", 3, 1), tuple("city #6", 6, 2));
    assertThat(said)
        .extracting(Diagnostic::code)
        .containsExactly("skipped-shape", "flat-footprint", "crossed-polygon");
  }

  @Test
  void aProjectedFileIsConverted() throws IOException {
    List<Building> buildings =
        read(
            """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:3857"}}, "features": ["""
                + polygon("\"height\": 9", "[[0, 0], [500, 0], [0, 500], [0, 0]]")
                + "]}");

    assertThat(((Zone.Polygon) buildings.get(0).footprint()).corners())
        .anyMatch(corner -> corner.distance(new Vec(500, 0)) < 1e-3);
  }

  @Test
  void kmlGivesAHeightInItsDataOrByAFlatRoofAboveTheGround() throws IOException {
    String data = "<ExtendedData><Data name='Height'><value>12</value></Data></ExtendedData>";

    assertThat(read(kml(data, "relativeToGround", 30)).get(0).height()).isEqualTo(12);
    assertThat(read(kml("", "relativeToGround", 30)).get(0).height()).isEqualTo(30);
    assertThatThrownBy(() -> read(kml("", "absolute", 30)))
        .hasMessageContaining("has no \"height\"");
    assertThatThrownBy(() -> read(kml("", "relativeToGround", 35)))
        .hasMessageContaining("has no \"height\"");
  }

  @Test
  void aCityMayBeLargerThanOtherFiles() throws IOException {
    assertThat(read(polygon("\"height\": 9", SQUARE) + " ".repeat(TextFiles.MAX_BYTES))).hasSize(1);
  }

  @Test
  void aFileOfPointsIsRefused() {
    assertThatThrownBy(() -> read(feature("", "Point", "[0, 0]")))
        .hasMessageContaining("no polygon");
  }

  private List<Building> read(String text) throws IOException {
    Path path = Files.writeString(folder.resolve("city"), text);
    BuildingFile file =
        BuildingFile.read(path, null, (footprints, corners) -> {}, Span.wholeFile("m.uav"))
            .orElseThrow();
    said.addAll(file.warnings());
    return file.buildings(PLANE, null, 0, said::add);
  }

  private static String polygon(String properties, String rings) {
    return feature(properties, "Polygon", "[" + rings + "]");
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{\"type\": \"Feature\", \"properties\": {"
        + properties
        + "}, \"geometry\": {\"type\": \""
        + type
        + "\", \"coordinates\": "
        + coordinates
        + "}}\n";
  }

  private static String kml(String data, String mode, int ridge) {
    return "<kml><Placemark>"
        + data
        + "<Polygon><extrude>1</extrude><altitudeMode>"
        + mode
        + "</altitudeMode><outerBoundaryIs><LinearRing><coordinates>0,0,30 0.001,0,30.0 0,0.001,"
        + ridge
        + " 0,0,30</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
  }
}
