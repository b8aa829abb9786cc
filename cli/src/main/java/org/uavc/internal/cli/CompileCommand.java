package org.uavc.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.internal.format.CbfWriter;
import org.uavc.internal.format.TextForm;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.latex.LatexDocument;
import org.uavc.internal.lowering.Explanation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.planner.Planner;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code uavc compile}. */
@Command(
    name = "compile",
    description = "Write the problem in LaTeX, or the convex subproblems of the first iteration.",
    footer = "  uavc compile first.uav --emit cbf -o out/cones")
final class CompileCommand extends Subcommand {
  private static final String LATEX_FILE = "problem.tex";
  private static final String STEPS_FILE = "steps.txt";

  @Mixin MissionOptions options = new MissionOptions();

  @Option(
      names = "--emit",
      paramLabel = "FORM",
      description =
          "text (default): how each line is made convex, and the subproblems; cbf: the subproblems, for other solvers; latex: the problem as a paper would state it.")
  String form = "text";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Where to write (default: out/M for M.uav); - is standard output, but not for cbf.")
  @Nullable Path output;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  public Integer call() {
    String chosenForm = Misuse.oneOf("--emit", form, List.of("text", "cbf", "latex"));
    boolean cbf = chosenForm.equals("cbf");
    boolean printed = Path.of("-").equals(output);
    if (cbf && printed) {
      throw new UsageException("a CBF file holds one problem, so --emit cbf needs a folder");
    }
    if (chosenForm.equals("latex")) {
      writeLatex(printed);
    } else {
      writeSubproblems(cbf, printed);
    }
    return ExitCode.OK;
  }

  private void writeLatex(boolean printed) {
    Analysis analysis = options.analyse(terminal());
    String document = LatexDocument.of(analysis);
    if (printed) {
      terminal().out().print(document);
      return;
    }
    OutputFolder folder = folder(analysis.mission().get());
    write(folder, Map.of(LATEX_FILE, document.getBytes(StandardCharsets.UTF_8)));
    terminal()
        .out()
        .println("Wrote " + folder.pathOf(LATEX_FILE) + "; pdflatex or lualatex typesets it.");
  }

  private void writeSubproblems(boolean cbf, boolean printed) {
    SolveOptions chosen = search.solveOptions().withClockStart(started());
    Mission mission = options.load(terminal());
    OutputFolder folder = printed ? null : folder(mission);
    Map<String, ConicProgram> programs =
        Planner.firstSubproblems(mission, SettingsMerger.merge(mission, chosen));
    if (folder == null) {
      terminal().out().println(Explanation.of(mission));
      programs.forEach(
          (name, program) ->
              terminal().out().println("# " + name + "\n" + TextForm.write(program)));
      return;
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    String steps = cbf ? "" : Explanation.of(mission);
    if (!cbf) {
      files.put(STEPS_FILE, steps.getBytes(StandardCharsets.UTF_8));
    }
    TextTable table = new TextTable("lrrr", "File", "Variables", "Rows", "Second-order cones");
    programs.forEach(
        (name, program) -> {
          String file = name + (cbf ? ".cbf" : ".txt");
          String text = cbf ? CbfWriter.write(program) : TextForm.write(program);
          files.put(file, text.getBytes(StandardCharsets.UTF_8));
          long cones =
              program.cones().stream()
                  .filter(cone -> cone.kind() == Cone.Kind.SECOND_ORDER)
                  .count();
          table.row(
              folder.pathOf(file).toString(),
              "" + program.variables(),
              "" + program.rows(),
              "" + cones);
        });
    write(folder, files);
    if (!cbf) {
      terminal().out().println(steps);
    }
    table.lines(terminal().style()).forEach(terminal().out()::println);
  }

  private OutputFolder folder(Mission mission) {
    return Outputs.folder(options.outputFolder(output), mission.source().files());
  }

  private void write(OutputFolder folder, Map<String, byte[]> files) {
    deferInterruption();
    folder.write("compile --emit " + form, files).forEach(terminal()::note);
  }
}
