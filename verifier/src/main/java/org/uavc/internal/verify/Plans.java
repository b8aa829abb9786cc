package org.uavc.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.proof.Bounds;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** Between sorties and the public plan. */
public final class Plans {
  private static final double WITHIN_TOLERANCES = 1e-4;

  private Plans() {}

  /**
   * Verifies sorties, and makes a plan of the verifier's figures.
   *
   * @param claimed the value of the paper's last (P4), for that method alone
   * @throws IllegalArgumentException if the sorties do not hold
   */
  public static Plan assemble(
      Mission mission,
      List<Sortie> sorties,
      Plan.Status status,
      @Nullable Double claimed,
      Run run) {
    refuse(Form.faults(mission, sorties));
    Replay replay = new Replay(mission, sorties);
    Verdict verdict = Verifier.check(replay);
    refuse(verdict.faults());
    Goal goal = mission.goal();
    return new Plan(
        status,
        mission.slot(),
        new Plan.Objective(
            goal.kind(),
            verdict.objective(),
            mission.objective().unit(),
            bound(mission, verdict.objective()),
            claimed),
        IntStream.range(0, sorties.size()).mapToObj(m -> flight(replay, m)).toList(),
        IntStream.range(0, mission.stations().size()).mapToObj(k -> service(replay, k)).toList(),
        verdict.margins(),
        scene(mission),
        run);
  }

  /**
   * Returns a plan's sorties in the mission's order, unverified.
   *
   * @throws DiagnosticException if the plan has other UAVs, stations or slots than the mission
   */
  public static List<Sortie> sorties(Mission mission, Plan plan) {
    return new Fit(mission, StatedPlan.of(plan.scene().file(), plan)).sorties();
  }

  private static void refuse(List<Diagnostic> faults) {
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException("the plan fails verification: " + faults.get(0).message());
    }
  }

  /** The bound is the exact model's, so a plan at the optimum may pass it by a tolerance. */
  private static double bound(Mission mission, double value) {
    double bound = Bounds.of(mission);
    double beyond = mission.goal().minimizes() ? bound - value : value - bound;
    return beyond > 0 && beyond <= WITHIN_TOLERANCES * value ? value : bound;
  }

  private static Flight flight(Replay replay, int index) {
    Uav uav = replay.mission().uavs().get(index);
    List<Station> stations = replay.mission().stations();
    Sortie sortie = replay.sortie(index);
    return new Flight(
        uav.name(),
        uav.airframe() instanceof Airframe.FixedWing ? "fixed_wing" : "rotary_wing",
        replay.energy(index),
        lift(Arrays.asList(sortie.position()), uav.altitude()),
        lift(Arrays.asList(sortie.velocity()), 0),
        lift(Arrays.asList(sortie.acceleration()), 0),
        Arrays.stream(sortie.power()).boxed().toList(),
        Arrays.stream(sortie.serves())
            .mapToObj(
                k ->
                    k == Sortie.IDLE
                        ? Optional.<String>empty()
                        : Optional.of(stations.get(k).name()))
            .toList(),
        replay.linkRates(index),
        replay.propulsion(index));
  }

  private static Service service(Replay replay, int index) {
    Station station = replay.mission().stations().get(index);
    Vector3 position = new Vector3(station.position().x(), station.position().y(), 0);
    return new Service(
        station.name(), position, station.weight(), replay.rate(index), replay.connected(index));
  }

  private static Scene scene(Mission mission) {
    Mission.Source source = mission.source();
    GeoPoint origin = mission.origin();
    Map<Zone, String> roles = new LinkedHashMap<>();
    mission.zones().forEach(zone -> roles.put(zone, "unused"));
    mission.all(Constraint.Inside.class).forEach(it -> roles.put(it.zone(), "inside"));
    mission.all(Constraint.Outside.class).forEach(it -> roles.put(it.zone(), "outside"));
    return new Scene(
        mission.title(),
        source.file(),
        source.text(),
        source.digest(),
        source.parameters(),
        source.overrides(),
        mission.channel().bandwidth(),
        origin == null ? null : new Scene.Origin(origin.latitude(), origin.longitude()),
        roles.entrySet().stream().map(it -> area(it.getKey(), it.getValue())).toList());
  }

  private static Scene.Area area(Zone zone, String role) {
    return zone instanceof Zone.Circle circle
        ? new Scene.Area(zone.name(), role, lift(List.of(circle.centre()), 0), circle.radius())
        : new Scene.Area(zone.name(), role, lift(((Zone.Polygon) zone).corners(), 0), 0);
  }

  private static List<Vector3> lift(List<Vec> vectors, double height) {
    return vectors.stream().map(it -> new Vector3(it.x(), it.y(), height)).toList();
  }
}
