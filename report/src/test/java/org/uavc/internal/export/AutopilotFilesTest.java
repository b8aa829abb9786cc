package org.uavc.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;

/** The two formats that an autopilot flies. */
class AutopilotFilesTest {
  private static final String LOADER =
      """
      import sys
      from pymavlink import mavwp
      loader = mavwp.MAVWPLoader()
      loader.load(sys.argv[1])
      for w in loader.wpoints:
          print(w.seq, w.current, w.frame, w.command, w.param1, w.param2, w.param3, w.param4,
                w.x, w.y, w.z, w.autocontinue)
      """;

  @Test
  void qgcPlanHasTheRequiredFieldsAndMapsBack() throws IOException {
    Flight flight = Flights.circling("u");
    JsonNode file =
        new ObjectMapper().readTree(Flights.export(flight, ExportFormat.QGC, Flights.ZURICH));

    assertThat(file.get("fileType").asText()).isEqualTo("Plan");
    assertThat(
            Stream.of("", "/mission", "/geoFence", "/rallyPoints")
                .map(at -> file.at(at + "/version").asInt()))
        .containsExactly(1, 2, 2, 2);
    assertThat(file.at("/mission/vehicleType").asInt()).isEqualTo(1);
    assertThat(file.at("/mission/plannedHomePosition")).hasSize(3);
    int waypoints = 0;
    for (JsonNode item : file.at("/mission/items")) {
      JsonNode params = item.get("params");
      assertThat(params).hasSize(7);
      if (item.get("command").asInt() == 16) {
        waypoints++;
        assertThat(item.get("frame").asInt()).isEqualTo(3);
        assertThat(Flights.offPlan(flight, params.get(4).asDouble(), params.get(5).asDouble()))
            .isLessThan(0.002);
        assertThat(params.get(6).asDouble()).isEqualTo(120);
        assertThat(params.get(0).asDouble()).as("a wing cannot hold").isZero();
        assertThat(params.get(1).asDouble()).as("2.24 s of flight").isBetween(56.0, 57.0);
      } else {
        assertThat(
                List.of(
                    item.get("command").asInt(),
                    item.get("frame").asInt(),
                    params.get(0).asInt(),
                    params.get(2).asInt()))
            .containsExactly(178, 2, 0, -1);
        assertThat(params.get(1).asDouble()).isCloseTo(25, within(0.1));
      }
    }
    assertThat(waypoints).isBetween(17, 22);
  }

  @Test
  void speedsAndHoldsAddUpToThePlansDuration() {
    List<double[]> items = items(waypointList(Flights.hopping("u")).lines().skip(2), "\t");

    double seconds = 0;
    double held = 0;
    double speed = 0;
    Vec here = new Vec(-50, 0);
    for (double[] item : items) {
      if (item[3] == 178) {
        assertThat(item[4]).as("ground speed").isEqualTo(1);
        speed = item[5];
      } else {
        Vec next = Flights.ZURICH.toPlane(new GeoPoint(item[8], item[9]));
        seconds += item[4] + (speed > 0 ? here.distance(next) / speed : 0);
        held += item[4];
        assertThat(item[4] % 1).as("ArduCopter waits whole seconds").isZero();
        here = next;
      }
    }
    assertThat(seconds).isCloseTo(60, within(0.5));
    assertThat(held).isBetween(20.0, 33.0);
  }

  @Test
  void standingStillIsOneHold() {
    Flight still = Flights.fly("u", "rotary_wing", Vec.ZERO, Vec.ZERO, n -> Vec.ZERO);

    assertThat(waypointList(still))
        .isEqualTo(
            """
            QGC WPL 110
            0 1 0 16 0 0 0 0 47.3977 8.5456 0 1
            1 0 3 16 60 1.5 0 0 47.3977 8.5456 120 1
            """
                .replaceAll("(?<=\\d) ", "\t"));
  }

  @Test
  void aWingIsToldItsSpeedThroughTheAir() {
    Flight flight = Flights.fly("u", "fixed_wing", Vec.ZERO, new Vec(10, 0), n -> Vec.ZERO);
    Plan plan = Flights.plan(flight, new Vec(-9, 0), List.of(), List.of(), List.of());

    assertThat(route(plan, 500).items()).contains(new MissionItem.Speed(19, true));
  }

  @Test
  void aWingLoitersWhereItsCircleIsTooSmallForWaypoints() {
    Flight tight =
        Flights.fly(
            "u",
            "fixed_wing",
            Vec.ZERO,
            new Vec(4, 0),
            n -> Vec.polar(8 * Math.sin(0.4), Math.PI / 2 + 0.8 * (n + 0.5)));

    assertThat(route(Flights.plan(tight), 500).items())
        .singleElement()
        .isEqualTo(new MissionItem.Loiter(Flights.ZURICH.toGlobe(Vec.ZERO), 120, 60));
  }

  @Test
  void theLimitOnItemsCostsTolerance() {
    Plan plan =
        Flights.plan(
            Flights.fly("u", "rotary_wing", Vec.ZERO, Vec.ZERO, n -> Vec.polar(4, n / 2.0)));
    Route free = route(plan, 500);
    Route limited = route(plan, 30);

    assertThat(free.tolerance()).isEqualTo(2);
    assertThat(free.items()).hasSizeGreaterThan(40);
    assertThat(limited.items()).hasSizeBetween(18, 27);
    assertThat(limited.deviation()).isBetween(2.0, limited.tolerance());
  }

  private static Route route(Plan plan, int mostItems) {
    return Route.of(
        plan,
        plan.uavs().get(0),
        new Placement(Flights.ZURICH, Vec.ZERO),
        Flights.settings(mostItems, OptionalDouble.empty()));
  }

  @Test
  void waypointListLoadsInPymavlink(@TempDir Path folder) throws Exception {
    String python = System.getenv().getOrDefault("UAVC_PYTHON", "");
    if (python.isEmpty()) {
      String advice = "set UAVC_PYTHON to a Python that has pymavlink";
      assertThat(System.getenv("CI"))
          .as("In CI this test must run: " + advice)
          .isNotEqualTo("true");
      System.err.println("Skipped loading the waypoint list in pymavlink: " + advice);
    }
    assumeTrue(!python.isEmpty(), "no UAVC_PYTHON");
    Flight flight = Flights.hopping("u");
    String text = waypointList(flight);
    Path list = Files.writeString(folder.resolve("u.waypoints"), text);

    Process process =
        new ProcessBuilder(python, "-c", LOADER, list.toString()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    List<double[]> loaded = items(output.lines(), " ");
    assertThat(loaded)
        .hasSizeGreaterThan(8)
        .containsExactlyElementsOf(items(text.lines().skip(1), "\t"));
    assertThat(loaded)
        .filteredOn(item -> item[3] == 16)
        .allMatch(item -> Flights.offPlan(flight, item[8], item[9]) < 0.1);
  }

  private static String waypointList(Flight flight) {
    return new String(
        Flights.export(flight, ExportFormat.WPL, Flights.ZURICH), StandardCharsets.UTF_8);
  }

  private static List<double[]> items(Stream<String> lines, String separator) {
    return lines
        .map(
            line -> Stream.of(line.split(separator, -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
