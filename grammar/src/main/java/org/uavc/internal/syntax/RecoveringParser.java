package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;

/**
 * Reads a file past its syntax errors. After each one it leaves out the faulty line of a block, or
 * else the rest of the statement, and parses what remains. A line gets one message at most.
 */
final class RecoveringParser {
  /** Explaining an error takes many trial parses, and nobody reads a longer list. */
  private static final int MOST_ERRORS = 10;

  private final SourceText source;
  private final TreeBuilder builder;
  private final List<Statement> statements = new ArrayList<>();
  private final SortedMap<Integer, Diagnostic> errors = new TreeMap<>();
  private List<Token> rest;

  RecoveringParser(SourceText source, List<Token> tokens) {
    this.source = source;
    this.builder = new TreeBuilder(source);
    this.rest = tokens;
  }

  Syntax.Parsed parse() {
    boolean done = !checkTokens();
    for (int round = 0; round < MOST_ERRORS && !done; round++) {
      try {
        build(new StrictParser(rest).file().statement());
        done = true;
      } catch (RecognitionException failure) {
        recover(failure);
      }
    }
    List<Diagnostic> all = List.copyOf(errors.values());
    return new Syntax.Parsed(
        List.copyOf(statements), all.subList(0, Math.min(all.size(), MOST_ERRORS)));
  }

  /** Reports the tokens that are wrong by themselves, and tells whether parsing is of any use. */
  private boolean checkTokens() {
    for (Token token : rest) {
      Diagnostic slip = LexicalErrors.of(token, source);
      if (slip != null) {
        report(slip);
        if (token.getType() == UavLexer.OPEN_COMMENT || errors.size() >= MOST_ERRORS) {
          return false;
        }
      }
    }
    return true;
  }

  private void build(List<UavParser.StatementContext> parsed) {
    for (UavParser.StatementContext statement : parsed) {
      try {
        statements.add(builder.statement(statement));
      } catch (DiagnosticException refused) {
        refused.diagnostics().forEach(this::report);
      }
    }
  }

  private void recover(RecognitionException failure) {
    SyntaxErrors explainer = new SyntaxErrors(source, rest, failure);
    build(explainer.finished());
    int start = explainer.statementStart();
    int foundOn = failure.getOffendingToken().getLine();
    Diagnostic error = errors.containsKey(foundOn) ? errors.get(foundOn) : explainer.explain();
    report(error);

    int line = Math.max(error.span().line(), rest.get(start).getLine());
    int from = firstOn(line, start);
    int to = firstOn(line + 1, from);
    int next = nextStatement(start, to);
    boolean isTheCause = foundOn == line || openBrackets(from, to) != 0;
    List<Token> remaining = new ArrayList<>();
    if (from > start && isTheCause && standsAlone(start, from, to, next)) {
      remaining.addAll(rest.subList(start, from));
      remaining.addAll(rest.subList(to, rest.size()));
    } else {
      remaining.addAll(rest.subList(next, rest.size()));
    }
    rest = remaining;
  }

  /** Tells whether a statement's brackets still pair up without the tokens of one line. */
  private boolean standsAlone(int start, int from, int to, int next) {
    for (Token token : rest.subList(from, to)) {
      if (token.getType() == UavLexer.OPEN_BLOCK || token.getType() == UavLexer.CLOSE_BLOCK) {
        return false;
      }
    }
    return from < to && openBrackets(start, from) == 0 && openBrackets(to, next) == 0;
  }

  private int openBrackets(int from, int to) {
    return rest.subList(from, to).stream().mapToInt(Tokens::nesting).sum();
  }

  /** Returns the index of the first token on a line or after it, or that of the file's end. */
  private int firstOn(int line, int from) {
    int at = from;
    while (at < rest.size() - 1 && rest.get(at).getLine() < line) {
      at++;
    }
    return at;
  }

  /** Finds a line that starts with a statement's keyword, no further in than the failed one. */
  private int nextStatement(int failed, int from) {
    for (int at = Math.max(from, failed + 1); at < rest.size() - 1; at++) {
      Token token = rest.get(at);
      if (rest.get(at - 1).getType() == UavLexer.NEWLINE
          && token.getType() >= UavLexer.MISSION
          && token.getType() <= UavLexer.SOLVE
          && token.getCharPositionInLine() <= rest.get(failed).getCharPositionInLine()
          && rest.get(at + 1).getType() != UavLexer.ASSIGN) {
        return at;
      }
    }
    return rest.size() - 1;
  }

  private void report(Diagnostic error) {
    errors.putIfAbsent(error.span().line(), error);
  }
}
