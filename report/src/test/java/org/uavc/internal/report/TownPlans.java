package org.uavc.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.verify.Plans;
import org.uavc.plan.Plan;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/** A flight past a tall block, which hides it for a while from two nodes and from the viewer. */
public final class TownPlans {
  public static final String ODD_NAME = "=</script>&\"b\"";

  private static final String MISSION =
      """
      horizon { duration = 40 s; slot = 2 s }
      channel path_loss { gain_at_1m = -40 dB; exponent = 2; blocked_loss = 20 dB; noise = -95 dBm }
      uav u { altitude = 30 m }
      building block = prism(rectangle((170 m, -60 m), (230 m, -20 m)), 90 m)
      station a at (200 m, -100 m)
      site b at (200 m, -120 m)
      constraints all { speed <= 30 m/s; power <= 0.1 W }
      maximize mean(line_of_sight(u, b))
      """;

  private TownPlans() {}

  /** Returns the verified plan, with a courtyard, a raster and two tables added for its figures. */
  public static Plan drawn() {
    Mission mission = MissionLoader.parse(MISSION, "town.uav", Path.of("."), Map.of());
    List<Transmission> links =
        IntStream.range(0, 20).mapToObj(n -> new Transmission(n, 0, 1, 0, 0, 0.1)).toList();
    var decisions = new Decisions(2, List.of(WidePlans.line(0, 30, 0)), links, List.of());
    Plan plan = Plans.assemble(mission, decisions, Plan.Status.CONVERGED, null, WidePlans.RUN);
    var yard =
        new Surroundings.Building(
            ODD_NAME, square(60, -70, 30), List.of(square(60, -70, 10)), 12.5, 2);
    var heights = new Surroundings.Grid(300, -100, 340, -60, 2, List.of(0.0, 20.0, 35.5, 20.0));
    var values = new Surroundings.Grid(0, -200, 400, 100, 2, List.of(-90.0, -80.0, -70.0, -60.0));
    return plan.withSurroundings(
        new Surroundings(
            List.of(plan.surroundings().buildings().get(0), yard),
            List.of(new Surroundings.Raster(heights, 0)),
            List.of(
                new Surroundings.Table("<map>", "dB", 30.0, values),
                new Surroundings.Table("other", "", null, heights)),
            plan.surroundings().sightlines()));
  }

  public static List<Vector3> square(double x, double y, double half) {
    return List.of(
        new Vector3(x - half, y - half, 0),
        new Vector3(x + half, y - half, 0),
        new Vector3(x + half, y + half, 0),
        new Vector3(x - half, y + half, 0));
  }
}
