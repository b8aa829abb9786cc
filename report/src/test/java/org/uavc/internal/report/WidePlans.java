package org.uavc.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** Verified plans of the wider model, made without a solver. Each UAV flies a straight line. */
public final class WidePlans {
  private static final int SLOTS = 20;

  private static final String EVERYTHING =
      """
      mission "Everything"
      horizon { duration = 40 s; slot = 2 s }
      wind (-6 m/s, 8 m/s)
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      access { direction = uplink; schedule = shared }
      uav u { altitude = 40 m .. 300 m }
      station roof at (100 m, 200 m, 30 m)
      station boat at (300 m, -100 m) { velocity = (2 m/s, 3 m/s) }
      site eve at (200 m, 120 m)
      zone tower = prism(circle((250 m, 0 m), 50 m), 90 m)
      variable P(stations) per slot in 0 W .. 0.2 W
      variable p in 0 Hz .. 1 GHz
      let leak(k) = P(k) * gain(u, k) / noise
      constraints all {
        speed <= 30 m/s; power <= 0.1 W
        position outside tower
        position == (0 m, 0 m) at start
        for k in stations: mean(leak(k)) >= 1
        p * distance(u, eve) <= 1 GHz * 1 km
      }
      minimize max(radio_energy)
      show leak
      scheme "Elsewhere" { path = hover }
      """;

  private static final String NO_RADIO =
      """
      horizon { duration = 10 s .. 100 s; slots = 20 }
      uav u { altitude = 100 m }
      constraints all { speed <= 30 m/s }
      minimize duration
      """;

  private static final Run.Stage STAGE = new Run.Stage("sparse", 0, 0, 0, 0, 0);
  static final Run RUN =
      new Run("joint", 1, 1, 0, STAGE, STAGE, List.of(), 0, List.of(), List.of());

  private WidePlans() {}

  /** The UAV flies east at 10 m/s and climbs at 2 m/s. The roof has a quarter of each slot. */
  public static Plan everything() {
    return Plans.assemble(mission(EVERYTHING), decisions(0), Plan.Status.CONVERGED, null, RUN);
  }

  /** The same flight 300 m further south, as a scheme that breaks the pin. */
  public static Plan scheme() {
    Mission mission = mission(EVERYTHING);
    Decisions decisions = decisions(-300);
    List<Span> waived =
        Verifier.brokenByPaths(mission, 2, decisions.trajectories()).stream()
            .map(Constraint::span)
            .toList();
    return Plans.assemble(
        mission,
        decisions,
        Plan.Status.CONVERGED,
        null,
        RUN,
        new AppliedScheme("Elsewhere", waived));
  }

  public static Plan withoutRadio() {
    var decisions = new Decisions(2, List.of(line(0, 100, 0)), List.of(), List.of());
    return Plans.assemble(mission(NO_RADIO), decisions, Plan.Status.CONVERGED, null, RUN);
  }

  private static Mission mission(String text) {
    return MissionLoader.parse(text, "wide.uav", Path.of("."), Map.of());
  }

  private static Decisions decisions(double north) {
    var links = new ArrayList<Transmission>();
    var rising = new double[SLOTS];
    for (int n = 0; n < SLOTS; n++) {
      links.add(new Transmission(n, 0, 0.25, 0, 0, 0.1));
      links.add(new Transmission(n, 0.25, 0.5, 0, 1, 0.05));
      rising[n] = 0.01 * (n + 1);
    }
    return new Decisions(
        2, List.of(line(north, 60, 2)), links, List.of(rising, rising, new double[] {3e8}));
  }

  static Trajectory line(double north, double height, double climb) {
    var path = new Trajectory(new Vec3[SLOTS + 1], new Vec3[SLOTS + 1], new Vec3[SLOTS]);
    Arrays.setAll(path.position(), n -> new Vec3(20.0 * n, north, height + 2 * climb * n));
    Arrays.fill(path.velocity(), new Vec3(10, 0, climb));
    Arrays.fill(path.acceleration(), new Vec3(0, 0, 0));
    return path;
  }
}
