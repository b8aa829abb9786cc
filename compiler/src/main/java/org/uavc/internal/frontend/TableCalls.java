package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.frontend.TableLoader.Loaded;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The mission's tables, and what a call of one comes to. */
final class TableCalls {
  private record Declared(Statement.Table statement, Lazy<Loaded> loaded) {}

  private final Declarations mission;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private double entries;

  TableCalls(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.Table statement) {
    Expression.Name name = statement.name();
    Limit.FILES.check(declared.size() + 1, name.span());
    mission.symbols.declare(name.text(), Symbol.of(Symbol.Kind.TABLE, name.span()));
    declared.put(
        name.text(),
        new Declared(statement, new Lazy<>(name.text(), name.span(), () -> load(statement))));
  }

  /** Returns the number of a table's arguments, or −1 if there is none of that name. */
  int arity(String name) {
    Declared table = declared.get(name);
    return table == null ? -1 : table.statement.arity();
  }

  void check() {
    declared.values().forEach(table -> mission.log.attempt(table.loaded::get));
  }

  /** Returns the tables that were read without an error. */
  List<LookupTable> all() {
    return declared.values().stream()
        .flatMap(table -> table.loaded.ifSound().stream())
        .map(Loaded::table)
        .toList();
  }

  Value call(Expression.Call call, Evaluator evaluator) {
    Declared declaration = requireNonNull(declared.get(call.function().text()));
    Loaded table = declaration.loaded.get();
    List<Value> arguments = new ArrayList<>();
    for (int axis = 0; axis < call.parts().size(); axis++) {
      Expression written = call.parts().get(axis);
      TableScale scale = table.inputs().get(axis);
      Value argument = scale.decibels() ? evaluator.value(written) : evaluator.linear(written);
      if (!Entrywise.isNumeric(argument)) {
        throw Faults.expected("a number", argument, written);
      }
      if (Entrywise.isComplex(argument)) {
        throw Faults.notReal("a table", written.span());
      }
      Value.Amount given =
          Entrywise.entries(argument).stream()
              .filter(it -> !it.dimension().matches(scale.dimension()))
              .findFirst()
              .orElse(null);
      if (given != null) {
        throw Faults.error(
            "wrong-dimension",
            written.span(),
            "`"
                + call.function().text()
                + "` takes "
                + scale.dimension().describe()
                + " here, but this is "
                + given.describe(),
            declaration.statement.ends().isEmpty()
                ? "the file's first heading gives the unit, as in `input (mW)`"
                : "its ranges are at " + declaration.statement.name().span().place());
      }
      arguments.add(argument);
    }
    return mission.entrywise(
        call.span(), arguments, point -> lookup(table, Amounts.reals(point), call.span()));
  }

  private Loaded load(Statement.Table statement) {
    Loaded loaded = new TableLoader(mission, statement).load(entries);
    entries += loaded.table().values().length();
    return loaded;
  }

  private Scalar lookup(Loaded loaded, List<Scalar> arguments, Span span) {
    Arithmetic arithmetic = mission.arithmetic;
    LookupTable table = loaded.table();
    List<Scalar> point = new ArrayList<>();
    for (int axis = 0; axis < arguments.size(); axis++) {
      Scalar x = arguments.get(axis);
      point.add(
          loaded.inputs().get(axis).decibels()
              ? inDecibels(x, table.axes().get(axis).get(0), span)
              : x);
    }
    Scalar value =
        point.stream().allMatch(Scalar::isConstant)
            ? Arithmetic.finite(interpolated(table, point, 0, 0), Dimension.NONE, span)
            : Scalar.of(
                mission.formulas.lookup(table, arithmetic.formulas(point, span), span),
                Dimension.NONE);
    if (loaded.output().decibels()) {
      value =
          arithmetic.function(
              Elementary.EXP, arithmetic.times(plain(Math.log(10) / 10), value, span), span);
    }
    return Scalar.of(arithmetic.formula(value, span), loaded.output().dimension());
  }

  /**
   * A table is constant below its first point, so a floor there changes nothing but spares log 0.
   */
  private Scalar inDecibels(Scalar x, double first, Span span) {
    Arithmetic arithmetic = mission.arithmetic;
    Scalar ratio = Scalar.of(arithmetic.formula(x, span), Dimension.NONE);
    Scalar floored =
        arithmetic.extreme(true, List.of(ratio, plain(Math.pow(10, first / 10))), span);
    return arithmetic.times(plain(10), arithmetic.function(Elementary.LOG10, floored, span), span);
  }

  /** Interpolates along one axis and all later ones, in the slice that the earlier ones picked. */
  private static double interpolated(LookupTable table, List<Scalar> point, int axis, int slice) {
    if (axis == point.size()) {
      return table.values().get(slice);
    }
    ImmutableDoubleArray points = table.axes().get(axis);
    double x = point.get(axis).si();
    int found = Collections.binarySearch(points.asList(), x);
    int below = Ints.constrainToRange(found >= 0 ? found : -found - 2, 0, points.length() - 2);
    double share =
        Doubles.constrainToRange(
            (x - points.get(below)) / (points.get(below + 1) - points.get(below)), 0, 1);
    int next = slice * points.length() + below;
    return (1 - share) * interpolated(table, point, axis + 1, next)
        + share * interpolated(table, point, axis + 1, next + 1);
  }

  private static Scalar plain(double number) {
    return Scalar.of(number, Dimension.NONE);
  }
}
