package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.json.PlanJson;
import org.uavc.plan.Plan;

/** Real processes, started through the packaged launcher, over a folder with an earlier result. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class NothingLostTest {
  private static final String SOLVE = "./uavc compile-and-solve tiny.uav -o out --set time=14s";
  private static final String ENDLESS = SOLVE + " --starts 9000 --threads 1";

  @TempDir Path folder;
  private final List<Process> processes = new ArrayList<>();
  private Path out;
  private Map<String, String> earlier;

  @BeforeEach
  void installAndSolveOnce() throws IOException {
    Path home = Files.createDirectories(folder.resolve("my tools/lib")).getParent();
    Path launcher = Files.createDirectory(home.resolve("bin")).resolve("uavc");
    Files.copy(Path.of("src/main/dist/bin/uavc"), launcher);
    Files.copy(Path.of("src/main/dist/bin/jvm.options"), launcher.resolveSibling("jvm.options"));
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.createSymbolicLink(folder.resolve("uavc"), folder.relativize(launcher));
    out = folder.resolve("out");
    assertThat(Cli.run("compile-and-solve", Missions.tiny(folder), "-o", out, "--starts", 1).code())
        .isZero();
    earlier = Missions.contents(out);
  }

  @AfterEach
  void endProcesses() {
    processes.forEach(Process::destroyForcibly);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalDuringTheSearchWritesTheBestPlanSoFar(String signal) throws Exception {
    // A test run in the background inherits an ignored SIGINT.
    Process process = start("exec env --default-signal=INT " + ENDLESS);
    awaitLine(process, "start 3/");
    assertThat(run("kill -" + signal + " " + process.pid()).code()).isZero();

    Cli ended = finish(process);

    assertThat(ended.code()).as(ended.err()).isZero();
    assertThat(ended.out()).contains("interrupted");
    assertThat(verifiedPlan().status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(verifiedPlan().slots()).isEqualTo(14);
  }

  @Test
  void aTimeLimitWritesTheBestPlanSoFar() throws Exception {
    Cli ended =
        Cli.run(
            "compile-and-solve",
            folder.resolve("tiny.uav"),
            "-o",
            out,
            "--starts",
            9000,
            "--time-limit",
            "1s");

    assertThat(ended.code()).as(ended.err()).isZero();
    assertThat(verifiedPlan().status()).isEqualTo(Plan.Status.TIME_LIMIT);
  }

  @Test
  void aKillDuringTheSearchLeavesTheOldResult() throws Exception {
    Process process = start("exec " + ENDLESS);
    awaitLine(process, "start");
    process.destroyForcibly().waitFor();

    assertThat(Missions.contents(out)).isEqualTo(earlier);
  }

  @ParameterizedTest
  @ValueSource(strings = {".uavc/staging/0", ".uavc/staging/9", "INCOMPLETE.txt"})
  void aKillWhileWritingLeavesWholeFilesOfOneRunOrSaysOtherwise(String moment) throws Exception {
    Process process = start("exec " + SOLVE + " --starts 1 --quiet");
    while (process.isAlive() && !Files.exists(out.resolve(moment))) {
      Thread.sleep(Files.exists(out.resolve(".uavc/staging")) ? 0 : 1);
    }
    process.destroyForcibly().waitFor();

    Map<String, String> left = Missions.contents(out);
    if (!left.containsKey("INCOMPLETE.txt")) {
      boolean isNew = verifiedPlan().slots() == 14;
      assertThat(left.keySet()).isEqualTo(earlier.keySet());
      for (String name : List.of("report.html", "trajectory.csv", "figures/speed.svg")) {
        assertThat(left.get(name).equals(earlier.get(name))).as(name).isEqualTo(!isNew);
      }
    }
    assertThat(verifiedPlan().slots()).isIn(12, 14);
  }

  @Test
  void aWriteThatFailsMidwayLeavesTheOldResultAndRescuesThePlan() throws Exception {
    // Like a full disk, a limit on file size lets the small files through and cuts the report.
    long blocks =
        (Files.size(out.resolve("plan.json")) + Files.size(out.resolve("report.html"))) / 2 / 512;
    Cli failed =
        run(
            "ulimit -f "
                + blocks
                + "; JAVA_OPTS=\"$JAVA_OPTS -Djava.io.tmpdir=.\" "
                + SOLVE
                + " --starts 1 -q");

    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err()).contains("cannot write out: file too large").doesNotContain("\tat ");
    assertThat(Missions.contents(out)).isEqualTo(earlier);
    Path rescued = folder.resolve(failed.err().replaceFirst("(?s).*saved as (\\S+).*", "$1"));
    assertThat(Cli.run("verify", folder.resolve("tiny.uav"), rescued).code()).isZero();
  }

  @Test
  void aReadOnlyFolderIsRefusedBeforeTheSearch() throws Exception {
    // Root writes anywhere, unless it gives that power up.
    String humble =
        Files.getAttribute(out, "unix:uid").equals(0)
            ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override "
            : "";
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("r-xr-xr-x"));
    assumeTrue(run(humble + "sh -c 'test ! -w out'").code() == 0, "no folder is read-only here");

    Cli refused = run(humble + ENDLESS);

    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err())
        .contains("cannot write out: permission denied")
        .doesNotContain("start 1");
    assertThat(Missions.contents(out)).isEqualTo(earlier);
  }

  @Test
  void aProductOfThousandsOfFactorsIsSolved() throws Exception {
    Missions.write(
        folder,
        Missions.TINY.replace("min(rate)", "v" + " * v".repeat(2999)) + "variable v in 0 .. 1\n");

    Cli ended = run(SOLVE + " --starts 1 -q");

    assertThat(ended.code()).as(ended.err()).isZero();
    assertThat(ended.out()).doesNotContain("StackOverflow");
  }

  @Test
  void aHeapThatIsExhaustedBeforeAnyPlanGetsAMessage() throws Exception {
    Cli failed =
        run(
            "JAVA_OPTS=\"$JAVA_OPTS -Xmx16m\" "
                + SOLVE
                + " --set time=20000s --set budget=90MJ -q");

    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err()).contains("out of memory", "-Xmx").doesNotContain("\tat ", "Exception");
    assertThat(Missions.contents(out)).isEqualTo(earlier);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "tr"})
  void noLocaleChangesTheResultOrTheNames(String language) throws Exception {
    // The name is spelt in octal, since this JVM may itself run in the C locale.
    Cli foreign =
        run(
            "name=$(printf '\\303\\211t\\303\\251'); cp tiny.uav $name.uav; export LANG=C LC_ALL=C"
                + " JAVA_OPTS=\"$JAVA_OPTS -Duser.language="
                + language
                + "\"; ./uavc compile-and-solve $name.uav --starts 1 -q && mv out/$name other; code=$?;"
                + " rm -rf $name.uav out/$name; exit $code");

    assertThat(foreign.code()).as(foreign.err()).isZero();
    assertThat(foreign.out()).contains("out/Été/plan.json", "Église 北", "power <= 0.1 W");
    Map<String, String> files = Missions.contents(folder.resolve("other"));
    for (String name : List.of("trajectory.csv", "stations.csv", "figures/trajectories.svg")) {
      assertThat(files.get(name)).isNotNull().isEqualTo(earlier.get(name));
    }
  }

  private Plan verifiedPlan() throws IOException {
    Path file = out.resolve("plan.json");
    assertThat(Cli.run("verify", folder.resolve("tiny.uav"), file).code()).isZero();
    return PlanJson.read(Files.readAllBytes(file), "plan.json");
  }

  private Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("UAVC_CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("UAVC_CDS", "off");
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  private static void awaitLine(Process process, String text) throws IOException {
    BufferedReader progress = process.errorReader(StandardCharsets.UTF_8);
    assertThat(progress.lines().anyMatch(line -> line.contains(text)))
        .as("a line with %s", text)
        .isTrue();
  }

  private Cli run(String script) throws IOException, InterruptedException {
    return finish(start(script));
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), printed, err);
  }
}
