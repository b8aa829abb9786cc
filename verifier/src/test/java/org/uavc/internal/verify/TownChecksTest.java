package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

class TownChecksTest {
  private static final String ALONE =
      "uav a: heavy { altitude = 100 m }\nstation west at (0 m, 0 m)\n";
  private static final String WALLED =
      ALONE + "building hut = prism(circle((0 m, 900 m), 5 m), 5 m)\n" + TownSamples.WALL;

  @TempDir Path folder;

  private static Decisions flight(Mission mission, double east, double speed) {
    return Samples.decisions(
        mission, List.of(Samples.cruise(mission, new Vec(east, 0), new Vec(speed, 0), 0)));
  }

  private static double capacity(double sinr) {
    return Math.log1p(sinr) / Math.log(2);
  }

  @Test
  void refusesAFlightThroughAThinWallBetweenTwoStates() {
    Mission mission = TownSamples.mission(WALLED, "");
    assertThat(Verifier.check(mission, flight(mission, 0, 20)).faults())
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.message()).isEqualTo("a is 0.1 m inside wall at 5.205 s");
              assertThat(fault.span().lineText()).isEqualTo(TownSamples.WALL);
            });
  }

  @Test
  void theMarginNamesTheNearestBuilding() {
    Mission mission = TownSamples.mission(WALLED + " { clearance = 3 m }", "");
    Verdict verdict = Verifier.check(mission, flight(mission, 0, 10));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.margins())
        .filteredOn(it -> it.relation().equals("outside"))
        .singleElement()
        .satisfies(
            margin -> {
              assertThat(margin.subjects()).containsExactly("a", "wall");
              assertThat(margin.slack()).isCloseTo(1, within(1e-9));
            });
  }

  /** The states at 5 s and 6 s are at 125 m, and between them the flight sags. */
  @ParameterizedTest
  @CsvSource({"0.0009, true", "0.0011, false"})
  void theClearanceOverARoofHoldsBetweenTheStates(double sag, boolean holds) {
    Mission mission =
        TownSamples.mission(
            WALLED.replace("= 100 m", "= 50 m .. 200 m") + " { clearance = 5 m }", "");
    Trajectory path =
        Samples.path(
            10,
            1,
            new Vec3(-6, 0, 125 + 120 * sag),
            new Vec3(20, 0, -44 * sag),
            n -> new Vec3(0, 0, 8 * sag));
    assertThat(
            Verifier.check(mission, new Decisions(1, List.of(path), List.of(), List.of())).faults())
        .extracting(Diagnostic::message)
        .isEqualTo(
            holds
                ? List.of()
                : List.of("a is 0.0011 m inside the clearance of 5 m around wall at 5.5 s"));
  }

  @Test
  void aSchemesPathThroughABuildingIsWaivedLikeAZone() {
    Mission mission = TownSamples.mission(WALLED, "");
    Decisions through = flight(mission, 0, 20);
    Constraint town = mission.all(Constraint.ClearOfBuildings.class).get(0);
    assertThat(Verifier.brokenByPaths(mission, 1, through.trajectories())).containsExactly(town);
    Verdict verdict = Verifier.check(new Replay(mission, through), Set.of(town.span()));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.waived()).containsExactly(town.span());
  }

  @Test
  void refusesARateThatIgnoresAShadow() {
    Mission mission = TownSamples.mission(WALLED, "rate >= 7 bps/Hz");
    assertThat(Verifier.check(mission, flight(mission, -200, 0)).objective())
        .isCloseTo(capacity(200), within(1e-9));
    Verdict shadowed = Verifier.check(mission, flight(mission, 200, 0));
    assertThat(shadowed.objective()).isCloseTo(capacity(2), within(1e-9));
    assertThat(shadowed.faults()).extracting(Diagnostic::code).containsExactly("broken-rate");
  }

  @Test
  void aWallAlsoShutsOutInterference() {
    Mission mission =
        TownSamples.mission(Samples.PAIR.replace("quad", "heavy") + TownSamples.WALL, "");
    Verdict verdict =
        Samples.check(
            mission,
            List.of(
                Samples.cruise(mission, Vec.ZERO, Vec.ZERO, 0),
                Samples.cruise(mission, new Vec(400, 0), Vec.ZERO, 1)));
    assertThat(verdict.objective()).isCloseTo(2 * capacity(1000 / (1 + 10.0 / 17)), within(1e-9));
  }

  /** The UAV hovers 200 m west of the station, or as far east and behind the wall. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line_of_sight(a, west) == 1 | -200 | true
          line_of_sight(a, west) == 1 | 200  | false
          line_of_sight(a, west) == 0 | 200  | true
          gain(a, west) == 2e-11 | -200 | true
          gain(a, west) == 2e-13 | 200  | true
          gain(a, west) >= 1e-12 | 200  | false
          """)
  void formulasReadTheLineOfSight(String rule, double east, boolean holds) {
    for (String channel :
        List.of(
            TownSamples.SHADOWED,
            "formula { gain = (1e-8 + 0.99e-6 * line_of_sight) * (range / 1 m)^-2")) {
      Mission mission = TownSamples.mission(folder, channel, WALLED, rule);
      assertThat(Verifier.check(mission, flight(mission, east, 0)).holds()).isEqualTo(holds);
    }
  }

  @Test
  void aChannelMayReadATable() throws IOException {
    Files.writeString(folder.resolve("loss.csv"), "range (m),gain\n0,3e-10\n50,2e-10\n250,0\n");
    Mission mission =
        TownSamples.mission(
            folder,
            "formula { gain = measured(range)",
            ALONE + "table measured from \"loss.csv\"",
            "measured(east(a) + 25 m) == 2.5e-10");
    Verdict verdict = Verifier.check(mission, flight(mission, 0, 0));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.objective()).isCloseTo(capacity(1500), within(1e-9));
  }

  @Test
  void aTownOrATableNeedsVersionTwo() throws IOException {
    Files.writeString(folder.resolve("curve.csv"), "east (m),value\n0,0\n50,1\n");
    String plain = "free_space { gain_at_1m = -60 dB";
    String table = ALONE + "table curve from \"curve.csv\"\nlet seen = curve(east(a))\nshow seen";
    assertThat(PlanVersion.of(TownSamples.mission(folder, plain, ALONE, ""))).isEqualTo(1);
    assertThat(PlanVersion.of(TownSamples.mission(folder, plain, table, ""))).isEqualTo(2);
    Mission town = TownSamples.mission(folder, plain + "; blocked_loss = 0 dB", WALLED, "");
    assertThat(PlanVersion.of(town.with(List.of()))).isEqualTo(2);
  }
}
