package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  @TempDir Path folder;

  @Test
  void aTraceHoldsEachStepAndWhatLedToThePlan() throws IOException {
    Path out = folder.resolve("out");
    assertThat(
            Cli.run("compile-and-solve", Missions.tiny(folder), "-o", out, "--starts", 3, "--trace")
                .code())
        .isZero();

    List<String> steps = Files.readAllLines(out.resolve("trace.csv"));
    assertThat(steps.get(0)).startsWith("start,event,slots,claimed,violation,promised,gained");
    assertThat(steps)
        .anyMatch(row -> row.startsWith("1,tour,"))
        .anyMatch(row -> row.startsWith("2,step,12,"));
    assertThat(steps).allMatch(row -> row.split(",", -1).length == 11);
    assertThat(Files.readAllLines(out.resolve("tally.csv")))
        .startsWith("name,tried,won")
        .anyMatch(row -> row.endsWith(",1"));
  }

  @Test
  void itIsWrittenAlsoWhenThereIsNoPlan() throws IOException {
    Path mission =
        Missions.write(
            folder,
            Missions.TINY + "variable x in 0 .. 9\nconstraints c { sin(x) + cos(x) >= 1.5 }\n");

    assertThat(
            Cli.run(
                    "compile-and-solve",
                    mission,
                    "-o",
                    folder.resolve("out"),
                    "--starts",
                    1,
                    "--trace")
                .code())
        .isEqualTo(3);
    assertThat(folder.resolve("out/trace.csv")).content().contains("1,step,");
  }
}
