package org.uavc.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Backend;
import org.uavc.backend.Request;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.format.CbfException;
import org.uavc.internal.format.CbfProblem;
import org.uavc.internal.format.CbfReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code uavc solve-cbf}. */
@Command(
    name = "solve-cbf",
    description = "Solve an LP or SOCP given in the Conic Benchmark Format.",
    footer = "  uavc solve-cbf out/first/trajectory.cbf --backend ojalgo --json")
final class SolveCbfCommand extends Subcommand {
  @Parameters(paramLabel = "CBF", description = "The .cbf or .cbf.gz file.")
  Path file = Path.of("");

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "sparse (default), or another that `uavc backends` lists.")
  String backendName = "sparse";

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      converter = Flags.Fraction.class,
      description = "The relative residuals and gap to stop at (default: 1e-8).")
  double tolerance = 1e-8;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Flags.Time.class,
      description = "Give up then, as in 30s or 5min.")
  @Nullable Duration timeLimit;

  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;

  @Option(names = "--solution", description = "Also print the optimal values of the variables.")
  boolean printsPoint;

  @Override
  public Integer call() {
    Backend backend = BackendNames.find("--backend", backendName);
    CbfProblem problem = read();
    problem.notes().forEach(terminal()::note);
    Request request = Request.of(tolerance);
    if (timeLimit != null) {
      Instant deadline = started().plus(timeLimit);
      request = request.withStop(() -> Instant.now().isAfter(deadline));
    }
    CbfAnswer answer = CbfAnswer.solve(problem, backend, request);
    terminal().out().print(json ? answer.json(printsPoint) : answer.text(printsPoint));
    if (!answer.proved()) {
      terminal().error(answer.complaint());
      return ExitCode.FAILED;
    }
    return ExitCode.OK;
  }

  private CbfProblem read() {
    try {
      return CbfReader.read(file);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    } catch (CbfException e) {
      Span place = new Span(e.file(), e.line(), 1, 0, "");
      throw new DiagnosticException(Diagnostic.error("bad-cbf", place, e.reason()));
    }
  }
}
