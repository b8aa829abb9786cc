package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.output.AtomicFiles;
import org.uavc.internal.output.OutputException;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.PlanFiles;
import org.uavc.internal.search.Trace;
import org.uavc.plan.Plan;

/** Saves what one search of {@code compile-and-solve} leaves, and says so. */
final class RunFolder {
  static final String PLAN = "plan.json";

  private final OutputFolder folder;
  private final FigureWriter writer;
  private final @Nullable Trace trace;
  private final Terminal terminal;
  private Set<String> written = Set.of();

  /** The trace is null unless it is to be written. */
  RunFolder(OutputFolder folder, FigureWriter writer, @Nullable Trace trace, Terminal terminal) {
    this.folder = folder;
    this.writer = writer;
    this.trace = trace;
    this.terminal = terminal;
  }

  void save(Plan plan) {
    Map<String, byte[]> files = new LinkedHashMap<>(files(plan));
    if (trace != null) {
      files.putAll(files(trace));
    }
    try {
      folder.write("compile-and-solve", files).forEach(terminal::note);
    } catch (OutputException failure) {
      rescue(requireNonNull(files.get(PLAN)));
      throw failure;
    }
    written = files.keySet();
    FigureOptions.warn(writer, terminal);
  }

  /** Saves the trace of a search that found no plan. */
  void saveWithoutPlan() {
    if (trace != null) {
      Map<String, byte[]> files = files(trace);
      folder.writeBeside("compile-and-solve --trace", files).forEach(terminal::note);
      written = files.keySet();
    }
    if (Files.exists(folder.pathOf(PLAN))) {
      terminal.note(folder.pathOf(PLAN) + " is from an earlier run, and is left as it was");
    }
  }

  /** Returns the files that have been saved. */
  List<Path> written() {
    return written.stream().map(folder::pathOf).toList();
  }

  /** Returns the lines that end a summary, once the plan is saved. */
  List<String> lines() {
    String wrote = "Wrote " + folder.pathOf(PLAN);
    if (!written.contains("report.html")) {
      return List.of("", wrote);
    }
    List<String> csv = written.stream().filter(name -> name.endsWith(".csv")).toList();
    int figures = (int) csv.stream().filter(name -> name.startsWith("figures/")).count();
    return List.of(
        "",
        wrote
            + ", "
            + Words.count(csv.size() - figures, "table")
            + " and "
            + Words.count(figures, "figure"),
        "Open  " + terminal.style().bold(folder.pathOf("report.html").toString()));
  }

  /** The tables and the page take several times the plan's own memory, and can be made later. */
  private Map<String, byte[]> files(Plan plan) {
    try {
      return PlanFiles.of(plan, writer, folder::nameOf);
    } catch (OutOfMemoryError full) {
      terminal.note(
          "Java's heap is too small for the tables and figures, so the plan is saved alone; with more of it (JAVA_OPTS=-Xmx…), `uavc report` draws it");
      return Map.of(PLAN, PlanJson.write(plan));
    }
  }

  private static Map<String, byte[]> files(Trace steps) {
    return ImmutableMap.of(
        "trace.csv",
        steps.steps().getBytes(StandardCharsets.UTF_8),
        "tally.csv",
        steps.tally().getBytes(StandardCharsets.UTF_8));
  }

  /** A search may have taken minutes, and the temporary folder is often on another disk. */
  private void rescue(byte[] plan) {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    String stem = "uavc-plan-" + ProcessHandle.current().pid();
    Path file = temporary.resolve(stem + ".json");
    // One process may solve many times.
    for (int number = 2; Files.exists(file); number++) {
      file = temporary.resolve(stem + "-" + number + ".json");
    }
    try {
      AtomicFiles.create(file, plan);
      terminal.note("the new plan is saved as " + file);
    } catch (OutputException e) {
      terminal.note("the new plan could not be saved in the temporary folder either");
    }
  }
}
