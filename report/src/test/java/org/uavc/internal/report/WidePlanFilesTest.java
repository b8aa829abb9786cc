package org.uavc.internal.report;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.plan.Plan;

class WidePlanFilesTest {
  private static final Map<String, byte[]> FILES =
      PlanFiles.of(WidePlans.everything(), FigureWriter.svg(), identity());

  private static List<String> lines(Map<String, byte[]> files, String name) {
    return new String(files.get(name), StandardCharsets.UTF_8).lines().toList();
  }

  private static List<String> figures(Map<String, byte[]> files) {
    return files.keySet().stream()
        .filter(it -> it.endsWith(".svg"))
        .map(it -> it.replaceAll("figures/|\\.svg", ""))
        .toList();
  }

  @Test
  void aPlanHasTheFiguresOfWhatItHasAndNoTwoFilesDifferInCaseAlone() {
    assertThat(figures(FILES))
        .containsExactly(
            "trajectories",
            "trajectories-3d",
            "speed",
            "altitude",
            "power",
            "schedule",
            "rates",
            "variable-P",
            "variable-p-2",
            "show-leak");
    assertThat(figures(PlanFiles.of(WidePlans.withoutRadio(), FigureWriter.svg(), identity())))
        .containsExactly("trajectories", "speed");
  }

  @Test
  void theMapShowsSitesTracksPrismsAndTheWind() throws Exception {
    assertThat(Svg.texts(FILES.get("figures/trajectories.svg")))
        .contains("site", "eve", "track", "tower (up to 90 m)", "wind, 10 m/s");
    assertThat(lines(FILES, "figures/trajectories.csv"))
        .contains("station,boat,40.0,380.0,20.0,0.0", "site,eve,,200.0,120.0,0.0");
  }

  @Test
  void theTrajectoryKeepsItsFirstColumnsAndGivesTheSpeedThroughTheAir() {
    List<String> table = lines(FILES, "trajectory.csv");

    assertThat(table.get(0))
        .isEqualTo(
            "uav,slot,time_s,x_m,y_m,z_m,vx_mps,vy_mps,speed_mps,ax_mps2,ay_mps2,power_w,serves,rate_bpshz,propulsion_w,vz_mps,az_mps2");
    assertThat(table.get(2))
        .startsWith("u,1,2.0,20.0,0.0,64.0,10.0,0.0," + Math.sqrt(16 * 16 + 8 * 8))
        .endsWith(",,2.0,0.0");
  }

  @Test
  void sharesAndSendersPowersReachTheirTables() {
    assertThat(lines(FILES, "figures/schedule.csv"))
        .contains("roof,u,2.0,4.0,0.25", "boat,u,2.0,4.0,0.5");
    assertThat(lines(FILES, "figures/power.csv")).contains("roof,2.0,100.0", "boat,2.0,50.0");
    assertThat(lines(FILES, "transmissions.csv").get(4)).startsWith("1,2.5,0.25,0.5,u,boat,0.05,");
  }

  @Test
  void variablesAndShownFormulasReachTheirTables() {
    assertThat(lines(FILES, "variables.csv")).contains("P,boat,1,2.0,0.02,W", "p,,,,3.0E8,Hz");
    assertThat(lines(FILES, "shown.csv")).hasSize(1 + 2 * 20);
    assertThat(lines(FILES, "figures/variable-p-2.csv"))
        .containsExactly("series,node,p_megahz", "p,the mission,300.0");
  }

  @Test
  void thePageNamesTheObjectiveAndGivesAFormulasMargin() {
    assertThat(String.join("", lines(FILES, "report.html")))
        .contains("Most radio energy", "mean(leak(k)) &gt;= 1<");
  }

  @Test
  void aLegendSaysWhatASchemeWaives() throws Exception {
    List<Plan> plans = List.of(WidePlans.everything(), WidePlans.scheme());
    List<String> names = PlanNames.of(plans, List.of("a", "b"));
    Map<String, byte[]> shared =
        SharedFiles.of(
            List.of(
                NamedPlan.of(names.get(0), plans.get(0)), NamedPlan.of(names.get(1), plans.get(1))),
            FigureWriter.svg(),
            identity());

    assertThat(Svg.texts(shared.get("figures/trajectories.svg")))
        .contains("Optimised", "Elsewhere (pins waived)", "marks every 5 s");
    assertThat(lines(shared, "plans.csv").get(2))
        .contains("line 17: position == (0 m, 0 m) at start");
  }
}
