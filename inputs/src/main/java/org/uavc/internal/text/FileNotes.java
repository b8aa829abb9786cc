package org.uavc.internal.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/** The warnings and notes about one file. Each kind is told once, with a count of its repeats. */
public final class FileNotes {
  private final Map<String, Diagnostic> first = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  public void note(String code, Supplier<Span> span, String message) {
    add(code, () -> Diagnostic.note(code, span.get(), message));
  }

  public void warn(String code, Supplier<Span> span, String message, String fix) {
    add(code, () -> Diagnostic.warning(code, span.get(), message).withHelp(fix));
  }

  /** Warns without counting repeats, of what holds for the whole file. */
  public void warnOnce(String code, Supplier<Span> span, String message, String fix) {
    if (!first.containsKey(code)) {
      warn(code, span, message, fix);
    }
  }

  public List<Diagnostic> all() {
    return first.values().stream().map(this::counted).toList();
  }

  private void add(String code, Supplier<Diagnostic> finding) {
    first.computeIfAbsent(code, unused -> finding.get());
    counts.merge(code, 1, Integer::sum);
  }

  private Diagnostic counted(Diagnostic finding) {
    int more = counts.getOrDefault(finding.code(), 1) - 1;
    String message = finding.message() + (more == 0 ? "" : " (and " + more + " more like it)");
    return new Diagnostic(
        finding.severity(), finding.code(), finding.span(), message, finding.help());
  }
}
