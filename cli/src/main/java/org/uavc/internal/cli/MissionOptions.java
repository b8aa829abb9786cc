package org.uavc.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The mission file with its {@code --set} and {@code --data} values, for every command that reads a
 * mission.
 */
final class MissionOptions {
  @Parameters(index = "0", paramLabel = "MISSION", description = "The .uav file.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a param, as in budget=30kJ. Repeatable.")
  Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--data",
      paramLabel = "NAME=FILE",
      description = "The file for `given` data: .npy, .npz, .mat or CSV. Repeatable.")
  Map<String, String> data = new LinkedHashMap<>();

  /** Returns the values of params and the files of data together, as the compiler takes them. */
  Map<String, String> inputs() {
    Map<String, String> all = new LinkedHashMap<>(overrides);
    all.putAll(data);
    return all;
  }

  /** Reads the mission and shows its warnings. */
  Mission load(Terminal terminal) {
    Mission mission = MissionLoader.load(file, inputs());
    terminal.show(mission.source().warnings());
    return mission;
  }

  /** The same, for a command that also speaks of what the mission declares. */
  Analysis analyse(Terminal terminal) {
    Analysis analysis = MissionLoader.analyse(file, inputs());
    if (analysis.mission().isEmpty()) {
      throw new DiagnosticException(analysis.diagnostics());
    }
    terminal.show(analysis.diagnostics());
    return analysis;
  }

  /** Returns the folder given with {@code -o}, or else {@code out/M} for {@code M.uav}. */
  Path outputFolder(@Nullable Path given) {
    if (given != null) {
      return given;
    }
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("\\.[^.]*$", "");
    return Path.of("out", stem.replace(".", "").isEmpty() ? name : stem);
  }
}
