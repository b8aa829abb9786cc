package org.uavc.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.units.Unit;

/** Turns the parser's failure into one message, in the user's terms. */
final class SyntaxErrors {
  /** The keywords that a new name follows. */
  private static final Set<Integer> NAMING =
      Set.of(
          UavLexer.MISSION,
          UavLexer.PARAM,
          UavLexer.LET,
          UavLexer.ZONE,
          UavLexer.AIRFRAME,
          UavLexer.UAV,
          UavLexer.STATION,
          UavLexer.SITE,
          UavLexer.GROUP,
          UavLexer.INDEX_GROUP,
          UavLexer.VARIABLE,
          UavLexer.STATE,
          UavLexer.GIVEN,
          UavLexer.TABLE,
          UavLexer.BUILDING,
          UavLexer.RANDOM,
          UavLexer.SCHEME,
          UavLexer.CONSTRAINTS);

  private static final Set<Integer> RELATIONS =
      Set.of(UavLexer.AT_MOST, UavLexer.AT_LEAST, UavLexer.EQUALS);

  private final SourceText source;
  private final List<Token> tokens;
  private final RecognitionException failure;
  private final Token found;
  private final int at;

  SyntaxErrors(SourceText source, List<Token> tokens, RecognitionException failure) {
    this.source = source;
    this.tokens = tokens;
    this.failure = failure;
    this.found = failure.getOffendingToken();
    this.at = tokens.indexOf(found);
  }

  Diagnostic explain() {
    Consumer<UavParser> rule =
        root() instanceof UavParser.FileContext ? UavParser::file : UavParser::loneValue;
    int start = statementStart();
    List<Token> rest = tokens.subList(start, tokens.size());
    boolean nameFits = failure.getExpectedTokens().contains(UavLexer.WORD);
    Diagnostic error =
        commonMistake(start)
            .or(() -> TokenRepair.find(source, rest, at - start, nameFits, rule))
            .orElseGet(this::expectation);
    boolean inName =
        NAMING.contains(type(start))
            && at <= start + 2
            && (type(at) == UavLexer.WORD
                || type(at) == UavLexer.NUMBER
                || type(at) == UavLexer.MINUS);
    return inName && !error.code().equals("missing-sign")
        ? error.withHelp(
            "a name needs double quotes unless it is one word that starts with a letter")
        : error;
  }

  private Optional<Diagnostic> commonMistake(int start) {
    Span span = source.span(found);
    if (start == at
        && failure.getCtx() instanceof UavParser.FileContext
        && (isWord(at) || type(at) == UavParser.LOOP)) {
      return Optional.of(unknownStatement(span));
    }
    Optional<Diagnostic> inFormula = formulaMistake(start, span);
    if (inFormula.isPresent()) {
      return inFormula;
    }
    if (type(at) == UavLexer.COMMA && joins(UavLexer.NUMBER, UavLexer.NUMBER)) {
      Span number = source.span(tokens.get(at - 1), tokens.get(at + 1));
      return Optional.of(
          Diagnostic.error("comma-in-number", number, "a number cannot hold a comma")
              .withHelp("write decimals with a point, and thousands with nothing between them"));
    }
    if (type(at) == UavLexer.NUMBER && type(at - 1) == UavLexer.NUMBER && span.length() == 3) {
      return Optional.of(
          Diagnostic.error(
                  "space-in-number",
                  source.span(tokens.get(at - 1), found),
                  "a number cannot hold a space")
              .withHelp("join the digits, or put `,` between two numbers"));
    }
    if (type(at) == UavLexer.WORD
        && type(at - 1) == UavLexer.CLOSE
        && Unit.named(span.text()).isPresent()) {
      return Optional.of(
          Diagnostic.error("misplaced-unit", span, "a unit stands straight after a number")
              .withHelp("give each number its unit, as in `(200 m, 50 m)`"));
    }
    boolean wantsFile = type(at - 1) == UavLexer.IMPORT || type(at - 1) == UavLexer.FROM;
    return wantsFile && isWord(at) ? Optional.of(expectation()) : Optional.empty();
  }

