package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.NoPlanException;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.verify.Samples;
import org.uavc.internal.verify.TownSamples;

class BuildingProofsTest {
  private static final String TOWN =
      """
      uav a: heavy { altitude = 20 m .. 60 m }
      station west at (-300 m, 0 m)
      building hut = prism(circle((500 m, 0 m), 10 m), 40 m)
      building hall = prism(rectangle((100 m, 0 m), (140 m, 40 m)), 58 m) { clearance = 5 m }
      buildings from "heights.csv" { cell = 10 m }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeRaster() throws IOException {
    Files.writeString(folder.resolve("heights.csv"), "90,90,0\n90,90,0\n0,0,0\n");
  }

  private Mission mission(String rules) {
    return TownSamples.mission(folder, TownSamples.SHADOWED, TOWN, rules);
  }

  /** Columns: the rules, the building's line, and part of the message. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          position(a) == (120 m, 20 m) at start | building hall | no higher than 60 m, but that is at least 3 m inside the clearance of 5 m around hall
          position(a) == (96 m, 20 m) during 2 s .. 4 s | building hall | at least 1 m inside
          position(a) == (500 m, 0 m, 39 m) at end | building hut | at least 1 m inside hut
          position(a) == (500 m, 0 m) at 5 s; altitude(a) <= 30 m | building hut | at least 10 m inside hut
          distance(a, (120 m, 20 m)) <= 1 m at end | building hall | at least 2 m inside
          position(a) == (10 m, 10 m) at start | buildings from | at least 10 m inside the raster's cell (1, 1)
          """)
  void quotesThePinAndItsBuilding(String rules, String building, String message) {
    List<String> lines = new ArrayList<>(List.of(rules.split("; ", -1)));
    lines.add(1, TOWN.lines().filter(it -> it.startsWith(building)).findFirst().orElseThrow());
    assertThatThrownBy(() -> Proofs.refuseImpossible(mission(rules)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            refusal -> {
              assertThat(refusal.diagnostics().get(0).message()).contains(message);
              assertThat(refusal.diagnostics())
                  .extracting(it -> it.span().lineText())
                  .containsExactlyElementsOf(lines);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "position(a) == (500 m, 0 m) at start",
        "position(a) == (500 m, 0 m, 40 m) at start",
        "position(a) == (95.001 m, 20 m) at start",
        "position(a) == (20 m, 10 m) at start",
        "distance(a, (120 m, 20 m)) <= 25 m"
      })
  void letsPassWhatCanJustBeFlown(String rules) {
    assertThat(Proofs.isImpossible(mission(rules))).isFalse();
  }

  @Test
  void provesNothingWhereTheTownIsWaived() {
    Mission mission = mission("position(a) == (120 m, 20 m) at start");
    List<Constraint> others =
        mission.constraints().stream()
            .filter(it -> !(it instanceof Constraint.ClearOfBuildings))
            .toList();
    assertThat(Proofs.isImpossible(mission.with(others))).isFalse();
  }

  /** Columns: the channel's fields, and the best SNR at 100 m. */
  @ParameterizedTest
  @CsvSource({
    "exponent = 2; blocked_exponent = 3, 1000",
    "exponent = 3; blocked_exponent = 2; blocked_loss = 10 dB, 100"
  })
  void theBoundTakesTheStrongerOfTheTwoLaws(String fields, double snr) {
    Mission mission =
        TownSamples.mission(
            folder,
            "path_loss { gain_at_1m = -60 dB; " + fields,
            "uav a: heavy { altitude = 100 m }\nstation west at (0 m, 0 m)\n" + TownSamples.WALL,
            "");
    assertThat(Bounds.of(mission).orElseThrow())
        .isCloseTo(Math.log1p(snr) / Math.log(2), within(1e-9));
  }

  /** In the open, these two links together would be bounded by what one carries alone. */
  @Test
  void theBoundAllowsForAWallBetweenTwoLinks() {
    Mission mission =
        TownSamples.mission(
            Samples.PAIR.replace("quad", "heavy").replace("400 m", "200 m") + TownSamples.WALL, "");
    double reached =
        Samples.check(
                mission,
                List.of(
                    Samples.cruise(mission, Vec.ZERO, Vec.ZERO, 0),
                    Samples.cruise(mission, new Vec(200, 0), Vec.ZERO, 1)))
            .objective();
    assertThat(reached).isBetween(16.0, Bounds.of(mission).orElseThrow());
  }
}
