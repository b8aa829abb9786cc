package org.uavc.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.internal.mission.Transmission;

class TransmissionsTest {
  private static final LinkPattern ALONE = LinkPattern.SILENT.with(0, 2, 0.1);

  private static final Schedule SCHEDULE =
      new Schedule(
          List.of(
              List.of(),
              List.of(
                  new Schedule.Share(ALONE, 0.25),
                  new Schedule.Share(ALONE.with(1, 0, 0.05), 0.5),
                  new Schedule.Share(ALONE.with(0, 1, 0.1), 0.125))));

  @Test
  void aLinkThatStaysOnIsOneTransmission() {
    assertThat(SCHEDULE.transmissions())
        .containsExactly(
            new Transmission(1, 0, 0.75, 0, 2, 0.1),
            new Transmission(1, 0.25, 0.5, 1, 0, 0.05),
            new Transmission(1, 0.75, 0.125, 0, 1, 0.1));
  }

  @Test
  void transmissionsGiveTheirScheduleBack() {
    assertThat(Schedule.of(SCHEDULE.transmissions(), 2))
        .usingRecursiveComparison()
        .isEqualTo(SCHEDULE);
  }
}
