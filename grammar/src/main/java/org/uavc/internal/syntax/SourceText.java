package org.uavc.internal.syntax;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.uavc.diagnostic.Span;

/** A file's text, which turns tokens into spans. */
final class SourceText {
  private final String file;
  private final String text;
  private final List<String> lines;

  SourceText(String file, String text) {
    this.file = file;
    this.text =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u0085', '\n')
            .replace('\u2028', '\n')
            .replace('\u2029', '\n');
    this.lines = List.of(this.text.split("\n", -1));
  }

  String text() {
    return text;
  }

  Span span(Token token) {
    return span(token, token);
  }

  Span span(ParserRuleContext rule) {
    return span(rule.getStart(), rule.getStop());
  }

  /** Returns the span of these tokens and all between, cut at the end of the first line. */
  Span span(Token first, Token last) {
    String line = lines.get(first.getLine() - 1);
    int column = first.getCharPositionInLine();
    int length =
        last.getLine() == first.getLine()
            ? last.getStopIndex() - first.getStartIndex() + 1
            : line.codePointCount(0, line.length()) - column;
    return new Span(file, first.getLine(), column + 1, length, line);
  }

  /** Returns the empty span just after a token. */
  Span after(Token token) {
    Span span = span(token);
    return new Span(file, span.line(), span.column() + span.length(), 0, span.lineText());
  }
}
