package org.uavc.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;

class FactorsTest {
  @ParameterizedTest
  @CsvSource({"z * ln(1 + x) + y^2, x z", "exp(x + y) + z, x y", "time / 1 s * (x + y) - z^2, ''"})
  void declarationsAreFactorsIfTheyMeetInACurvedTerm(String term, String factors) {
    Model model =
        new Model(
            Scenes.mission(
                """
        horizon { duration = 4 s; slot = 1 s }
        uav u { altitude = 100 m }
        variable x per slot in 0 .. 1
        variable y per slot in 0 .. 1
        variable z per slot in 0 .. 1
        constraints all { speed <= 1 m/s; mean(x + y + z) <= 1 }
        maximize mean(%s)
        """
                    .formatted(term)));

    assertThat(String.join(" ", Factors.of(model))).isEqualTo(factors);
  }
}
