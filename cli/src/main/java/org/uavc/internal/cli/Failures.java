package org.uavc.internal.cli;

import java.nio.file.InvalidPathException;
import java.util.OptionalInt;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.output.OutputException;
import picocli.CommandLine.ParameterException;

/** Turns whatever a command throws into one message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Terminal terminal, Throwable failure) {
    trace(terminal, failure);
    // Futures and pools wrap what their tasks throw.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      OptionalInt code = explain(terminal, cause);
      if (code.isPresent()) {
        return code.getAsInt();
      }
    }
    terminal.error("an internal fault stopped the run: " + failure);
    terminal.help("please report it, with your files and what JAVA_OPTS=-Duavc.trace=true prints");
    return ExitCode.FAILED;
  }

  static void trace(Terminal terminal, Throwable failure) {
    if (Boolean.getBoolean("uavc.trace")) {
      failure.printStackTrace(terminal.err());
    }
  }

  private static OptionalInt explain(Terminal terminal, Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof DiagnosticException input) {
      terminal.show(input.diagnostics());
      return OptionalInt.of(ExitCode.BAD_INPUT);
    }
    if (cause instanceof ParameterException usage) {
      Misuse.explain(terminal, usage);
      return OptionalInt.of(ExitCode.BAD_INPUT);
    }
    if (cause instanceof UsageException || cause instanceof InvalidPathException) {
      terminal.error(message);
      return OptionalInt.of(ExitCode.BAD_INPUT);
    }
    if (cause instanceof NoPlanException none) {
      return OptionalInt.of(noPlan(terminal, none));
    }
    if (cause instanceof SolverException) {
      terminal.error(message);
    } else if (cause instanceof OutputException) {
      terminal.error(message);
      terminal.help("earlier results there are as they were; -o chooses another folder");
    } else if (cause instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error("out of memory: Java's heap of " + mebibytes + " MiB is exhausted");
      terminal.help(
          "earlier results are as they were; allow more, as with JAVA_OPTS=-Xmx"
              + Math.max(1, mebibytes / 512 + 1)
              + "g, or use fewer --threads or longer slots");
    } else {
      return OptionalInt.empty();
    }
    return OptionalInt.of(ExitCode.FAILED);
  }

  private static int noPlan(Terminal terminal, NoPlanException none) {
    terminal.log().noPlan(none);
    String message = String.valueOf(none.getMessage());
    if (none.reason() == NoPlanException.Reason.INTERRUPTED) {
      terminal.error(message);
      return ExitCode.INTERRUPTED;
    }
    // A proof's numbers stand in its first diagnostic, and need not be said twice.
    boolean proved = none.reason() == NoPlanException.Reason.PROVED_IMPOSSIBLE;
    terminal.error(
        proved && !none.diagnostics().isEmpty()
            ? "there is no feasible plan: the mission is proved impossible"
            : message);
    terminal.show(none.diagnostics());
    if (!proved) {
      terminal.help(
          none.reason() == NoPlanException.Reason.TIME_LIMIT
              ? "a plan may still exist; allow a longer --time-limit"
              : "ease a limit by the amount shown, or try more --starts or another --seed");
    }
    return ExitCode.NO_PLAN;
  }
}
