package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.api.Progress;

class ProgressDisplayTest {
  @ParameterizedTest
  @CsvSource({
    "repair, 0.25, '', violation 0.250",
    "repair, 0, '', feasible",
    "relaxed, 1.5, bps/Hz, claims 1.5 bps/Hz",
    "relaxed, 1.5, '', claims 1.5",
    "polish, 0, '', claims 0"
  })
  void onlyARepairShowsAViolation(String phase, double value, String unit, String shown) {
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new StringWriter(), err, false, false, Map.of());

    new ProgressDisplay(terminal).accept(new Progress(1, 8, phase, 3, value, unit, 0.5));

    assertThat(err.toString().strip()).endsWith(shown);
  }
}
