package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Clause.Relation;
import org.uavc.internal.syntax.Expression.Name;

/** From the parser's contexts to expressions. */
final class ExpressionBuilder {
  /** The most exponents on one base. Each makes the tree deeper without a bracket. */
  private static final int TALLEST_POWER = 4;

  private final SourceText source;

  ExpressionBuilder(SourceText source) {
    this.source = source;
  }

  Expression value(UavParser.ValueContext sum) {
    List<Expression> terms = new ArrayList<>();
    for (UavParser.ProductContext product : sum.product()) {
      List<Expression> factors = new ArrayList<>();
      for (UavParser.SignedContext signed : product.signed()) {
        factors.add(signed(signed.sign, signed.atom(), signed.exponent(), signed.getStop()));
      }
      terms.add(chain(factors, product.operators, product));
    }
    return chain(terms, sum.operators, sum);
  }

  List<Expression> values(List<UavParser.ValueContext> written) {
    List<Expression> values = new ArrayList<>();
    for (UavParser.ValueContext value : written) {
      values.add(value(value));
    }
    return List.copyOf(values);
  }

  List<Name> names(List<UavParser.NameContext> written) {
    List<Name> names = new ArrayList<>();
    for (UavParser.NameContext name : written) {
      names.add(name(name));
    }
    return List.copyOf(names);
  }

  Name name(UavParser.NameContext name) {
    return name(name.getStart());
  }

  Name name(Token token) {
    String written = token.getText();
    char first = written.charAt(0);
    if (first == '_' || Character.isLetter(written.codePointAt(0))) {
      return new Name(Tokens.plain(token), source.span(token));
    }
    String text = written.substring(1, written.length() - 1);
    // Other backslashes stay, for the sake of Windows paths.
    boolean escapes = first == '"' && text.indexOf('\\') >= 0;
    return new Name(escapes ? text.replaceAll("\\\\([\"\\\\])", "$1") : text, source.span(token));
  }

  List<Expression.Index> indices(List<UavParser.IndicesContext> lists) {
    return lists.stream().flatMap(list -> list.index().stream()).map(this::index).toList();
  }

  Expression.Index index(UavParser.IndexContext index) {
    return new Expression.Index(
        name(index.INDEX().getSymbol()),
        name(index.name()),
        values(index.value()),
        index.condition().stream()
            .map(it -> condition(values(it.value()), it.relation()))
            .toList());
  }

  Clause.Link link(UavParser.RelationContext context) {
    Span span = source.span(context);
    Relation relation =
        switch (context.getStart().getType()) {
          case UavLexer.AT_MOST -> Relation.AT_MOST;
          case UavLexer.AT_LEAST -> Relation.AT_LEAST;
          case UavLexer.EQUALS -> Relation.EQUALS;
          case UavLexer.INSIDE -> Relation.INSIDE;
          case UavLexer.OUTSIDE -> Relation.OUTSIDE;
          default ->
              throw new DiagnosticException(
                  Diagnostic.error("single-equals", span, "a constraint cannot assign with `=`")
                      .withHelp("write `==` to pin a value, or `<=` or `>=` to limit it"));
        };
    return new Clause.Link(relation, span);
  }

  private Expression.Condition condition(
      List<Expression> sides, UavParser.RelationContext relation) {
    String sign = relation.getText();
    return new Expression.Condition(
        sides.get(0), link(relation), sign.equals("<") || sign.equals(">"), sides.get(1));
  }

  private Expression chain(List<Expression> parts, List<Token> signs, ParserRuleContext whole) {
    if (signs.isEmpty()) {
      return parts.get(0);
    }
    List<Expression.Operator> operators = new ArrayList<>();
    for (Token sign : signs) {
      operators.add(new Expression.Operator(Tokens.plain(sign).charAt(0), source.span(sign)));
    }
    return new Expression.Chain(List.copyOf(parts), List.copyOf(operators), source.span(whole));
  }

