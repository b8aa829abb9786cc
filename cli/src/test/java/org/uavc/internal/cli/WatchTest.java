package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code compile-and-solve --watch}, with its two streams as one transcript. */
@Timeout(120)
class WatchTest {
  private static final String WAITING = "Ctrl-C ends it.";

  private final StringWriter transcript = new StringWriter();
  private final Interruption interruption = new Interruption();
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private int heard;

  @TempDir Path folder;
  private Path mission;
  private Path output;

  @BeforeEach
  void writeAMission() throws IOException {
    mission = Missions.write(folder, titled("First"));
    output = folder.resolve("out");
  }

  @AfterEach
  void ctrlCEndsItWith130() {
    interruption.request();
    assertThat(exitCode.join()).isEqualTo(130);
  }

  @Test
  void aSaveGivesTheSummaryTheReportAndThePlanOfAFreshRun() throws Exception {
    watch();
    assertThat(until(WAITING)).contains("First", "Verified plan", "Wrote");

    Files.writeString(mission, titled("Second").replace("400 m", "250 m"));

    assertThat(until(WAITING)).contains("Second", "Verified plan", "Wrote");
    assertThat(output.resolve("report.html")).content().contains("Second");
    Path fresh = folder.resolve("fresh");
    Cli.run("compile-and-solve", mission, "-o", fresh);
    assertThat(flights(output)).isEqualTo(flights(fresh));
  }

  @Test
  void anErrorOrAnImpossibleMissionLeavesTheLastResults() throws Exception {
    watch();
    until(WAITING);
    Map<String, String> before = Missions.contents(output);

    Files.writeString(mission, titled("Wrong").replace("40 m/s", "40 m"));
    assertThat(until(WAITING)).contains("error:", "40 m");
    Files.writeString(mission, titled("Impossible").replace("5 kJ", "1 J"));
    assertThat(until(WAITING)).contains("no feasible plan", "is left as it was");
    assertThat(Missions.contents(output)).isEqualTo(before);

    Files.writeString(mission, titled("Mended"));
    assertThat(until(WAITING)).contains("Mended", "Verified plan");
  }

  @Test
  void itFollowsAFileThatIsRenamedOverOrRemovedAndWrittenAgain() throws Exception {
    watch();
    until(WAITING);

    Path draft = Files.writeString(folder.resolve("draft"), titled("Other"));
    Files.setLastModifiedTime(draft, Files.getLastModifiedTime(mission));
    Files.move(draft, mission, StandardCopyOption.ATOMIC_MOVE);
    assertThat(until(WAITING)).contains("Other");

    Files.delete(mission);
    assertThat(until(WAITING)).contains("there is no file");
    Files.writeString(mission, titled("Back again"));
    assertThat(until(WAITING)).contains("Back again", "Verified plan");
  }

  @Test
  void itFollowsAnImportThatDoesNotExistYetAndTheFileThatThisReads() throws Exception {
    Files.writeString(mission, titled("First") + "import \"parts/more.uav\"\n");
    watch();
    assertThat(until(WAITING)).contains("there is no file");

    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("sites.csv"), "name,x,y\nwell,10,20\n");
    Files.writeString(parts.resolve("more.uav"), "stations from \"sites.csv\"\n");
    assertThat(until(WAITING)).contains("well", "and 2 other files");

    Files.writeString(parts.resolve("sites.csv"), "name,x,y\nmarket,10,20\n");
    assertThat(until(WAITING)).contains("market").doesNotContain("well");
  }

  @Test
  void aSaveDuringASolveDropsItUnseenAndUnsaved() throws Exception {
    Files.writeString(mission, endless());
    watch();
    until("iteration");

    Files.writeString(mission, "mission");
    assertThat(until(WAITING)).contains("error:").doesNotContain("Verified plan");
    assertThat(output).doesNotExist();

    Files.writeString(mission, titled("Quick"));
    assertThat(until(WAITING)).contains("Quick").doesNotContain("Endless", "interrupted");
  }

  @Test
  void ctrlCDuringASolveSavesNothing() throws Exception {
    Files.writeString(mission, endless());
    watch();
    until("iteration");

    interruption.request();
    exitCode.join();
    assertThat(output).doesNotExist();
  }

  @Test
  void theStartIsWatchedButItsOwnOutputIsNoSave() throws Exception {
    Cli.run("compile-and-solve", mission, "-o", output);
    Path start = output.resolve("plan.json");
    watch("--start-from", start.toString());
    until(WAITING);

    // A loop would have said more by then. A slow machine can only hide one.
    Thread.sleep(WatchedFiles.POLL.multipliedBy(50).toMillis());
    assertThat(transcript.toString().substring(heard)).isBlank();

    Files.writeString(start, "{");
    assertThat(until(WAITING)).contains("plan.json", "error:");
  }

  private static String titled(String title) {
    return Missions.TINY.replace("Tiny", title);
  }

  private static String endless() {
    return titled("Endless").replace("slot = 1 s", "slot = 0.05 s") + "solve { starts = 500 }\n";
  }

  private void watch(String... flags) {
    Terminal terminal = new Terminal(transcript, transcript, false, false, Map.of());
    String[] words =
        Stream.concat(
                Stream.of("compile-and-solve", mission.toString(), "--watch", "--output=" + output),
                Stream.of(flags))
            .toArray(String[]::new);
    Daemons.start(
        "watch",
        () -> exitCode.complete(new RootCommand(terminal, interruption, Instant.now()).run(words)));
  }

  /** Returns what is printed from the last call up to some words. */
  private String until(String words) throws InterruptedException {
    while (transcript.getBuffer().indexOf(words, heard) < 0) {
      assertThat(exitCode).as(transcript::toString).isNotDone();
      Thread.sleep(5);
    }
    int from = heard;
    heard = transcript.getBuffer().indexOf(words, from) + words.length();
    return transcript.getBuffer().substring(from, heard);
  }

  private static JsonNode flights(Path results) throws IOException {
    return requireNonNull(
        new ObjectMapper().readTree(results.resolve("plan.json").toFile()).get("uavs"));
  }
}
