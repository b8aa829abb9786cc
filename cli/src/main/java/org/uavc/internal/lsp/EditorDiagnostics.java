package org.uavc.internal.lsp;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** A mission's diagnostics in the protocol's form. */
record EditorDiagnostics(EditedMission mission) {
  List<org.eclipse.lsp4j.Diagnostic> all() {
    boolean isOfParts =
        mission.analysis().statements().stream()
            .noneMatch(
                each ->
                    each instanceof Statement.Horizon
                        || each instanceof Statement.Uavs
                        || each instanceof Statement.Objective);
    return mission.analysis().diagnostics().stream()
        .filter(found -> !(isOfParts && found.code().equals("missing-statement")))
        .map(this::of)
        .toList();
  }

  /** One that lies in another file is shown where this text names that file, with a link. */
  org.eclipse.lsp4j.Diagnostic of(Diagnostic found) {
    Span span = found.span();
    boolean here = mission.holds(span);
    String message =
        (here ? "" : span.place() + ": ")
            + found.message()
            + (found.help() == null ? "" : "\nhelp: " + found.help());
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    var shown =
        new org.eclipse.lsp4j.Diagnostic(
            here ? EditedMission.range(span) : mention(span.file()),
            message,
            severity,
            "uavc",
            found.code());
    if (!here) {
      shown.setRelatedInformation(
          List.of(new DiagnosticRelatedInformation(mission.location(span), found.message())));
    }
    return shown;
  }

  /** A file that only an imported file names is laid at the first import's door. */
  private Range mention(String file) {
    List<Expression.Name> named =
        mission.analysis().files().stream().filter(name -> mission.holds(name.span())).toList();
    return named.stream()
        .filter(name -> file.replace('\\', '/').endsWith(name.text().replaceFirst(".*[/\\\\]", "")))
        .findFirst()
        .or(() -> named.stream().findFirst())
        .map(name -> EditedMission.range(name.span()))
        .orElse(new Range(new Position(0, 0), new Position(0, 0)));
  }
}
