package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.units.Dimension;

/** Buildings, lines of sight, and the channels that read them. */
class TownBuilderTest {
  private static final String HALL =
      "building hall = prism(rectangle((0 m, 0 m), (50 m, 40 m)), 20 m) { clearance = 5 m }\n";
  private static final String CHANNEL =
      "channel path_loss { gain_at_1m = -40 dB; exponent = 2.2; blocked_loss = 10 dB; noise = -95 dBm }\n";

  @Test
  void everyUavKeepsClearUnderEverySet() {
    Mission mission =
        Snippets.load(
            HALL
                + CHANNEL
                + """
        constraints slow { 3 m/s <= speed <= 9 m/s; power <= 1 W }
        scheme "Slow" subject to slow
        maximize min(rate) subject to flight""");

    assertThat(mission.town().buildings())
        .extracting(Building::name, Building::height, Building::clearance)
        .containsExactly(tuple("hall", 20.0, 5.0));
    for (Mission each : List.of(mission, mission.under(mission.schemes().get(0)))) {
      assertThat(each.all(Constraint.ClearOfBuildings.class))
          .extracting(Constraint.ClearOfBuildings::uav)
          .containsExactly(0, 1, 2, 3);
    }
  }

  @Test
  void aBlockedLinkHasItsOwnPowerLaw() {
    Propagation model = Snippets.load(HALL + CHANNEL).channel().propagation();
    var blocked = (Propagation.PowerLaw) model.given(false);

    assertThat(model.given(true)).isEqualTo(new Propagation.PowerLaw(1e-4, 2.2));
    assertThat(blocked.gain()).isCloseTo(1e-5, within(1e-18));
    assertThat(blocked.exponent()).isEqualTo(2.2);
  }

  @Test
  void withoutBuildingsEverythingIsInSight() {
    Analysis analysis =
        Snippets.analyse(
            CHANNEL
                + """
        buildings random in field { built_share = 0.3; per_km2 = 0; height_scale = 50 m }
        let seen = line_of_sight(scout, clinic)""");
    Mission mission = analysis.mission().orElseThrow();

    assertThat(analysis.value("seen")).contains(Value.Scalar.of(1, Dimension.NONE));
    assertThat(mission.channel().propagation()).isEqualTo(new Propagation.PowerLaw(1e-4, 2.2));
    assertThat(mission.all(Constraint.ClearOfBuildings.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"clinic", "relay", "(5 m, 90 m)"})
  void bothDirectionsAndTheGainShareOneLineOfSight(String end) {
    Mission mission =
        Snippets.load(
            HALL
                + CHANNEL
                + "maximize mean(line_of_sight(scout, #) + line_of_sight(#, scout) + gain(scout, #))"
                    .replace("#", end));
    List<Formula> terms = Formula.inOrder(mission.roots());

    assertThat(terms)
        .filteredOn(it -> it.operation() instanceof Operation.Gain)
        .singleElement()
        .extracting(gain -> List.of(gain.arguments().get(3)))
        .isEqualTo(terms.stream().filter(it -> it.operation() instanceof Operation.Sight).toList());
  }

  @Test
  void aFormulaChannelHasTwoStatesOnlyIfItReadsTheSightAmongBuildings() {
    String channel = "channel formula { gain = 0.001 + 0.002 * line_of_sight; noise = -95 dBm }\n";
    Propagation model = Snippets.load(HALL + channel).channel().propagation();

    assertThat(((Propagation.Custom) model.given(true)).gain().constant()).isEqualTo(0.003);
    assertThat(((Propagation.Custom) model.given(false)).gain().constant()).isEqualTo(0.001);
    assertThat(Snippets.load(channel).channel().readsSight()).isFalse();
    assertThat(Snippets.load(HALL + channel + "let line_of_sight = 1").channel().readsSight())
        .isFalse();
  }

  @Test
  void aRandomTownDrawsForEveryCellAndThenLeavesSomeOut() {
    // Of 3 x 2 cells of 100 m, the last column leaves the zone, and the second cell holds a node.
    Mission mission =
        Snippets.load(
            CHANNEL
                + """
        param seed = 1
        site ann at (1150 m * noise / noise, 2050 m)
        buildings random in rectangle((1 km, 2 km), (1260 m, 2200 m)) {
          built_share = 0.25; per_km2 = 100; height_scale = 50 m; seed = seed
        }""",
            Map.of("seed", "2"));
    DoubleSupplier uniform = Draws.stream(2, "buildings");
    double[] heights =
        DoubleStream.generate(uniform)
            .limit(6)
            .map(u -> 50 * Math.sqrt(-2 * Math.log(1 - u)))
            .toArray();

    List<Building> buildings = mission.town().buildings();
    assertThat(buildings.stream().mapToDouble(Building::height).toArray())
        .containsExactly(new double[] {heights[0], heights[3], heights[4]}, within(1e-9));
    assertThat(((Zone.Polygon) buildings.get(2).footprint()).corners())
        .containsExactly(
            new Vec(1125, 2125), new Vec(1175, 2125), new Vec(1175, 2175), new Vec(1125, 2175));
  }

  @Test
  void aRastersFirstIndexRunsEast() {
    Mission mission =
        Snippets.load(CHANNEL + "buildings from \"roofs.csv\" { cell = 10 m; clearance = 2 m }");

    assertThat(mission.town().rasters())
        .extracting(
            HeightMap::columns,
            HeightMap::rows,
            it -> it.height(1, 2),
            HeightMap::cell,
            HeightMap::clearance)
        .containsExactly(tuple(2, 3, 30.0, 10.0, 2.0));
    assertThat(mission.source().files()).anyMatch(file -> file.endsWith("roofs.csv"));
  }

  @Test
  void footprintsLineUpWithGeographicPlacesAndGiveTheOrigin() {
    String file = CHANNEL + "buildings from \"blocks.geojson\" { height = \"roof\" }\n";
    Mission mission = Snippets.load(file + "site corner at geo(47.4, 8.5)");

    assertThat(((Zone.Polygon) mission.town().buildings().get(0).footprint()).corners())
        .contains(mission.sites().get(0).track().at(0).horizontal());
    assertThat(Snippets.load(file).origin())
        .satisfies(
            origin -> {
              assertThat(origin.latitude()).isCloseTo(47.40025, within(1e-9));
              assertThat(origin.longitude()).isCloseTo(8.50175, within(1e-9));
            });
  }

  @Test
  void aNodeOnARoofOrAtAWallIsOutdoors() {
    Mission mission =
        Snippets.load(
            HALL
                + CHANNEL
                + """
        buildings from "roofs.csv" { cell = 100 m }
        site mast at (10 m, 10 m, 20 m); site door at (50 m, 10 m)
        site aerial at (150 m, 250 m, 30 m); site porch at (100 m, 150 m)""");

    assertThat(mission.source().warnings()).isEmpty();
  }
}