  /** Builds a sign, a base and its exponents, which bind tighter than the sign and to the right. */
  private Expression signed(
      @Nullable Token sign,
      UavParser.AtomContext atom,
      List<UavParser.ExponentContext> exponents,
      Token last) {
    boolean negative = sign != null && sign.getType() == UavLexer.MINUS;
    Span whole = source.span(sign == null ? atom.getStart() : sign, last);
    if (atom.NUMBER() != null && exponents.isEmpty()) {
      // The sign belongs to the number: -110 dBm is a small power, not a negative one.
      return literal(negative ? "-" : "", atom, whole);
    }
    Expression unsigned = atom(atom);
    if (!exponents.isEmpty()) {
      Span span = source.span(atom.getStart(), last);
      checkPower(atom, exponents, span);
      unsigned = new Expression.Raised(unsigned, exponent(exponents, last), span);
    }
    return negative ? new Expression.Negation(unsigned, whole) : unsigned;
  }

  private Expression exponent(List<UavParser.ExponentContext> exponents, Token last) {
    UavParser.ExponentContext first = exponents.get(0);
    List<UavParser.ExponentContext> rest = exponents.subList(1, exponents.size());
    if (first.SUPERSCRIPT() == null) {
      return signed(first.sign, first.atom(), rest, last);
    }
    if (!rest.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error(
                  "exponent", source.span(rest.get(0)), "a power of a power needs brackets")
              .withHelp("write it as in `(x^2)^3`"));
    }
    String digits = Tokens.plain(first.getStart()).substring(1);
    return new Expression.Literal(digits, null, source.span(first));
  }

  private void checkPower(
      UavParser.AtomContext base, List<UavParser.ExponentContext> exponents, Span span) {
    if (base.UNIT() != null) {
      String bracketed =
          "(" + source.span(base).text() + ")" + source.span(exponents.get(0)).text();
      throw new DiagnosticException(
          Diagnostic.error("exponent", span, "a value with a unit needs brackets before a power")
              .withHelp("write `" + bracketed + "`; only `m^2` is a unit by itself"));
    }
    if (exponents.size() > TALLEST_POWER) {
      String message = "at most " + TALLEST_POWER + " exponents may follow one another";
      throw new DiagnosticException(Diagnostic.error("limit", span, message));
    }
  }

  private Expression literal(String sign, UavParser.AtomContext atom, Span span) {
    return new Expression.Literal(
        sign.concat(Tokens.plain(atom.NUMBER().getSymbol())),
        atom.UNIT() == null ? null : name(atom.UNIT().getSymbol()),
        span);
  }

  private Expression atom(UavParser.AtomContext atom) {
    if (atom.NUMBER() != null) {
      return literal("", atom, source.span(atom));
    }
    List<Expression> subscripts =
        atom.subscript().stream().flatMap(each -> values(each.value()).stream()).toList();
    if (subscripts.isEmpty()) {
      return unsubscripted(atom, source.span(atom));
    }
    Object last = atom.getChild(atom.getChildCount() - atom.subscript().size() - 1).getPayload();
    Span span =
        source.span(
            atom.getStart(),
            last instanceof ParserRuleContext rule ? rule.getStop() : (Token) last);
    return new Expression.Subscripted(unsubscripted(atom, span), subscripts, source.span(atom));
  }

  private Expression unsubscripted(UavParser.AtomContext atom, Span span) {
    UavParser.ArrayContext array = atom.array();
    if (array != null) {
      List<Expression> entries = values(array.value());
      return array.indices() == null
          ? new Expression.Listed(entries, span)
          : new Expression.Comprehension(indices(List.of(array.indices())), entries.get(0), span);
    }
    if (atom.name() == null) {
      List<Expression> parts = values(atom.value());
      return parts.size() == 1 ? parts.get(0) : new Expression.Tuple(parts, span);
    }
    Name name = name(atom.name());
    UavParser.ArgumentsContext arguments = atom.arguments();
    if (arguments == null) {
      return name;
    }
    List<Expression> parts = values(arguments.value());
    if (arguments.relation() != null) {
      return new Expression.Test(name, condition(parts, arguments.relation()), span);
    }
    return arguments.indices() == null
        ? new Expression.Call(name, parts, span)
        : new Expression.Aggregate(name, indices(List.of(arguments.indices())), parts.get(0), span);
  }
}