  /** The habits that people bring from papers and from other languages. */
  private Optional<Diagnostic> formulaMistake(int start, Span span) {
    String help = null;
    if (type(at) == UavLexer.TIMES && type(at - 1) == UavLexer.TIMES) {
      help = "write a power as `x^2`";
    } else if (type(at) == UavLexer.OPEN_BLOCK && type(at - 1) == UavLexer.CARET) {
      help = "put an exponent in round brackets, as in `x^(2 * a)`";
    } else if (Tokens.nesting(found) == 0
        && failure.getCtx() instanceof UavParser.ArrayContext
        && (type(at) == UavLexer.SEMICOLON || type(at) == UavLexer.NUMBER)) {
      help = "write a vector as `[1, 2]`, and a matrix as `[[1, 2], [3, 4]]`";
    } else if (type(at - 1) == UavLexer.FOR || type(at) == UavLexer.FOR) {
      help = "write `for k in sites: ...` before a line, and `sum(k in sites: ...)` within one";
    } else if (RELATIONS.contains(type(at))
        && (type(at - 2) == UavLexer.AT || type(at - 3) == UavLexer.AT)) {
      help =
          "a time applies to the whole line; to compare two times, write `at(velocity(u), start) == at(velocity(u), end)`";
    } else if (type(start) == UavLexer.VARIABLE
        && (endsLine(at) || RELATIONS.contains(type(at)))
        && !has(UavLexer.IN, start)) {
      return Optional.of(
          Diagnostic.error("syntax", source.after(tokens.get(at - 1)), "a variable needs a range")
              .withHelp("add its least and greatest value, as in `in 0 W .. 0.2 W`"));
    } else if (type(start) == UavLexer.UAV
        && type(at) == UavLexer.WORD
        && failure.getCtx() instanceof UavParser.FileContext
        && !has(UavLexer.COLON, start)
        && !has(UavLexer.OPEN_BLOCK, start)) {
      return Optional.of(
          Diagnostic.error(
                  "missing-sign",
                  source.after(tokens.get(at - 1)),
                  "`:` or `,` is missing after `" + source.span(tokens.get(at - 1)).text() + "`")
              .withHelp("`:` comes before an airframe, and `,` between two UAVs"));
    }
    return help == null || endsLine(at)
        ? Optional.empty()
        : Optional.of(
            Diagnostic.error("stray-sign", span, "`" + span.text() + "` does not belong here")
                .withHelp(help));
  }

  private boolean endsLine(int index) {
    return type(index) == UavLexer.NEWLINE || type(index) == Token.EOF;
  }

  private boolean has(int wanted, int start) {
    return tokens.subList(start, at).stream().anyMatch(token -> token.getType() == wanted);
  }

  private Diagnostic unknownStatement(Span span) {
    String help =
        found.getType() == UavLexer.SUBJECT
            ? "`subject to` belongs on the objective's line"
            : type(at + 1) == UavLexer.ASSIGN
                ? "to name a value, write `let " + span.text() + " = ...`"
                : type(at) == UavParser.LOOP
                        || type(at + 1) == UavLexer.AT_MOST
                        || type(at + 1) == UavLexer.AT_LEAST
                    ? "a constraint belongs in a set: `constraints flight { ... }`"
                    : Spelling.advice(span.text(), Syntax.statementKeywords());
    return Diagnostic.error("unknown-statement", span, "`" + span.text() + "` starts no statement")
        .withHelp(help);
  }

  private Diagnostic expectation() {
    IntervalSet expected = failure.getExpectedTokens();
    String wanted;
    if (expected.contains(UavLexer.NUMBER)) {
      wanted = "a value";
    } else if (expected.contains(UavLexer.WORD)) {
      wanted = "a name";
    } else if (expected.contains(UavParser.INDEX)) {
      wanted = "an index such as `k in sites`";
    } else if (expected.contains(UavLexer.STRING)) {
      wanted = "a file name in double quotes";
    } else if (expected.contains(Token.EOF)) {
      wanted = statementStart() == at ? "a statement" : "nothing more";
    } else if (expected.contains(UavLexer.CLOSE_BLOCK)) {
      wanted = "`;`, a line end or `}`";
    } else if (expected.contains(UavLexer.RANGE)) {
      wanted = "`..`";
    } else {
      wanted = Spelling.oneOf(expected.toList().stream().map(Syntax::keyword).toList());
    }
    if (found.getType() != Token.EOF && found.getType() != UavLexer.NEWLINE) {
      Span span = source.span(found);
      return Diagnostic.error("syntax", span, "expected " + wanted + ", not `" + span.text() + "`");
    }
    int last = at;
    while (type(last - 1) == UavLexer.NEWLINE) {
      last--;
    }
    Span end = last == 0 ? source.span(found) : source.after(tokens.get(last - 1));
    return Diagnostic.error("syntax", end, "expected " + wanted + " before the end of the line");
  }

  /** Returns the index of the first token of the statement that failed or failed to end. */
  int statementStart() {
    RuleContext root = root();
    if (!(root instanceof UavParser.FileContext) || root.getChildCount() == 0) {
      return 0;
    }
    ParserRuleContext last = (ParserRuleContext) root.getChild(root.getChildCount() - 1);
    return last instanceof UavParser.EndContext ? at : tokens.indexOf(last.getStart());
  }

  /** Returns the statements that were read whole before the one that failed. */
  List<UavParser.StatementContext> finished() {
    int first = tokens.get(statementStart()).getStartIndex();
    return root() instanceof UavParser.FileContext file
        ? file.statement().stream().filter(each -> each.getStart().getStartIndex() < first).toList()
        : List.of();
  }

  private RuleContext root() {
    RuleContext root = failure.getCtx();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    return root;
  }

  private boolean joins(int left, int right) {
    return type(at - 1) == left
        && type(at + 1) == right
        && Tokens.touch(tokens.get(at - 1), found)
        && Tokens.touch(found, tokens.get(at + 1));
  }

  private boolean isWord(int index) {
    return Tokens.isWord(type(index));
  }

  private int type(int index) {
    return index < 0 || index >= tokens.size() ? Token.INVALID_TYPE : tokens.get(index).getType();
  }
}
