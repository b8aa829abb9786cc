package org.uavc.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/** Turns a diagnostic's suggestions into edits of the span that it underlines. */
final class QuickFixes {
  private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

  /** A help line that offers nothing but replacements. */
  private static final Pattern CHOICES =
      Pattern.compile("did you mean `[^`]+`\\?|write `[^`]+`((, | or )`[^`]+`)*");

  /** A message that names the sign that is missing, or that belongs in another's place. */
  private static final Pattern SIGN =
      Pattern.compile("(.*) is missing after .*|expected (.*) in place of .*");

  /** With other codes, what the help quotes is an example, and no replacement. */
  private static final Set<String> REPLACING =
      Set.of(
          "unknown-name",
          "unknown-quantity",
          "unknown-function",
          "unknown-field",
          "unknown-model",
          "unknown-statement",
          "unknown-unit",
          "unknown-relation",
          "missing-unit",
          "bad-setting",
          "former-name");

  private QuickFixes() {}

  /** Returns the fixes for the diagnostics on the lines of a range. */
  static List<CodeAction> within(EditedMission mission, Range asked) {
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic found : mission.analysis().diagnostics()) {
      int line = found.span().line() - 1;
      if (mission.holds(found.span())
          && asked.getStart().getLine() <= line
          && line <= asked.getEnd().getLine()) {
        List<String> replacements = replacements(found);
        for (String text : replacements) {
          CodeAction action = new CodeAction(title(found.span(), text));
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(new EditorDiagnostics(mission).of(found)));
          action.setIsPreferred(replacements.size() == 1);
          action.setEdit(
              new WorkspaceEdit(
                  Map.of(
                      mission.uri(),
                      List.of(new TextEdit(EditedMission.range(found.span()), text)))));
          actions.add(action);
        }
      }
    }
    return actions;
  }

  private static List<String> replacements(Diagnostic found) {
    String help = Objects.requireNonNullElse(found.help(), "");
    return switch (found.code()) {
      case "single-equals" -> List.of("==");
      case "stray-sign" -> help.isEmpty() ? List.of("") : List.of();
      case "missing-sign", "wrong-sign" -> signs(found);
      default ->
          REPLACING.contains(found.code())
                  && CHOICES.matcher(help).matches()
                  && !help.contains("...")
              ? quoted(help)
                  .map(
                      text ->
                          found.code().equals("unknown-name") ? Completions.spelled(text) : text)
                  .toList()
              : List.of();
    };
  }

  private static List<String> signs(Diagnostic found) {
    Matcher message = SIGN.matcher(found.message());
    if (!message.matches()) {
      return List.of();
    }
    boolean inserts = message.group(1) != null;
    return quoted(message.group(inserts ? 1 : 2))
        .map(sign -> inserts && !",;:()]".contains(sign) ? " " + sign : sign)
        .toList();
  }

  private static Stream<String> quoted(String words) {
    return QUOTED.matcher(words).results().map(match -> match.group(1));
  }

  private static String title(Span span, String text) {
    if (text.isEmpty()) {
      return "Remove " + span.text();
    }
    return (span.length() == 0 ? "Insert " : "Change to ") + text.strip();
  }
}
