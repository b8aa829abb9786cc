package org.uavc.internal.frontend;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.syntax.Expression;

/**
 * Everything that a mission declares, for its formulas to look up. Declarations come in any order
 * and refer to each other, so each part works out its meaning when it is first asked.
 */
final class Declarations {
  final Sources sources;
  final DiagnosticLog log;
  final SymbolTable symbols;
  final Formulas formulas = new Formulas();
  final Arithmetic arithmetic = new Arithmetic(formulas);
  final ComplexParts complexParts = new ComplexParts(formulas);
  final Amounts amounts = new Amounts(this);
  final Matrices matrices = new Matrices(this);
  final DataSets data = new DataSets(this);
  final TableCalls tables = new TableCalls(this);
  final Evaluator evaluator = new Evaluator(this);
  final Definitions definitions = new Definitions(this);
  final LetFunctions functions = new LetFunctions(this);
  final Variables variables = new Variables(this);
  final States states = new States(this);
  final Groups groups = new Groups(this);
  final NodeFields fields = new NodeFields(this);
  final Fleet fleet = new Fleet(this);
  final Ground ground = new Ground(this);
  final Geography geography = new Geography(this);
  final ZoneShapes shapes = new ZoneShapes(this);
  final TownBuilder town = new TownBuilder(this);
  final Environment environment = new Environment(this);
  final Subjects subjects = new Subjects(this);
  final Builtins builtins = new Builtins(this);
  final Geometry geometry = new Geometry(this);

  /** What each expression came to, and which were read as quantities, for an {@link Analysis}. */
  final IdentityHashMap<Expression, Value> results = new IdentityHashMap<>();

  final IdentityHashMap<Expression, Quantity> quantities = new IdentityHashMap<>();

  final Set<Expression> varying = Collections.newSetFromMap(new IdentityHashMap<>());

  private int depth;
  private long steps;

  Declarations(Sources sources, DiagnosticLog log) {
    this.sources = sources;
    this.log = log;
    this.symbols = new SymbolTable(log);
  }

  /** Returns how many arguments one of the mission's own names takes, or −1. */
  int arity(String name) {
    return Ints.max(
        functions.arity(name),
        variables.arity(name),
        states.arity(name),
        data.arity(name),
        tables.arity(name));
  }

  /** Works a function out for each entry of some numbers or arrays. */
  Value entrywise(Span span, List<Value> values, Function<List<Amount>, Amount> function) {
    return Entrywise.of(values, span)
        .map(
            each -> {
              spend(values.get(0) instanceof Amount ? 0 : each.size(), span);
              return function.apply(each);
            });
  }

  Value entrywise(Span span, Value value, UnaryOperator<Amount> function) {
    return entrywise(span, List.of(value), each -> function.apply(each.get(0)));
  }

  /** Counts one more level of values within values, until {@link #leave}. */
  void enter(Span span) {
    depth++;
    Limit.VALUE_DEPTH.check(depth, span);
    spend(1, span);
  }

  /** Keeps what an expression came to. Of several values, one per slot says most. */
  void remember(Expression expression, Value value) {
    Value before = results.get(expression);
    if (before != null && differ(before, value)) {
      varying.add(expression);
    }
    if (before == null || !before.isPerSlot()) {
      results.put(expression, value);
    }
  }

  /** Groups and zones are long, and slow to compare. */
  private static boolean differ(Value a, Value b) {
    if (a instanceof Value.Scalar x && b instanceof Value.Scalar y) {
      return x.si() != y.si() || x.isConstant() != y.isConstant();
    }
    return (a instanceof Value.Node || a instanceof Value.Vector) && !a.sealed().equals(b.sealed());
  }

  void leave() {
    depth--;
  }

  /** Counts work, so that a formula that would expand without end is refused quickly. */
  void spend(int work, Span span) {
    steps += work;
    Limit.EXPANSION.checkGrowing(steps, span);
    Limit.FORMULA_DEPTH.checkGrowing(formulas.depth(), span);
    Limit.TERMS.checkGrowing((long) formulas.size() + functions.calls(), span);
  }
}
