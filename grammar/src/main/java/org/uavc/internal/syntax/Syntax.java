package org.uavc.internal.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;

/** Parses mission text. */
public final class Syntax {
  /** How deep brackets may nest. */
  public static final int DEEPEST_NESTING = 64;

  /** The statements of a file that could be read, and the syntax errors in the others. */
  public record Parsed(List<Statement> statements, List<Diagnostic> errors) {}

  private Syntax() {}

  /** Parses a whole file, and reads on after an error. The name goes into the spans. */
  public static Parsed file(String text, String name) {
    SourceText source = new SourceText(name, text);
    try {
      return new RecoveringParser(source, tokens(source)).parse();
    } catch (DiagnosticException tooLarge) {
      return new Parsed(List.of(), tooLarge.diagnostics());
    }
  }

  /** Parses one value, such as a flag's. A syntax error is a {@link DiagnosticException}. */
  public static Expression value(String text, String name) {
    SourceText source = new SourceText(name, text.strip());
    List<Token> tokens = tokens(source);
    for (Token token : tokens) {
      Diagnostic slip = LexicalErrors.of(token, source);
      if (slip != null) {
        throw new DiagnosticException(slip);
      }
    }
    try {
      return new ExpressionBuilder(source).value(new StrictParser(tokens).loneValue().value());
    } catch (RecognitionException failure) {
      throw new DiagnosticException(new SyntaxErrors(source, tokens, failure).explain());
    }
  }

  /** Returns the words that the grammar knows. None of them is reserved. */
  public static List<String> keywords() {
    return keywordsUpTo(UavLexer.OUTSIDE);
  }

  /** Returns the words that a statement can start with. */
  public static List<String> statementKeywords() {
    return keywordsUpTo(UavLexer.SOLVE);
  }

  static String keyword(int type) {
    return type == UavLexer.DRAWN_FROM
        ? "~"
        : UavLexer.VOCABULARY.getDisplayName(type).replace("'", "");
  }

  private static List<String> keywordsUpTo(int last) {
    return IntStream.rangeClosed(UavLexer.MISSION, last).mapToObj(Syntax::keyword).toList();
  }

  private static List<Token> tokens(SourceText source) {
    List<Token> tokens = Tokens.of(source);
    int depth = 0;
    for (Token token : tokens) {
      depth = Math.max(0, depth + Tokens.nesting(token));
      if (depth > DEEPEST_NESTING) {
        throw new DiagnosticException(
            Diagnostic.error(
                    "limit",
                    source.span(token),
                    "brackets may be nested at most " + DEEPEST_NESTING + " deep")
                .withHelp("close each `(`, and name the inner parts with `let`"));
      }
    }
    return tokens;
  }
}
