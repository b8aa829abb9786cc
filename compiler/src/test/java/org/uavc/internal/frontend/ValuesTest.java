package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.syntax.Syntax;

/** Units, arithmetic, names and params come to the right numbers. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "2 m, 2",
    "2 km, 2000",
    "1000 ft, 304.8",
    "2 s, 2",
    "200 ms, 0.2",
    "2 min, 120",
    "2 h, 7200",
    "2 m/s, 2",
    "72 km/h, 20",
    "3600 kn, 1852",
    "2 m/s^2, 2",
    "2 W, 2",
    "100 mW, 0.1",
    "2 kW, 2000",
    "-110 dBm, 1e-14",
    "-10 dBW, 0.1",
    "-60 dB, 1e-6",
    "2 J, 2",
    "2 kJ, 2e3",
    "2 MJ, 2e6",
    "2 Wh, 7200",
    "2 kg, 2",
    "500 g, 0.5",
    "2 Hz, 2",
    "2 kHz, 2e3",
    "2 MHz, 2e6",
    "2 GHz, 2e9",
    "2 bit, 2",
    "2 kbit, 2e3",
    "2 Mbit, 2e6",
    "2 Gbit, 2e9",
    "2 bps, 2",
    "2 kbps, 2e3",
    "2 Mbps, 2e6",
    "2 bps/Hz, 2",
    "2 m^2, 2",
    "2 kg/m^3, 2",
    "1.5km, 1500",
    ".5 m, 0.5",
    "1E+3m, 1000",
    "60 m / 2 s, 30",
    "60 m/2 s, 30",
    "1 + 2 * 3, 7",
    "(1 + 2) * 3, 9",
    "8 / 4 / 2, 1",
    "8 - 4 - 2, 2",
    "-(2 - 5), 3",
    "2 * -3, -6",
    "17 dBm + 3 dB, 0.1",
    "3 dB + 17 dBm, 0.1",
    "23 dBm -3 dB, 0.1",
    "-30 dB - 30 dB, 1e-6",
    "1 W - 10 dB, 0.1",
    "−110\u00a0dBm, 1e-14",
    "9.26e−4, 9.26e-4",
    "5 m/s², 5",
    "2 kg/m³, 2",
    "2 × 3 · 4, 24"
  })
  void valuesComeToSiUnits(String text, double expected) {
    Value value = Snippets.evaluator().value(Syntax.value(text, "v"));
    assertThat(((Value.Scalar) value).si()).isCloseTo(expected, withinPercentage(1e-12));
  }

  @Test
  void dimensionsCombine() {
    Mission mission =
        Snippets.load(
            """
            horizon { duration = 2 km / 72 km/h; slot = 1 / 2 Hz }
            constraints extra {
              energy(scout) <= 100 W * 1 min
              rate(clinic) >= 1.5 bps/Hz * 2 MHz
              rate(bridge) >= 100 Mbit / 2 MHz / end
            }""");
    assertThat(mission.slots()).isEqualTo(200);
    assertThat(mission.all(Constraint.MaxEnergy.class).get(0).limit()).isEqualTo(6000);
    assertThat(mission.all(Constraint.RateFloor.class))
        .extracting(Constraint.RateFloor::limit)
        .containsExactly(1.5, 0.5);
  }

  @Test
  void unitsAndKeywordsAreOrdinaryNames() {
    Mission mission =
        Snippets.load(
            """
            let m = 12 m; let s = 2 s; let slots = 3; param speed = m/s
            uav scout: glider { altitude = 300 m/slots }
            station at at (m, 2 * m); station start at at + (1 m, 0 m)
            constraints in { speed(scout) <= speed; position(scout) == start at start }""");
    assertThat(mission.uavs().get(0).altitude()).isEqualTo(100);
    assertThat(mission.uavs().get(0).topSpeed()).isEqualTo(6);
    Constraint.PositionPin pin = mission.all(Constraint.PositionPin.class).get(0);
    assertThat(pin.position()).isEqualTo(new Vec(13, 24));
    assertThat(pin.state()).isZero();
  }

  @Test
  void namesMayBeQuotedOrPasted() {
    Mission mission =
        Snippets.load(
            """
            mission “Relief ﬂight”
            station "a,\\"b\\"" at (0 m, 0 m) # a comment
            station ‘North gate’ /* another */ at (0 m,
                                                   1 m)
            station Église at (0 m, 2 m)
            station ﬁre2 at (0 m, 3 m)
            constraints extra
            {
              rate("North gate", "E\u0301glise") ≥ 1 bps/Hz
            }""");
    assertThat(mission.title()).isEqualTo("Relief ﬂight");
    assertThat(mission.stations())
        .extracting(Station::name)
        .startsWith("a,\"b\"", "North gate", "Église", "fire2");
    assertThat(mission.all(Constraint.RateFloor.class))
        .extracting(Constraint.RateFloor::station)
        .containsExactly(1, 2);
  }

  @Test
  void anOverrideReachesAllThatDependsOnIt() {
    String text =
        """
        uav swarm[size]: quad { altitude = ceiling }
        let ceiling = 2 * low
        param low = 40 m; param size = 2; param loud = 20 dBm
        constraints radio { power <= loud }""";
    Mission mission = Snippets.load(text, Map.of("low", "0.1km", "size", "3", "loud", "5 mW"));

    assertThat(mission.uavs()).extracting(Uav::name).startsWith("swarm1", "swarm2", "swarm3");
    assertThat(mission.uavs().get(2).altitude()).isEqualTo(200);
    assertThat(mission.uavs().get(2).maxPower()).isEqualTo(0.005);
    assertThat(mission.source().parameters()).containsEntry("low", "0.1km");
    assertThat(Snippets.load(text).source().parameters()).containsEntry("low", "40 m");
    assertThat(mission.source().digest()).isNotEqualTo(Snippets.load(text).source().digest());
  }

  @Test
  void theSolveBlockHoldsPlainNumbers() {
    Mission mission =
        Snippets.load("solve { method = paper; seed = -3; time_limit = 2 min; starts = 2 * 2 }");
    Map<String, String> values = new HashMap<>();
    mission.source().solve().forEach((key, setting) -> values.put(key, setting.value()));
    assertThat(values)
        .isEqualTo(Map.of("method", "paper", "seed", "-3", "time_limit", "120.0", "starts", "4"));
  }
}
