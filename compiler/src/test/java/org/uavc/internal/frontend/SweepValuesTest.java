package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.DiagnosticException;

class SweepValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10kJ, 20kJ             | 10kJ;20kJ
          1..3,7                 | 1;2;3;7
          3..1                   | 3;2;1
          1km..3km               | 1 km;2 km;3 km
          10..30kJ:10            | 10 kJ;20 kJ;30 kJ
          10kJ..0.035MJ:10000J   | 10 kJ;20 kJ;30 kJ
          0.1..0.3 step 0.1      | 0.1;0.2;0.3
          -10dBm..10dBm step 10dB | -10 dBm;0 dBm;10 dBm
          1min..2min:30s         | 1 min;1.5 min;2 min
          (0m,0m),(5m,1m)        | (0m,0m);(5m,1m)
          joint,paper            | joint;paper
          """)
  void aRangeStepsInTheUnitInWhichItIsWritten(String text, String values) {
    assertThat(String.join(";", SweepValues.list(text, "--vary"))).isEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1..5:0", "1..1e9", "1mW..20dBm", "1m..5s", "a..b", "1..", "1,,2", "1..1e999"})
  void wrongListsNameTheFlag(String text) {
    assertThatThrownBy(() -> SweepValues.list(text, "--vary"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageStartingWith("--vary");
  }

  @Test
  void anAxisIsInTheFirstUnit() {
    assertThat(SweepValues.axis(List.of("10kJ", "0.5MJ")))
        .contains(new SweepValues.Axis("kJ", List.of(10.0, 500.0)));
    assertThat(SweepValues.axis(List.of("10dBm", "1W")))
        .contains(new SweepValues.Axis("dBm", List.of(10.0, 30.0)));
    assertThat(SweepValues.axis(List.of("1m", "1s"))).isEmpty();
    assertThat(SweepValues.axis(List.of("(0m,0m)"))).isEmpty();
  }
}
