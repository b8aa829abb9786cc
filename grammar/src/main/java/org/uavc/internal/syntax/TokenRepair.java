package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/**
 * Names the sign that is missing, wrong or stray. It tries each one-token edit near the error and
 * keeps the one after which the parser gets furthest, in the manner of Burke and Fisher. The edit
 * only words the message: a repaired text is never accepted.
 */
final class TokenRepair {
  /** How many tokens before the error an edit may lie. */
  private static final int BEHIND = 24;

  /** How many tokens after the error are parsed to judge an edit. */
  private static final int AHEAD = 200;

  /** Statements longer than this are not worth parsing hundreds of times. */
  private static final int LONGEST_STATEMENT = 5000;

  /** The signs to try. Among edits that do equally well, the first wins. */
  private static final List<Sign> SIGNS =
      List.of(
          new Sign(UavLexer.CLOSE, "`)`"),
          new Sign(UavLexer.CLOSE_BLOCK, "`}`"),
          new Sign(UavLexer.CLOSE_SIZE, "`]`"),
          new Sign(UavLexer.COMMA, "`,`"),
          new Sign(UavLexer.COLON, "`:`"),
          new Sign(UavLexer.OPEN_BLOCK, "`{`"),
          new Sign(UavLexer.OPEN, "`(`"),
          new Sign(UavLexer.OPEN_SIZE, "`[`"),
          new Sign(UavLexer.AT_MOST, "a relation (`<=`, `>=` or `==`)"),
          new Sign(UavLexer.ASSIGN, "`=`"),
          new Sign(UavLexer.RANGE, "`..`"),
          new Sign(UavLexer.AT, "`at`"),
          new Sign(UavLexer.DURING, "`during`"),
          new Sign(UavLexer.IN, "`in`"),
          new Sign(UavLexer.FROM, "`from`"),
          new Sign(UavLexer.TO, "`to`"),
          new Sign(UavLexer.SEMICOLON, "`;` or a line end"),
          new Sign(UavLexer.TIMES, "an operator such as `*`"));

  private static final Set<Integer> CLAUSE_BORDERS =
      Set.of(UavLexer.NEWLINE, UavLexer.SEMICOLON, UavLexer.OPEN_BLOCK);
  private static final Set<Integer> RELATIONS =
      Set.of(
          UavLexer.AT_MOST, UavLexer.AT_LEAST, UavLexer.EQUALS, UavLexer.INSIDE, UavLexer.OUTSIDE);

  private record Sign(int type, String words) {}

  private final SourceText source;
  private final List<Token> tokens;
  private final int error;
  private final Consumer<UavParser> rule;
  private int furthest;
  private @Nullable Diagnostic best;

  private TokenRepair(SourceText source, List<Token> tokens, int error, Consumer<UavParser> rule) {
    this.source = source;
    this.tokens = tokens;
    this.error = error;
    this.rule = rule;
    // An edit must at least carry the parser to the end of the line.
    int lineEnd = error;
    while (lineEnd < tokens.size() - 1 && tokens.get(lineEnd).getType() != UavLexer.NEWLINE) {
      lineEnd++;
    }
    this.furthest = tokens.get(lineEnd).getStartIndex();
  }

  /**
   * Returns the message for the best edit, if any edit helps.
   *
   * @param tokens those from the start of the failed statement to the end of the file
   * @param error the index of the token that did not fit
   * @param nameFits whether the parser would have taken a name there
   */
  static Optional<Diagnostic> find(
      SourceText source,
      List<Token> tokens,
      int error,
      boolean nameFits,
      Consumer<UavParser> rule) {
    if (error > LONGEST_STATEMENT) {
      return Optional.empty();
    }
    List<Token> near = tokens.subList(0, Math.min(tokens.size(), error + AHEAD));
    return Optional.ofNullable(new TokenRepair(source, near, error, rule).search(nameFits));
  }

