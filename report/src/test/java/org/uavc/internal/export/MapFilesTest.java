package org.uavc.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The two formats for maps. */
class MapFilesTest {
  @Test
  void kmlTrackHasATimeForEachStateAndNamesAsTyped() throws Exception {
    Flight flight = Flights.circling("<b>&");
    Document kml =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(Flights.export(flight, ExportFormat.KML, Flights.ZURICH)));

    assertThat(texts(kml, "when"))
        .hasSize(61)
        .startsWith("2030-05-01T09:30:00Z")
        .endsWith("2030-05-01T09:31:00Z");
    assertThat(texts(kml, "name")).contains("<b>&").containsAll(Flights.ODD_NAMES);
    assertThat(texts(kml, "altitudeMode")).containsOnly("relativeToGround");
    List<String> coordinates = texts(kml, "coord");
    assertThat(coordinates).hasSize(61);
    for (int n = 0; n <= 60; n++) {
      String[] tuple = coordinates.get(n).split(" ", -1);
      Vec back =
          Flights.ZURICH.toPlane(
              new GeoPoint(Double.parseDouble(tuple[1]), Double.parseDouble(tuple[0])));
      assertThat(back.distance(Flights.at(flight, n))).isLessThan(0.002);
      assertThat(tuple[2]).isEqualTo("120");
    }
  }

  @Test
  void geoJsonHasLongitudeFirstAndRingsCounterClockwise() throws IOException {
    Flight flight = Flights.circling("u");
    JsonNode features = features(flight, Flights.ZURICH);

    JsonNode line = features.at("/0/geometry/coordinates");
    assertThat(line).hasSize(61);
    for (int n = 0; n <= 60; n++) {
      Vec back =
          Flights.ZURICH.toPlane(
              new GeoPoint(line.get(n).get(1).asDouble(), line.get(n).get(0).asDouble()));
      assertThat(back.distance(Flights.at(flight, n))).isLessThan(0.002);
    }
    assertThat(features.at("/0/properties/times_s/60").asDouble()).isEqualTo(60);
    assertThat(features.findValuesAsText("name")).containsAll(Flights.ODD_NAMES);
    JsonNode ring = features.at("/7/geometry/coordinates/0");
    assertThat(ring.get(0).equals(ring.get(3))).as("closed").isTrue();
    assertThat(corner(ring, 1).minus(corner(ring, 0)).cross(corner(ring, 2).minus(corner(ring, 0))))
        .isPositive();
  }

  @Test
  void geoJsonIsCutAtTheAntimeridian() throws IOException {
    JsonNode features =
        features(Flights.hopping("u"), new TangentPlane(new GeoPoint(-16.8, 179.99999)));

    JsonNode path = features.at("/0/geometry");
    assertThat(path.get("type").asText()).isEqualTo("MultiLineString");
    assertThat(path.at("/coordinates/0"))
        .allMatch(at -> at.get(0).asDouble() > 179.99)
        .last()
        .matches(at -> at.get(0).asDouble() == 180);
    assertThat(path.at("/coordinates/1"))
        .allMatch(at -> at.get(0).asDouble() < -179.99)
        .first()
        .matches(at -> at.get(0).asDouble() == -180);
    assertThat(features.at("/6/geometry/type").asText()).isEqualTo("MultiPolygon");
    assertThat(features.at("/6/geometry/coordinates")).hasSize(2);
  }

  @Test
  void mapsShowSitesTracksHolesAndTops() throws IOException {
    Flight flight = Flights.hopping("u");
    List<Site> sites =
        List.of(
            new Site("mast", new Vector3(0, 9, 30), List.of()),
            new Site("boat", flight.position().get(0), flight.position()));
    Scene.Area yard =
        new Scene.Area(
            "yard",
            "outside",
            Flights.square(0, 0, 90),
            0,
            List.of(Flights.square(0, 0, 70)),
            80.0);
    Plan plan = Flights.plan(flight, Vec.ZERO, sites, List.of(yard), List.of());
    Function<ExportFormat, byte[]> export =
        format ->
            Flights.export(
                    plan, format, Flights.ZURICH, Flights.settings(500, OptionalDouble.empty()))
                .content();

    JsonNode features =
        new ObjectMapper().readTree(export.apply(ExportFormat.GEOJSON)).get("features");
    String kml = new String(export.apply(ExportFormat.KML), UTF_8);

    assertThat(features.findValuesAsText("kind"))
        .containsExactly("flight", "site", "site", "track", "zone");
    assertThat(features.at("/0/properties/altitudes_m")).hasSize(61);
    assertThat(features.at("/1/properties/altitude_above_ground_m").asDouble()).isEqualTo(30);
    assertThat(features.at("/4/properties/top_m").asDouble()).isEqualTo(80);
    assertThat(features.at("/4/geometry/coordinates")).hasSize(2);
    assertThat(kml)
        .containsSubsequence(
            "Sites", "mast", ",30<", "boat", "<gx:Track>", "<extrude>", "innerBoundaryIs", ",80<")
        .doesNotContain("Stations");
  }

  @Test
  void anAnchorPlacesProjectedCoordinates() {
    Vec projected = new Vec(465_700, 5_249_400);

    GeoPoint place =
        new Placement(Flights.ZURICH, projected).locate(projected.plus(new Vec(30, 40)));

    assertThat(Flights.ZURICH.toPlane(place).distance(new Vec(30, 40))).isLessThan(1e-6);
    assertThatThrownBy(() -> new Placement(Flights.ZURICH, Vec.ZERO).locate(projected))
        .hasMessageContaining("--origin-at");
  }

  private static Vec corner(JsonNode ring, int index) {
    return new Vec(ring.get(index).get(0).asDouble(), ring.get(index).get(1).asDouble());
  }

  private static JsonNode features(Flight flight, TangentPlane plane) throws IOException {
    return new ObjectMapper()
        .readTree(Flights.export(flight, ExportFormat.GEOJSON, plane))
        .get("features");
  }

  private static List<String> texts(Document document, String element) {
    NodeList nodes = document.getElementsByTagNameNS("*", element);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .map(Node::getTextContent)
        .toList();
  }
}
