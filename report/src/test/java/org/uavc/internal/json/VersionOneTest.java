package org.uavc.internal.json;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.PlanFiles;
import org.uavc.internal.report.SamplePlans;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;

/** A plan that the first release wrote must open in every later one. */
class VersionOneTest {
  static final Path FOLDER = Path.of("src/test/resources/version-1");
  private final byte[] json = Files.readAllBytes(FOLDER.resolve("plan.json"));

  VersionOneTest() throws IOException {}

  @Test
  void itOpensWithEveryPart() {
    Plan plan = PlanJson.read(json, "plan.json");
    assertThat(plan.objective().value()).isEqualTo(3.3664036429509845);
    assertThat(plan.slots()).isEqualTo(12);
    assertThat(plan.stations()).extracting(Service::name).contains("Église 北");
    assertThat(plan.scene().origin()).isEqualTo(new Scene.Origin(47.3977, 8.5456));
    assertThat(plan.scene().overrides()).containsOnlyKeys("budget");
    assertThat(plan.scene().zones()).extracting(Scene.Area::role).contains("inside", "outside");
    assertThat(plan.margins()).isNotEmpty().allMatch(Margin::holds);
    assertThat(plan.run().history()).isNotEmpty();
    assertThat(plan.run().convex().backend()).isEqualTo("sparse");
  }

  @Test
  void itStillPassesTheVerifier() {
    Mission mission = MissionLoader.load(FOLDER.resolve("mission.uav"), Map.of("budget", "15kJ"));
    assertThat(SamplePlans.audit(mission, PlanJson.readStated(json, "plan.json")).faults())
        .isEmpty();
  }

  @Test
  void itsMapSaysWhomAndWhenAZoneConcerns() {
    byte[] map =
        PlanFiles.of(PlanJson.read(json, "plan.json"), FigureWriter.svg(), identity())
            .get("figures/trajectories.svg");
    assertThat(new String(map, StandardCharsets.UTF_8)).contains(">mast (u1, 0–20 s)<", ">field<");
  }
}
