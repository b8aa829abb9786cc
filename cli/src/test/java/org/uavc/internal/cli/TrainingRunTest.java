package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingRunTest {
  /** The launcher hides the run's output, so a broken mission would only make starts slower. */
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    assertThat(TrainingRun.run(folder)).hasSize(14).containsOnly(ExitCode.OK);
  }
}
