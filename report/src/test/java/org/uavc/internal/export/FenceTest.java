package org.uavc.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** The flight goes from (−50, 0) to (50, 0), and then north to (50, 50). */
class FenceTest {
  private static final Flight FLIGHT = Flights.hopping("u");

  @Test
  void standsBackFromTheFlight() throws IOException {
    JsonNode fence =
        fence(
            new Scene.Area("fire", "outside", List.of(new Vector3(0, -40, 0)), 40),
            new Scene.Area("field", "inside", Flights.square(0, 0, 50), 0));

    assertThat(fence.at("/circles/0/inclusion").asBoolean(true)).isFalse();
    assertThat(fence.at("/circles/0/circle/radius").asDouble()).isEqualTo(35);
    assertThat(fence.at("/polygons/0/inclusion").asBoolean()).isTrue();
    assertThat(corners(fence.at("/polygons/0/polygon")))
        .hasSize(4)
        .allSatisfy(corner -> assertThat(corner.norm()).isCloseTo(55 * Math.sqrt(2), within(1e-3)));
  }

  @Test
  void holesAndPartsBecomeRingsOnTheFlightsSide() throws IOException {
    JsonNode fence =
        fence(
            new Scene.Area(
                "field",
                "inside",
                Flights.square(0, 0, 200),
                0,
                List.of(Flights.square(0, 100, 20)),
                null),
            new Scene.Area("field", "inside", Flights.square(900, 0, 100), 0),
            new Scene.Area(
                "town",
                "outside",
                Flights.square(0, 0, 500),
                0,
                List.of(Flights.square(0, 0, 300)),
                null));

    assertThat(ImmutableList.copyOf(fence.get("polygons")))
        .extracting(
            part ->
                part.get("inclusion")
                    + " "
                    + Math.round(
                        corners(part.get("polygon")).stream()
                            .mapToDouble(Vec::x)
                            .max()
                            .orElseThrow()))
        .containsExactly("true 205", "false 15", "true 305");
  }

  @Test
  void leavesOutWhatAFenceCannotSay() {
    List<Scene.Area> zones =
        List.of(
            new Scene.Area("tower", "outside", List.of(new Vector3(0, 0, 0)), 30, List.of(), 80.0),
            new Scene.Area("show", "outside", Flights.square(0, 0, 30), 0),
            new Scene.Area("pole", "outside", List.of(new Vector3(0, 90, 0)), 4),
            new Scene.Area("other", "outside", Flights.square(0, 0, 30), 0));
    List<Margin> lines =
        List.of(
            line("u", "tower", 60),
            line("u", "show", 5),
            line("u", "pole", 60),
            line("v", "other", 60));

    Export.RouteReport report = export(zones, lines).route().orElseThrow();

    assertThat(report.fenced()).isFalse();
    assertThat(String.join("\n", report.notes()))
        .containsSubsequence("tower", "no top", "show", "whole flight", "pole", "narrower")
        .doesNotContain("other");
  }

  @Test
  void refusesAFenceThatTheLegsCross() {
    assertThatThrownBy(() -> fence(new Scene.Area("yard", "outside", Flights.square(0, 0, 30), 0)))
        .hasMessageContaining("would cross the fence of zone yard");
  }

  private static Margin line(String uav, String zone, double until) {
    return new Margin(
        "position",
        List.of(uav, zone),
        "outside",
        0,
        0,
        0,
        "m",
        true,
        false,
        0,
        until,
        Span.wholeFile("m"));
  }

  private static Export.File export(List<Scene.Area> zones, List<Margin> lines) {
    Plan plan = Flights.plan(FLIGHT, Vec.ZERO, List.of(), zones, lines);
    return Flights.export(
        plan, ExportFormat.QGC, Flights.ZURICH, Flights.settings(500, OptionalDouble.of(5)));
  }

  private static JsonNode fence(Scene.Area... zones) throws IOException {
    return new ObjectMapper().readTree(export(List.of(zones), List.of()).content()).get("geoFence");
  }

  private static List<Vec> corners(JsonNode polygon) {
    return ImmutableList.copyOf(polygon).stream()
        .map(
            corner ->
                Flights.ZURICH.toPlane(
                    new GeoPoint(corner.get(0).asDouble(), corner.get(1).asDouble())))
        .toList();
  }
}
