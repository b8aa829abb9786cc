package org.uavc.internal.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.units.Unit;

/** The rules that need a token's neighbours: units, indices, and which line ends count. */
final class Tokens {
  /** The most tokens in one unit, as in {@code bit / s / Hz} or {@code m / s ^ 2}. */
  private static final int LONGEST_UNIT = 5;

  /** Keeps the parse tree, at some hundred bytes a token, within a small heap. */
  private static final int MOST_TOKENS = 400_000;

  private Tokens() {}

  /** Returns the text's tokens, with units and indices marked, and the end of the file last. */
  static List<Token> of(SourceText source) {
    List<Token> tokens = joinUnits(lex(source));
    markIndices(tokens);
    return tokens;
  }

  private static List<Token> lex(SourceText source) {
    UavLexer lexer = new UavLexer(CharStreams.fromString(source.text()));
    lexer.removeErrorListeners();
    List<Token> raw = new ArrayList<>();
    Token next;
    do {
      next = lexer.nextToken();
      raw.add(next);
      if (raw.size() > MOST_TOKENS) {
        String message =
            String.format(
                Locale.ROOT, "a file may have at most %,d words, numbers and signs", MOST_TOKENS);
        throw new DiagnosticException(
            Diagnostic.error("limit", source.span(next), message)
                .withHelp("move the stations to a CSV file"));
      }
    } while (next.getType() != Token.EOF);
    return raw;
  }

  private static List<Token> joinUnits(List<Token> raw) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < raw.size()) {
      boolean isUnit =
          at > 0
              && raw.get(at - 1).getType() == UavLexer.NUMBER
              && raw.get(at).getType() == UavLexer.WORD
              && !isKey(raw, at);
      int end = isUnit ? unitEnd(raw, at) : at + 1;
      tokens.add(isUnit ? unit(raw.subList(at, end)) : raw.get(at));
      at = end;
    }
    return tokens;
  }

  /** A name before {@code in} is an index where it follows {@code for}, a bracket or a comma. */
  private static void markIndices(List<Token> tokens) {
    CommonToken before = null;
    for (int at = 0; at < tokens.size() - 1; at++) {
      CommonToken token = (CommonToken) tokens.get(at);
      boolean isName = isWord(token.getType()) || token.getType() == UavLexer.STRING;
      if (before != null && isName && tokens.get(at + 1).getType() == UavLexer.IN) {
        if (before.getType() == UavLexer.FOR && startsClause(tokens, at - 1)) {
          before.setType(UavParser.LOOP);
          token.setType(UavParser.INDEX);
        } else if (nesting(before) > 0 || before.getType() == UavLexer.COMMA) {
          token.setType(UavParser.INDEX);
        }
      }
      before = token.getType() == UavLexer.NEWLINE ? before : token;
    }
  }

  private static boolean startsClause(List<Token> tokens, int at) {
    int before = at == 0 ? UavLexer.NEWLINE : tokens.get(at - 1).getType();
    return before == UavLexer.NEWLINE
        || before == UavLexer.SEMICOLON
        || before == UavLexer.OPEN_BLOCK
        || before == UavLexer.COLON;
  }

  /** Drops the line ends inside brackets and among choices, before a block, and after a colon. */
  static List<Token> significant(List<Token> tokens) {
    List<Token> kept = new ArrayList<>();
    int depth = 0;
    boolean choices = false;
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      int type = token.getType();
      depth += nesting(token);
      while (type == UavLexer.OPEN_BLOCK
          && !kept.isEmpty()
          && kept.get(kept.size() - 1).getType() == UavLexer.NEWLINE) {
        kept.remove(kept.size() - 1);
      }
      choices =
          type == UavLexer.OPEN_BLOCK
              ? !kept.isEmpty() && kept.get(kept.size() - 1).getType() == UavLexer.IN
              : choices && type != UavLexer.CLOSE_BLOCK;
      boolean open = depth > 0 || choices;
      boolean goesOn =
          open || (!kept.isEmpty() && kept.get(kept.size() - 1).getType() == UavLexer.COLON);
      if (type != UavLexer.NEWLINE || !goesOn || (open && startsStatement(tokens, at + 1))) {
        kept.add(token);
      }
    }
    return kept;
  }

  /** A keyword before a name fits in no formula, so a bracket that is open there was left open. */
  private static boolean startsStatement(List<Token> tokens, int at) {
    int first = at + 1 < tokens.size() ? tokens.get(at).getType() : Token.EOF;
    if (first < UavLexer.MISSION || first > UavLexer.SOLVE) {
      return false;
    }
    int second = tokens.get(at + 1).getType();
    return second == UavLexer.WORD || second == UavLexer.STRING || second == UavLexer.OPEN_BLOCK;
  }

  /** Returns 1 for an opening round or square bracket, -1 for a closing one, and otherwise 0. */
  static int nesting(Token token) {
    return switch (token.getType()) {
      case UavLexer.OPEN, UavLexer.OPEN_SIZE -> 1;
      case UavLexer.CLOSE, UavLexer.CLOSE_SIZE -> -1;
      default -> 0;
    };
  }

  /** Tells whether a token type is a bare word, be it a keyword or not. */
  static boolean isWord(int type) {
    return type == UavLexer.WORD || (type >= UavLexer.MISSION && type <= UavLexer.OUTSIDE);
  }

  static boolean isSign(int type) {
    return type >= UavLexer.OPEN && type <= UavLexer.CARET;
  }

  static boolean touch(Token left, Token right) {
    return left.getStopIndex() + 1 == right.getStartIndex();
  }

  /** Returns a token's text with ligatures, superscripts and typographic signs made plain. */
  static String plain(Token token) {
    return switch (token.getType()) {
      case UavLexer.OVER -> "/";
      case UavLexer.TIMES -> "*";
      case UavLexer.MINUS -> "-";
      case UavLexer.NUMBER -> plainDashes(token.getText());
      case UavLexer.SUPERSCRIPT -> "^" + plainDashes(compatible(token.getText()));
      default -> compatible(token.getText());
    };
  }

  /** Anything in a number that is not ASCII is a dash of some kind. */
  private static String plainDashes(String number) {
    char[] characters = number.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      characters[at] = characters[at] < 0x80 ? characters[at] : '-';
    }
    return new String(characters);
  }

  /** Most words are ASCII, and for those the normaliser's tables need not be loaded. */
  private static String compatible(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** In {@code seed = 7 prefix = "k"}, a semicolon is missing, and prefix is no unit. */
  private static boolean isKey(List<Token> raw, int at) {
    return raw.get(at + 1).getType() == UavLexer.ASSIGN
        && Unit.named(raw.get(at).getText()).isEmpty();
  }

  /** Takes the longest listed unit, or else the one word. */
  private static int unitEnd(List<Token> raw, int start) {
    int end = start + 1;
    StringBuilder symbol = new StringBuilder(plain(raw.get(start)));
    int stop = Math.min(raw.size(), start + LONGEST_UNIT);
    for (int at = start + 1; at < stop && touch(raw.get(at - 1), raw.get(at)); at++) {
      symbol.append(plain(raw.get(at)));
      if (Unit.named(symbol.toString()).isPresent()) {
        end = at + 1;
      }
    }
    return end;
  }

  private static Token unit(List<Token> parts) {
    CommonToken unit = new CommonToken(parts.get(0));
    unit.setType(UavParser.UNIT);
    unit.setStopIndex(parts.get(parts.size() - 1).getStopIndex());
    StringBuilder symbol = new StringBuilder();
    for (Token part : parts) {
      symbol.append(plain(part));
    }
    unit.setText(symbol.toString());
    return unit;
  }
}