  /** Tries the edits from the likeliest to the least likely. */
  private @Nullable Diagnostic search(boolean nameFits) {
    List<Sign> signs = SIGNS.stream().filter(sign -> isPlausible(sign, nameFits)).toList();
    // A square bracket would hide a line end, and so seem to mend it.
    signs.stream()
        .filter(
            sign ->
                sign.type() != UavLexer.OPEN_SIZE
                    || tokens.get(error).getType() != UavLexer.NEWLINE)
        .forEach(sign -> insert(sign, error));
    Token found = tokens.get(error);
    if (found.getType() == Token.EOF || found.getType() == UavLexer.NEWLINE) {
      return best;
    }
    Span span = source.span(found);
    String text = "`" + span.text() + "`";
    Diagnostic stray = Diagnostic.error("stray-sign", span, text + " does not belong here");
    if (Tokens.isSign(found.getType())) {
      attempt(error, 1, null, stray);
    }
    for (int at = error - 1; at > 0 && at >= error - BEHIND; at--) {
      for (Sign sign : signs) {
        if (isBracket(sign)) {
          insert(sign, at);
        }
      }
    }
    if (found.getType() != UavLexer.NUMBER) {
      for (Sign sign : signs) {
        String message = "expected " + sign.words + " in place of " + text;
        attempt(error, 1, sign, Diagnostic.error("wrong-sign", span, message));
      }
    }
    attempt(error, 1, null, stray);
    return best;
  }

  /** Rules out edits that the grammar would take, but that nobody meant. */
  private boolean isPlausible(Sign sign, boolean nameFits) {
    if (Tokens.isWord(sign.type)) {
      // Where a name fits, a keyword would only be taken for one.
      return !nameFits && (error == 0 || tokens.get(error - 1).getType() != sign.type);
    }
    if (sign.type == UavLexer.COLON && error < tokens.size() - 1) {
      // It would swallow the line end, and so seem to help.
      return tokens.get(error).getType() != UavLexer.NEWLINE;
    }
    if (sign.type == UavLexer.OPEN) {
      // So would this.
      return closesUnopened();
    }
    if (sign.type != UavLexer.AT_MOST && sign.type != UavLexer.ASSIGN) {
      return true;
    }
    int start = error;
    int relations = 0;
    while (start > 0 && !CLAUSE_BORDERS.contains(tokens.get(start - 1).getType())) {
      relations += RELATIONS.contains(tokens.get(--start).getType()) ? 1 : 0;
    }
    return relations < (tokens.get(start).getType() == UavLexer.NUMBER ? 2 : 1);
  }

  private boolean closesUnopened() {
    int depth = 0;
    for (int at = 0; at < tokens.size() && depth >= 0; at++) {
      depth += Tokens.nesting(tokens.get(at));
    }
    return depth < 0;
  }

  /** Only a bracket's absence can go unnoticed for several tokens. */
  private static boolean isBracket(Sign sign) {
    return sign.type == UavLexer.OPEN
        || sign.type == UavLexer.CLOSE
        || sign.type == UavLexer.CLOSE_BLOCK;
  }

  private void insert(Sign sign, int before) {
    int at = before;
    while (at > 0 && tokens.get(at - 1).getType() == UavLexer.NEWLINE) {
      at--;
    }
    if (at > 0 && !(sign.type == UavLexer.CLOSE && enclosesComparison(at))) {
      Token previous = tokens.get(at - 1);
      Token first = tokens.get(previous.getType() == UavParser.UNIT ? at - 2 : at - 1);
      String message =
          sign.words + " is missing after `" + source.span(first, previous).text() + "`";
      attempt(at, 0, sign, Diagnostic.error("missing-sign", source.after(previous), message));
    }
  }

  /** Returns whether a bracket that closed here would hold a comparison that it cannot take. */
  private boolean enclosesComparison(int end) {
    boolean compares = false;
    int depth = 0;
    for (int at = end - 1; at > 0; at--) {
      int type = tokens.get(at).getType();
      depth -= Tokens.nesting(tokens.get(at));
      if (depth < 0) {
        return compares && !tokens.get(at - 1).getText().equals("indicator");
      }
      compares = type != UavLexer.WHERE && (compares || (depth == 0 && RELATIONS.contains(type)));
    }
    return false;
  }

  private void attempt(int at, int removed, @Nullable Sign sign, Diagnostic message) {
    List<Token> edited = new ArrayList<>(tokens);
    edited.subList(at, at + removed).clear();
    if (sign != null) {
      CommonToken made = new CommonToken(tokens.get(at));
      made.setType(sign.type);
      edited.add(at, made);
    }
    int reach = reach(edited);
    if (reach > furthest) {
      furthest = reach;
      best = message;
    }
  }

  /** Returns the offset in the text at which the parser gives up, if it does. */
  private int reach(List<Token> edited) {
    try {
      rule.accept(new StrictParser(edited));
      return Integer.MAX_VALUE;
    } catch (RecognitionException failure) {
      return failure.getOffendingToken().getStartIndex();
    }
  }
}
