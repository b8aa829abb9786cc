package org.uavc.internal.latex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.Quantity;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;

/**
 * Sets a formula as it was written.
 *
 * @param locals the symbols of the indices and parameters in force
 * @param when what follows a value per slot, such as {@code [n]} or {@code (t)}
 * @param inSlot whether the letter of the slot is taken, so that a sum over time needs another
 * @param subject the index that a bare quantity is about
 */
record Typesetter(
    SymbolsInUse symbols, Map<String, String> locals, String when, boolean inSlot, String subject)
    implements Expression.Visitor<Typesetter.Piece> {
  /** How tightly a piece holds together, which says where it needs brackets. */
  enum Binding {
    SUM,
    /** A sum sign or its like, whose reach runs to the end of the product that it is in. */
    OPERATOR,
    PRODUCT,
    POWER,
    ATOM
  }

  /** A formula in LaTeX. */
  record Piece(String tex, Binding binding) {
    static Piece atom(String tex) {
      return new Piece(tex, Binding.ATOM);
    }

    String atLeast(Binding least) {
      return binding.compareTo(least) >= 0 ? tex : Tex.bracketed(tex);
    }
  }

  static Typesetter outermost(SymbolsInUse symbols) {
    return new Typesetter(symbols, Map.of(), "[n]", false, "");
  }

  Typesetter with(String name, String symbol) {
    Map<String, String> more = new HashMap<>(locals);
    more.put(name, symbol);
    return new Typesetter(symbols, more, when, inSlot, subject);
  }

  Typesetter at(String time) {
    return new Typesetter(symbols, locals, time, inSlot, subject);
  }

  Typesetter about(String index) {
    return new Typesetter(symbols, locals, when, inSlot, index);
  }

  Typesetter withinSlot() {
    return new Typesetter(symbols, locals, when, true, subject);
  }

  Analysis analysis() {
    return symbols.analysis();
  }

  String tex(Expression expression) {
    return expression.accept(this).tex();
  }

  /** Returns the terms of a sum, each after the first with its sign, so that lines can break. */
  List<String> terms(Expression expression) {
    if (!(expression instanceof Expression.Chain chain) || !isSum(chain)) {
      return List.of(tex(expression));
    }
    List<String> terms = new ArrayList<>(List.of(tex(chain.parts().get(0))));
    for (int i = 0; i < chain.operators().size(); i++) {
      terms.add(
          "{}"
              + chain.operators().get(i).sign()
              + " "
              + chain.parts().get(i + 1).accept(this).atLeast(Binding.OPERATOR));
    }
    return terms;
  }

  /** Returns a node as a subscript. */
  String index(Expression node) {
    return node instanceof Name name
            && !locals.containsKey(name.text())
            && analysis().value(node).orElse(null) instanceof Value.Node named
        ? Tex.text(named.name())
        : node instanceof Name name && locals.containsKey(name.text())
            ? requireNonNull(locals.get(name.text()))
            : tex(node);
  }

  /** Returns the nodes that a name stands for, as a set. */
  String set(Expression nodes) {
    return isGroup(nodes) ? tex(nodes) : "\\{" + index(nodes) + "\\}";
  }

  boolean isGroup(Expression nodes) {
    return analysis().value(nodes).filter(Typesetter::isGroup).isPresent();
  }

  /** Adds {@code k ∈ group} for each index to a list, and returns a typesetter that knows them. */
  Typesetter over(List<Expression.Index> indices, List<String> ranges) {
    Typesetter inner = this;
    for (Expression.Index index : indices) {
      String letter = SymbolsInUse.letter(index.name().text());
      StringBuilder range = new StringBuilder(letter + " \\in " + inner.set(index.group()));
      for (Expression except : index.except()) {
        range.append(" \\setminus ").append(inner.set(except));
      }
      inner = inner.with(index.name().text(), letter);
      for (Expression.Condition condition : index.where()) {
        range.append(",\\ ").append(inner.condition(condition));
      }
      ranges.add(range.toString());
    }
    return inner;
  }

  /** Returns the time after a symbol, if the expression has a value in each slot. */
  String timeOf(Expression expression) {
    return analysis().value(expression).map(Value::isPerSlot).orElse(true) ? when : "";
  }

  /** Returns a letter for an index that the mission's own names leave free. */
  String freeLetter(String wanted) {
    String letter = wanted;
    while (locals.containsValue(letter)
        || subject.equals(letter)
        || (analysis().declared(letter).isPresent()
            && !(analysis().value(letter).orElse(null) instanceof Value.Node))) {
      letter += "'";
    }
    return letter;
  }

  @Override
  public Piece literal(Expression.Literal literal) {
    double number = Double.parseDouble(literal.number());
    String tex = Tex.amount(number, literal.unit() == null ? "" : literal.unit().text());
    boolean isDigits =
        tex.chars().allMatch(character -> character == '.' || Character.isDigit(character));
    return new Piece(tex, number < 0 ? Binding.SUM : isDigits ? Binding.ATOM : Binding.PRODUCT);
  }

  @Override
  public Piece name(Name name) {
    Value value = analysis().value(name).orElse(null);
    String local = locals.get(name.text());
    if (value instanceof Value.Node node && analysis().quantity(name).isEmpty()) {
      return Piece.atom(symbols.of(Sign.PLACE, index(name)) + (moves(node) ? when : ""));
    }
    return local != null
        ? Piece.atom(symbols.isArray(name) ? SymbolsInUse.bold(local) : local)
        : call(name, name, List.of());
  }

  @Override
  public Piece call(Expression.Call call) {
    return call(call, call.function(), call.parts());
  }

  @Override
  public Piece tuple(Expression.Tuple tuple) {
    return Piece.atom(
        Tex.bracketed(tuple.parts().stream().map(this::tex).collect(Collectors.joining(", "))));
  }

  @Override
  public Piece negation(Expression.Negation negation) {
    return new Piece("-" + negation.operand().accept(this).atLeast(Binding.OPERATOR), Binding.SUM);
  }

  @Override
  public Piece chain(Expression.Chain chain) {
    if (isSum(chain)) {
      return new Piece(String.join(" ", terms(chain)), Binding.SUM);
    }
    List<Piece> above = new ArrayList<>(List.of(chain.parts().get(0).accept(this)));
    List<Piece> below = new ArrayList<>();
    for (int i = 0; i < chain.operators().size(); i++) {
      Expression next = chain.parts().get(i + 1);
      char sign = chain.operators().get(i).sign();
      Piece factor = next.accept(this);
      boolean entrywise =
          sign == '*'
              && symbols.isArray(next)
              && chain.parts().subList(0, i + 1).stream().anyMatch(symbols::isArray);
      (sign == '/' ? below : above)
          .add(
              entrywise
                  ? new Piece("\\odot " + factor.atLeast(Binding.PRODUCT), Binding.PRODUCT)
                  : factor);
    }
    return below.isEmpty()
        ? product(above)
        : new Piece(
            "\\frac{" + product(above).tex() + "}{" + product(below).tex() + "}", Binding.PRODUCT);
  }

  @Override
  public Piece raised(Expression.Raised raised) {
    return new Piece(
        "{"
            + raised.base().accept(this).atLeast(Binding.ATOM)
            + "}^{"
            + tex(raised.exponent())
            + "}",
        Binding.POWER);
  }

  @Override
  public Piece aggregate(Expression.Aggregate aggregate) {
    List<String> ranges = new ArrayList<>();
    Piece body = aggregate.body().accept(over(aggregate.indices(), ranges));
    return gathered(aggregate.function().text(), ranges, body);
  }

  @Override
  public Piece listed(Expression.Listed listed) {
    boolean matrix = listed.parts().stream().allMatch(Expression.Listed.class::isInstance);
    return matrix
        ? Piece.atom(
            listed.parts().stream()
                .map(row -> row.parts().stream().map(this::tex).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ ", "\\begin{bmatrix} ", " \\end{bmatrix}")))
        : new Piece(
            "\\left["
                + listed.parts().stream().map(this::tex).collect(Collectors.joining(", "))
                + "\\right]^{\\mathsf{T}}",
            Binding.POWER);
  }

  @Override
  public Piece comprehension(Expression.Comprehension array) {
    List<String> ranges = new ArrayList<>();
    String body = over(array.indices(), ranges).tex(array.body());
    return new Piece(
        "\\left[" + body + "\\right]_{" + String.join(",\\, ", ranges) + "}", Binding.POWER);
  }

  @Override
  public Piece subscripted(Expression.Subscripted entry) {
    return Piece.atom(
        "{\\left["
            + tex(entry.array())
            + "\\right]_{"
            + entry.subscripts().stream().map(this::index).collect(Collectors.joining(","))
            + "}}");
  }

  /** Returns a sum, a least or a greatest value over some ranges. */
  static Piece gathered(String function, List<String> ranges, Piece body) {
    String under =
        ranges.size() == 1 ? ranges.get(0) : "\\substack{" + String.join(" \\\\ {}", ranges) + "}";
    return new Piece(
        "\\" + function + "_{" + under + "} " + body.atLeast(Binding.OPERATOR), Binding.OPERATOR);
  }

  static Piece product(List<Piece> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < factors.size(); i++) {
      String factor =
          factors.get(i).atLeast(i == factors.size() - 1 ? Binding.OPERATOR : Binding.PRODUCT);
      // Side by side, a number after anything, or anything after a unit, would be misread.
      boolean needsDot =
          Character.isDigit(factor.charAt(0))
              || (i > 0 && factors.get(i - 1).tex().matches(".*\\\\,\\\\mathrm\\{[^ ]*}"));
      tex.append(i == 0 ? "" : needsDot ? " \\cdot " : " \\, ").append(factor);
    }
    boolean runsOn = factors.get(factors.size() - 1).binding() == Binding.OPERATOR;
    return new Piece(tex.toString(), runsOn ? Binding.OPERATOR : Binding.PRODUCT);
  }

  private Piece call(Expression whole, Name function, List<Expression> arguments) {
    String word = function.text();
    Value value = analysis().value(whole).orElse(null);

    if (value instanceof Value.Area area) {
      return Piece.atom(symbols.zone(area.zone()));
    }
    if (analysis().quantity(whole).isEmpty() && analysis().arity(word) == arguments.size()) {
      return Piece.atom(
          value != null && isGroup(value)
              ? symbols.group(word)
              : own(symbols.own(word, symbols.isArray(whole)), whole, arguments));
    }
    if (arguments.size() == 1
        && analysis().value(arguments.get(0)).orElse(null) instanceof Value.Node node
        && analysis().field(word, node.name()).isPresent()) {
      return Piece.atom(symbols.field(word) + "_{" + index(arguments.get(0)) + "}");
    }
    Quantity bare = arguments.isEmpty() ? Quantity.named(word).orElse(null) : null;
    return bare != null
        ? new Piece(
            new BuiltinNotation(this)
                .quantity(
                    bare,
                    subject.isEmpty() ? new BuiltinNotation(this).soleSubject(bare) : subject),
            Binding.ATOM)
        : new BuiltinNotation(this).builtin(whole, word, arguments);
  }

  /** Nodes become subscripts, and other arguments stand in brackets. */
  private String own(String symbol, Expression whole, List<Expression> arguments) {
    List<String> nodes = new ArrayList<>();
    List<String> values = new ArrayList<>();
    boolean argumentHasTime = false;
    for (Expression argument : arguments) {
      Value value = analysis().value(argument).orElse(null);
      if (value instanceof Value.Node || symbols.isFamily(whole)) {
        nodes.add(index(argument));
      } else {
        values.add(tex(argument));
        argumentHasTime |= value != null && value.isPerSlot();
      }
    }
    return applied(symbol, nodes, values) + (argumentHasTime ? "" : timeOf(whole));
  }

  static String applied(String symbol, List<String> nodes, List<String> values) {
    return symbol
        + (nodes.isEmpty() ? "" : "_{" + String.join(",", nodes) + "}")
        + (values.isEmpty() ? "" : "\\mathopen{}" + Tex.bracketed(String.join(", ", values)));
  }

  private boolean moves(Value.Node node) {
    return node.isUav() || symbols.mission().ground(node.ref()).track().moves();
  }

  private static boolean isSum(Expression.Chain chain) {
    return "+-".indexOf(chain.operators().get(0).sign()) >= 0;
  }

  private static boolean isGroup(Value value) {
    return value instanceof Value.Members || value instanceof Value.Numbers;
  }

  @Override
  public Piece test(Expression.Test test) {
    return new Piece(
        symbols.of(Sign.INDICATOR)
            + "\\mathopen{}\\left\\{"
            + condition(test.condition())
            + "\\right\\}",
        Binding.POWER);
  }

  private String condition(Expression.Condition condition) {
    Clause.Relation relation = condition.link().relation();
    return tex(condition.left())
        + " "
        + (condition.strict()
            ? relation.sign().substring(0, 1)
            : ProblemStatement.relation(relation))
        + " "
        + tex(condition.right());
  }
}
