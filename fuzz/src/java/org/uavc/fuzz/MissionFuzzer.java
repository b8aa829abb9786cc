package org.uavc.fuzz;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.latex.LatexDocument;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;

/** Loads missions. They stand on a file system in memory, so no path in them reaches the disk. */
public final class MissionFuzzer {
  private static final Path FOLDER = Jimfs.newFileSystem(Configuration.unix()).getPath("/examples");

  private MissionFuzzer() {}

  /** Copies the examples, so that the seeds' imports and station files are found. */
  public static void fuzzerInitialize() throws IOException {
    Path examples = Path.of("examples");
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.toList()) {
        Files.copy(file, FOLDER.resolve(examples.relativize(file).toString()));
      }
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try {
      check(MissionLoader.analyse(Files.write(FOLDER.resolve("fuzzed.uav"), input), Map.of()));
    } catch (DiagnosticException notText) {
      Checks.readable(notText.diagnostics());
    }
  }

  /** A mission is either refused in readable words, or is sound and can be typeset. */
  static void check(Analysis analysis) {
    Checks.readable(analysis.diagnostics());
    Mission mission = analysis.mission().orElse(null);
    if (mission == null) {
      checkState(!analysis.diagnostics().isEmpty(), "refused without a word");
      return;
    }
    checkState(mission.slots() > 0 && !mission.uavs().isEmpty(), "nothing to fly");
    checkState(!mission.objective().formula().isPerSlot(), "an objective per slot");
    List<Station> nodes = new ArrayList<>(mission.stations());
    nodes.addAll(mission.sites());
    if (!nodes.isEmpty()) {
      Checks.stations(nodes);
    }
    Checks.finite(
        mission.horizon(),
        mission.wind(),
        mission.radio(),
        mission.uavs(),
        mission.zones(),
        mission.variables(),
        mission.constraints(),
        mission.origin(),
        terms(mission).stream().map(Formula::operation).toList());
    checkState(LatexDocument.of(analysis).endsWith("\\end{document}\n"), "half a document");
  }

  private static List<Formula> terms(Mission mission) {
    List<Formula> roots = new ArrayList<>(List.of(mission.objective().formula()));
    for (Constraint.Comparison comparison : mission.all(Constraint.Comparison.class)) {
      roots.addAll(List.of(comparison.left(), comparison.right()));
    }
    mission.shown().forEach(shown -> roots.add(shown.formula()));
    return Formula.inOrder(roots);
  }
}
