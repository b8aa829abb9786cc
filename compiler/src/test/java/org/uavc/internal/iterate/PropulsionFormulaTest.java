package org.uavc.internal.iterate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

class PropulsionFormulaTest {
  @ParameterizedTest
  @ValueSource(strings = {"glider", "quad"})
  void itIsThePowerThatAPlanIsChargedInAWindAndATurn(String airframe) {
    String text =
        """
        import "parts/airframes.uav"
        horizon { duration = 8 s; slot = 1 s }
        wind (3 m/s, -2 m/s)
        uav u: %s { altitude = 100 m }
        constraints all { 1 m/s <= speed <= 50 m/s }
        minimize mean(propulsion(u))
        """;
    Mission mission =
        MissionLoader.parse(text.formatted(airframe), "m.uav", Path.of("../examples"), Map.of());
    Iterate at =
        new Model(mission)
            .flying(List.of(Spline.along(time -> new Vec(time * time, 4 * time), 8, 1)));

    assertThat(at.formulas().inSlots(PropulsionFormula.of(mission, 0)))
        .containsExactly(at.values(mission.objective().formula().argument(0)), within(1e-9));
  }
}
