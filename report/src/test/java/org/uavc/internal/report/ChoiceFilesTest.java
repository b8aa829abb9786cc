package org.uavc.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The figures and tables of a plan with choices, states and events. */
class ChoiceFilesTest {
  private final Plan plan = SamplePlans.stored("choices");
  private final Map<String, byte[]> files = PlanFiles.of(plan, FigureWriter.svg(), identity());

  ChoiceFilesTest() throws IOException {}

  @Test
  void choicesPerSlotAreRowsOfBars() throws Exception {
    assertThat(texts("variable-serves")).contains("a", "<b>", "u", "v", "bar: serves is 1");
    assertThat(texts("variable-p")).contains("p", "height: p from 0 W to 0.4 W");
    assertThat(texts("show-near")).as("a shown indicator").contains("bar: near is 1");
  }

  @Test
  void choicesForTheMissionAreTiles() throws Exception {
    assertThat(texts("variable-copies")).contains("copies: 5").doesNotContain("Node");
    assertThat(texts("variable-uses")).containsSubsequence("1", "a", "<b>", "2", "a", "<b>");
    assertThat(lines("figures/variable-uses.csv"))
        .contains("uses,\"a, 1\",1.0", "uses,\"a, 2\",0.0");
  }

  @Test
  void theLegendOfDiscretePhasesHasThoseThatAreTaken() throws Exception {
    assertThat(texts("variable-shift-entries"))
        .filteredOn(text -> text.endsWith("°"))
        .containsExactly("0°", "90°");
  }

  @Test
  void aStateReachesTheMissionsEnd() throws Exception {
    assertThat(texts("state-served")).contains("served(a)", "served(<b>)", "served (s)");
    assertThat(lines("figures/state-served.csv")).last().asString().endsWith("16.0,12.0");
    assertThat(lines("shown.csv"))
        .startsWith("name,of,slot,time_s,value,unit,entry,imaginary,kind")
        .endsWith("served,<b>,8,16.0,12.0,s,,,state");
    assertThat(files).doesNotContainKey("figures/show-served.svg");
  }

  @Test
  void everyEventIsOnTheTimeLineAndThoseOfAUavAreOnTheMap() throws Exception {
    assertThat(texts("events")).containsSubsequence("photo", "bell", "visit(a)", "visit(<b>)");
    assertThat(texts("trajectories"))
        .contains("event", "photo", "visit(a)", "visit(<b>)")
        .doesNotContain("bell");
    assertThat(files).doesNotContainKey("figures/variable-visit.svg");
  }

  @Test
  void theTableOfEventsSaysWhereTheUavIsThen() {
    Vector3 at = plan.uavs().get(0).position().get(3);

    assertThat(lines("events.csv"))
        .startsWith("event,slot,time_s,uav,x_m,y_m,z_m")
        .contains("bell,2,4.0,,,,", "visit(a),3,6.0,u," + at.x() + "," + at.y() + "," + at.z());
  }

  private List<String> texts(String figure) throws Exception {
    return Svg.texts(files.get("figures/" + figure + ".svg"));
  }

  private List<String> lines(String name) {
    return new String(files.get(name), UTF_8).lines().toList();
  }
}
