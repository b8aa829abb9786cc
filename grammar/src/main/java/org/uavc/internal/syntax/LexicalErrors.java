package org.uavc.internal.syntax;

import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/** Messages for tokens that are wrong wherever they stand. */
final class LexicalErrors {
  private static final int LONGEST_NUMBER = 100;
  private static final int LONGEST_WORD = 1000;

  private LexicalErrors() {}

  /** Returns what is wrong with a token by itself, if anything is. */
  static @Nullable Diagnostic of(Token token, SourceText source) {
    return switch (token.getType()) {
      case UavLexer.OPEN_COMMENT ->
          Diagnostic.error("unclosed-comment", source.span(token), "this comment lacks its `*/`");
      case UavLexer.OPEN_QUOTE ->
          Diagnostic.error("unclosed-quote", source.span(token), "a closing quote `\"` is missing")
              .withHelp(
                  token.getText().equals("'")
                      ? "quoted text ends on the line where it starts; a conjugate transpose is `adjoint(a)`"
                      : "quoted text ends on the line where it starts");
      case UavLexer.WRONG_RELATION ->
          Diagnostic.error(
                  "unknown-relation",
                  source.span(token),
                  "`" + token.getText() + "` is not a relation")
              .withHelp("write `<=`, `>=` or `==`");
      case UavLexer.STRAY -> stray(token.getText().codePointAt(0), source.span(token));
      case UavLexer.NUMBER -> tooLong(token, LONGEST_NUMBER, "a number", source);
      case UavLexer.WORD, UavLexer.STRING -> tooLong(token, LONGEST_WORD, "a name", source);
      default -> null;
    };
  }

  private static @Nullable Diagnostic tooLong(
      Token token, int limit, String what, SourceText source) {
    return token.getStopIndex() - token.getStartIndex() < limit
        ? null
        : Diagnostic.error(
            "limit", source.span(token), what + " may have at most " + limit + " characters");
  }

  private static Diagnostic stray(int character, Span span) {
    String shown =
        Character.isISOControl(character)
            ? String.format(Locale.ROOT, "U+%04X", character)
            : "`" + Character.toString(character) + "`";
    Diagnostic error =
        Diagnostic.error(
            "stray-character", span, "the character " + shown + " has no meaning here");
    return switch (character) {
      case '°' ->
          error.withHelp("write an angle as `45 deg`, and a place as `geo(47.3977, 8.5456)`");
      case '|', '‖' -> error.withHelp("write `abs(x)` for a size, and `norm(v)` for a length");
      case '∑', '∀', '∈' ->
          error.withHelp("write `sum(k in sites: ...)`, or `for k in sites: ...` before a line");
      case '√' -> error.withHelp("write `sqrt(x)`");
      case '.' ->
          error.withHelp(
              "write a number as `1.0`, a range as `a .. b`, and a file name in double quotes");
      case '%' -> error.withHelp("comments start with `//` or `#`; for a share, write `0.9 * x`");
      case '&' -> error.withHelp("put each constraint on its own line, or `;` between them");
      default -> error.withHelp("if it is part of a name, put the name in double quotes");
    };
  }
}
