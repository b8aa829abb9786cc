package org.uavc.internal.frontend;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** Gathers diagnostics, so that one run shows every independent mistake, each once. */
final class DiagnosticLog {
  private static final int MOST_ERRORS = 20;

  private record Cause(Span span, String message) {}

  private final Map<Cause, Diagnostic> found = new LinkedHashMap<>();
  private int errors;
  private boolean stopped;

  void add(Diagnostic diagnostic) {
    Cause cause = new Cause(diagnostic.span(), diagnostic.message());
    if (found.putIfAbsent(cause, diagnostic) == null
        && diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors++;
      stopped |= errors >= MOST_ERRORS || diagnostic.code().equals(Limit.CODE);
    }
  }

  /** Runs one check, and keeps its errors. Past a limit, the rest of the input is not read. */
  void attempt(Runnable check) {
    if (stopped) {
      return;
    }
    try {
      check.run();
    } catch (DiagnosticException failure) {
      failure.diagnostics().forEach(this::add);
    }
  }

  /** Ends the reading where going on would only report the same mistakes in other words. */
  void stopOnErrors() {
    if (errors > 0) {
      throw new DiagnosticException(all());
    }
  }

  /** Returns everything found, file by file and line by line. */
  List<Diagnostic> all() {
    List<String> files = found.keySet().stream().map(c -> c.span().file()).distinct().toList();
    return found.values().stream()
        .sorted(
            Comparator.comparingInt((Diagnostic each) -> files.indexOf(each.span().file()))
                .thenComparingInt(each -> each.span().line()))
        .toList();
  }
}
