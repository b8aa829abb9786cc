package org.uavc.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.verify.Audit;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** Verified plans without a solver: each UAV circles, and serves its share of stations in turn. */
public final class SamplePlans {
  public static final List<String> ODD_NAMES =
      List.of("</script>", "=1+1", "a,\"b\"", "Église 北", "<img src=x onerror=alert(1)>", "<!--&");

  private static final String MISSION =
      """
      mission "Sample"
      param budget = 90 kJ
      origin geo(47.3977, 8.5456)
      horizon { duration = %d s; slot = 0.5 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      uav u[%d]: glider { altitude = 100 m }
      zone field = rectangle((-200 m, -200 m), (%d m, %<d m))
      zone mast = circle((-190 m, -190 m), 60 m)
      stations random %d in field { seed = 7 }
      constraints all {
        3 m/s <= speed <= 40 m/s  // </script> in a comment
        power <= 0.1 W
        energy <= budget
        separation >= 30 m
        position inside field
        position outside mast
        rate(g1) >= 0.001 bps/Hz
        data(g1) >= 1 kbit during 0 s .. 0.5 s
      }
      maximize min(rate)
      """;

  private SamplePlans() {}

  public static Plan small() {
    return of(2, 6, 60);
  }

  /** Returns a plan over an even number of slots of half a second. */
  public static Plan of(int uavs, int stations, int slots) {
    return fly(mission(uavs, stations, slots));
  }

  /** Returns the small plan with the odd names for its stations, and for its UAVs and zones. */
  public static Plan oddlyNamed() {
    String json = new String(PlanJson.write(small()), StandardCharsets.UTF_8);
    for (int i = 0; i < ODD_NAMES.size(); i++) {
      json = rename(json, "g" + (i + 1), ODD_NAMES.get(i));
    }
    json = rename(json, "u1", "</svg><b>u</b>");
    json = rename(json, "mast", "]]>&amp;");
    json = rename(json, "Sample", "</title><script>alert(1)</script>");
    return PlanJson.read(json.getBytes(StandardCharsets.UTF_8), "plan.json");
  }

  public static Mission mission(int uavs, int stations, int slots) {
    int side = 400 * (int) Math.ceil(Math.sqrt(uavs)) - 200;
    String text = String.format(Locale.ROOT, MISSION, slots / 2, uavs, side, stations);
    return MissionLoader.parse(
        text, "sample.uav", Path.of("."), Map.of("budget", 80 * (1 + slots / 1000) + " kJ"));
  }

  private static String rename(String json, String from, String to) {
    return json.replace('"' + from + '"', '"' + to.replace("\"", "\\\"") + '"');
  }

  private static Plan fly(Mission mission) {
    List<Trajectory> paths =
        IntStream.range(0, mission.uavs().size()).mapToObj(m -> circle(mission, m)).toList();
    var decisions = new Decisions(mission.slot(), paths, links(mission), List.of());
    var history = new ArrayList<Run.Iteration>();
    for (int start = 0; start < 3; start++) {
      for (int i = 0; i < (start == 1 ? 9 : 4); i++) {
        double claimed = (1 - 0.1 * start * start + 0.2 * start) * (1 - Math.pow(0.5, i + 1));
        history.add(new Run.Iteration(start, i, i < 6 ? "relaxed" : "polish", claimed, 0.1 * i));
      }
    }
    var stage = new Run.Stage("sparse", 17, 1, 230, 0.4, 3e-9);
    var baselines = List.of(new Run.Baseline("circle", 0.25), new Run.Baseline("static", 0.5));
    var run =
        new Run("joint", Long.MAX_VALUE, 3, 1.5, stage, stage, history, 1, baselines, List.of("a"));
    return Plans.assemble(mission, decisions, Plan.Status.CONVERGED, null, run);
  }

  private static Trajectory circle(Mission mission, int uav) {
    int slots = mission.slots();
    int columns = (int) Math.ceil(Math.sqrt(mission.uavs().size()));
    int row = uav / columns;
    double radius = 120;
    double speed = 18 + uav % 5;
    var path = new Trajectory(new Vec3[slots + 1], new Vec3[slots + 1], new Vec3[slots]);
    path.position()[0] = new Vec3(400.0 * (uav % columns) + radius, 400.0 * row, 100);
    path.velocity()[0] = new Vec3(0, speed, 0);
    for (int n = 0; n < slots; n++) {
      Vec3 velocity = path.velocity()[n];
      double heading = Math.PI / 2 + speed / radius * mission.slot() * (n + 1);
      Vec3 next = new Vec3(speed * Math.cos(heading), speed * Math.sin(heading), 0);
      path.velocity()[n + 1] = next;
      path.acceleration()[n] = next.minus(velocity).times(1 / mission.slot());
      path.position()[n + 1] =
          path.position()[n].plus(velocity.plus(next).times(mission.slot() / 2));
    }
    return path;
  }

  private static List<Transmission> links(Mission mission) {
    int uavs = mission.uavs().size();
    var links = new ArrayList<Transmission>();
    for (int n = 0; n < mission.slots(); n++) {
      for (int uav = 0; uav < uavs; uav++) {
        int share = Math.floorDiv(mission.stations().size() - uav + uavs - 1, uavs);
        if (share > 0 && (n + uav) % 7 != 6) {
          double power = Math.min(0.1, 0.08 + 0.04 * Math.sin(0.2 * n + uav));
          links.add(
              new Transmission(n, 0, 1, uav, uav + uavs * (n * share / mission.slots()), power));
        }
      }
    }
    return links;
  }

  /** Audits a plan that follows no scheme's path. */
  public static Verdict audit(Mission mission, StatedPlan plan) {
    return Audit.check(mission, plan, (held, scheme, seed) -> Assertions.fail("no path is held"));
  }

  /** Returns the plan in a folder of the tests' resources. */
  public static Plan stored(String folder) throws IOException {
    Path file = Path.of("src/test/resources", folder, "plan.json");
    return PlanJson.read(Files.readAllBytes(file), "plan.json");
  }
}
