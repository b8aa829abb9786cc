package org.uavc.internal.stations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Corners are written in thousandths of a degree, at the equator, where one is about 111 m. */
class ZoneFileTest {
  private static final TangentPlane PLANE = new TangentPlane(new GeoPoint(0, 0));
  private static final double CELL = 111.3195 * 110.5743;

  @Test
  void onePolygonIsCounterClockwiseHoweverItIsWritten() {
    Zone zone = read(polygons(List.of(square(0, 0, -2)))).zone("z", PLANE);

    assertThat(((Zone.Polygon) zone).corners()).hasSize(4);
    assertThat(area(((Zone.Polygon) zone).corners())).isCloseTo(4, within(1e-4));
  }

  @Test
  void overlapsAreUnitedAndHolesRunClockwise() {
    String file =
        polygons(
            List.of(square(0, 0, 4) + "," + square(1, 1, 1), square(3, 0, 4), square(20, 0, 1)));

    Zone.Region zone = (Zone.Region) read(file).zone("z", PLANE);

    assertThat(zone.patches()).hasSize(2);
    assertThat(zone.rings().stream().map(ring -> Math.round(area(ring))))
        .containsExactlyInAnyOrder(28L, -1L, 1L);
  }

  @Test
  void kmlHasHolesTooAndOtherShapesAreReported() {
    ZoneFile file =
        read(
            """
            <kml><Placemark><Polygon>
            <outerBoundaryIs><LinearRing><coordinates>0,0 .004,0 .004,.004 0,.004</coordinates></LinearRing></outerBoundaryIs>
            <innerBoundaryIs><LinearRing><coordinates>.001,.001 .003,.001 .001,.002</coordinates></LinearRing></innerBoundaryIs>
            </Polygon></Placemark>
            <Placemark><Point><coordinates>1,1</coordinates></Point></Placemark></kml>
            """);

    assertThat(
            ((Zone.Region) file.zone("z", PLANE))
                .rings().stream().map(ring -> Math.round(area(ring))))
        .containsExactly(16L, -1L);
    assertThat(file.warnings()).extracting(Diagnostic::code).containsExactly("skipped-shape");
  }

  @Test
  void bothLobesOfACrossedPolygonAreKept() {
    ZoneFile file = read(polygons(List.of("[[0,0],[0.002,0.002],[0.002,0],[0,0.002],[0,0]]")));

    assertThat(((Zone.Region) file.zone("z", PLANE)).patches()).hasSize(2);
    assertThat(file.warnings()).extracting(Diagnostic::code).containsExactly("crossed-polygon");
  }

  @Test
  void aPolygonMayCrossTheAntimeridian() {
    ZoneFile file =
        read(polygons(List.of("[[179.999,0],[-179.999,0],[-179.999,0.001],[179.999,0.001]]")));

    Zone zone = file.zone("z", new TangentPlane(TangentPlane.middle(file.geographic())));

    assertThat(area(((Zone.Polygon) zone).corners())).isCloseTo(2, within(1e-4));
  }

  @Test
  void refusesWhatIsNoZone() {
    assertThatThrownBy(() -> read("name,x,y\n")).hasMessageContaining("GeoJSON, KML or KMZ");
    assertThatThrownBy(() -> read("{\"type\": \"Point\", \"coordinates\": [1, 2]}"))
        .hasMessageContaining("no polygon");
    assertThatThrownBy(() -> read(polygons(List.of("[[0,0],[1,1],[2,2],[0,0]]"))))
        .hasMessageContaining("no area");
    assertThatThrownBy(() -> read(polygons(List.of(square(9000, 0, 1)))).zone("z", PLANE))
        .hasMessageContaining("km from the origin");
  }

  private static ZoneFile read(String text) {
    return ZoneFile.read(text.getBytes(UTF_8), "z.geojson");
  }

  private static String polygons(List<String> polygons) {
    return "{\"type\": \"MultiPolygon\", \"coordinates\": [["
        + String.join("],[", polygons)
        + "]]}";
  }

  /** A negative side gives a square that runs clockwise. */
  private static String square(int x, int y, int side) {
    int up = Math.abs(side);
    return Stream.of(
            new int[] {x, y},
            new int[] {x + side, y},
            new int[] {x + side, y + up},
            new int[] {x, y + up},
            new int[] {x, y})
        .map(corner -> "[" + corner[0] + "e-3," + corner[1] + "e-3]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static double area(List<Vec> ring) {
    return IntStream.range(0, ring.size())
            .mapToDouble(at -> ring.get(at).cross(ring.get((at + 1) % ring.size())))
            .sum()
        / 2
        / CELL;
  }
}
