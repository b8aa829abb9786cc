package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFilesTest {
  @TempDir Path folder;

  @Test
  void anEmptiedOrMissingFileGetsLongerToComeBackThanAWrittenOne() throws IOException {
    Path file = Missions.tiny(folder);
    WatchedFiles written = new WatchedFiles(List.of(file));
    WatchedFiles emptied = new WatchedFiles(List.of(file));
    WatchedFiles removed = new WatchedFiles(List.of(file));

    Files.writeString(file, "new");
    assertThat(polls(written)).isEqualTo(1);
    Files.writeString(file, "");
    assertThat(polls(emptied)).isGreaterThan(10);
    Files.delete(file);
    assertThat(polls(removed)).isGreaterThan(10);
  }

  @Test
  void aFileThatWasMissingAllAlongDelaysNothing() throws IOException {
    Path file = Missions.tiny(folder);
    WatchedFiles watched = new WatchedFiles(List.of(file, folder.resolve("later.csv")));

    Files.writeString(file, "new");

    assertThat(polls(watched)).isEqualTo(1);
  }

  @Test
  void aChangeThatDroppedASolveIsNotForgottenWhenItIsUndone() throws IOException {
    Path file = Missions.tiny(folder);
    WatchedFiles watched = new WatchedFiles(List.of(file));
    assertThat(watched.changed()).isFalse();

    Path aside = Files.move(file, folder.resolve("aside"));
    assertThat(watched.changed()).isTrue();
    Files.move(aside, file);

    assertThat(watched.changed()).isTrue();
  }

  private static int polls(WatchedFiles watched) {
    AtomicInteger count = new AtomicInteger();
    watched.awaitSave(() -> count.incrementAndGet() > 1000);
    return count.get();
  }
}
