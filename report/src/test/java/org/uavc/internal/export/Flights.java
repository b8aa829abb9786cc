package org.uavc.internal.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** Plans to export, flown from a rule for the acceleration. */
final class Flights {
  static final TangentPlane ZURICH = new TangentPlane(new GeoPoint(47.3977, 8.5456));
  static final List<String> ODD_NAMES =
      List.of("</script>", "=1+1", "a,\"b\"", "Église 北", "]]>&amp;");

  private Flights() {}

  /** A wing that circles at about 25 m/s, from 3 km east of the origin. */
  static Flight circling(String name) {
    return fly(
        name,
        "fixed_wing",
        new Vec(3000, -2000),
        new Vec(25, 0),
        n -> Vec.polar(2.5, Math.PI / 2 + (n + 0.5) / 10));
  }

  /** A rotorcraft that flies 100 m east in 20 s, hovers for 30 s, then flies north. */
  static Flight hopping(String name) {
    return fly(
        name,
        "rotary_wing",
        new Vec(-50, 0),
        Vec.ZERO,
        n -> n < 20 ? new Vec(n < 10 ? 1 : -1, 0) : new Vec(0, n < 50 ? 0 : 1));
  }

  static Flight fly(String name, String airframe, Vec from, Vec speed, IntFunction<Vec> push) {
    List<Vector3> position = new ArrayList<>();
    List<Vector3> velocity = new ArrayList<>();
    List<Vector3> acceleration = new ArrayList<>();
    Vec at = from;
    Vec moving = speed;
    for (int n = 0; n <= 60; n++) {
      Vec a = push.apply(n);
      position.add(new Vector3(at.x(), at.y(), 120));
      velocity.add(new Vector3(moving.x(), moving.y(), 0));
      acceleration.add(new Vector3(a.x(), a.y(), 0));
      at = at.plus(moving).plus(0.5, a);
      moving = moving.plus(a);
    }
    List<Double> zeros = Collections.nCopies(60, 0.0);
    return new Flight(
        name,
        airframe,
        1,
        position,
        velocity,
        acceleration.subList(0, 60),
        zeros,
        Collections.nCopies(60, Optional.empty()),
        zeros,
        zeros);
  }

  static Vec at(Flight flight, double time) {
    int n = Math.min((int) time, 59);
    double t = time - n;
    return flat(flight.position().get(n))
        .plus(t, flat(flight.velocity().get(n)))
        .plus(t * t / 2, flat(flight.acceleration().get(n)));
  }

  static Plan plan(Flight... flights) {
    List<Service> stations =
        ODD_NAMES.stream()
            .map(name -> new Service(name, new Vector3(60, 420, 0), 1, 1, 1))
            .toList();
    List<Scene.Area> zones =
        List.of(
            new Scene.Area("fire", "outside", List.of(new Vector3(10, 500, 0)), 150),
            new Scene.Area(
                "field",
                "inside",
                List.of(new Vector3(100, 0, 0), new Vector3(100, 90, 0), new Vector3(900, 0, 0)),
                0));
    Run.Stage stage = new Run.Stage("sparse", 0, 0, 0, 0, 0);
    return new Plan(
        Plan.Status.CONVERGED,
        1,
        new Plan.Objective("max_min_rate", 1, "bps/Hz", null, null),
        List.of(flights),
        stations,
        List.of(),
        new Scene("Test", "test.uav", "", "", Map.of(), Map.of(), null, null, zones),
        new Run("joint", 1, 1, 0, stage, stage, List.of(), 0, List.of(), List.of()));
  }

  static AutopilotSettings settings(int mostItems, OptionalDouble fenceMargin) {
    return new AutopilotSettings(2, OptionalDouble.empty(), mostItems, fenceMargin);
  }

  static byte[] export(Flight flight, ExportFormat format, TangentPlane plane) {
    return export(plan(flight), format, plane, settings(500, OptionalDouble.empty())).content();
  }

  static Export.File export(
      Plan plan, ExportFormat format, TangentPlane plane, AutopilotSettings settings) {
    Instant start = Instant.parse("2030-05-01T09:30:00Z");
    return new Export(format, new Placement(plane, Vec.ZERO), settings, start).files(plan).get(0);
  }

  /** Returns a plan of one flight in a wind, with sites, zones and the lines that name those. */
  static Plan plan(
      Flight flight, Vec wind, List<Site> sites, List<Scene.Area> zones, List<Margin> margins) {
    Plan plain = plan(flight);
    Scene scene =
        new Scene(
            "Test",
            "test.uav",
            "",
            "",
            Map.of("1 odd", "2 m"),
            Map.of(),
            null,
            null,
            zones,
            new Vector3(wind.x(), wind.y(), 0),
            plain.scene().access(),
            false);
    return new Plan(
        plain.status(),
        1,
        plain.objective(),
        plain.uavs(),
        List.of(),
        margins,
        scene,
        plain.run(),
        2,
        "integral",
        List.of(),
        List.of(),
        List.of(),
        sites,
        null,
        List.of());
  }

  /** Returns a square's corners, counter-clockwise. */
  static List<Vector3> square(double x, double y, double half) {
    return List.of(
        new Vector3(x - half, y - half, 0),
        new Vector3(x + half, y - half, 0),
        new Vector3(x + half, y + half, 0),
        new Vector3(x - half, y + half, 0));
  }

  /** Returns how far a place lies from the path of a flight. */
  static double offPlan(Flight flight, double latitude, double longitude) {
    Vec back = ZURICH.toPlane(new GeoPoint(latitude, longitude));
    // Waypoints stand at whole fractions of a slot.
    return IntStream.rangeClosed(0, 60 * 60)
        .mapToDouble(step -> at(flight, step / 60.0).distance(back))
        .min()
        .orElseThrow();
  }

  private static Vec flat(Vector3 vector) {
    return new Vec(vector.x(), vector.y());
  }
}
