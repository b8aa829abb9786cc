package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** Builds arrays, takes them apart, and does their linear algebra. */
record Matrices(Declarations mission) {
  /** A matrix counts as Hermitian up to this part of its largest entry, as in the verifier. */
  private static final double ASYMMETRY = 1e-9;

  /** Returns the array whose first axis runs over some values of one shape. */
  Value stacked(List<String> names, List<Value> rows, Span span) {
    Shape first = Entrywise.shape(rows.get(0));
    Limit.ENTRIES.check((double) rows.size() * first.size(), span);
    Limit.AXES.check(first.rank() + 1, span);
    List<Amount> entries = new ArrayList<>();
    for (Value row : rows) {
      if (!Entrywise.shape(row).lengths().equals(first.lengths())) {
        throw Entrywise.misfit("cannot list", first, "beside", Entrywise.shape(row), span);
      }
      entries.addAll(Entrywise.entries(row));
    }
    mission.spend(entries.size(), span);
    Arithmetic.sharedDimension(entries, span);
    return new Value.Array(
        new Shape(Stream.concat(Stream.of(names), first.axes().stream()).toList()), entries);
  }

  /** Returns an entry, or a row where there are fewer subscripts than axes. */
  Value entry(Expression.Subscripted written, Evaluator evaluator) {
    Value array = evaluator.numeric(written.array());
    Shape shape = Entrywise.shape(array);
    int count = written.subscripts().size();
    if (count > shape.rank()) {
      throw Faults.error(
          "wrong-shape",
          written.span(),
          "`"
              + written.array().span().text()
              + "` is "
              + Shape.describe(shape.lengths())
              + ", and takes "
              + (shape.rank() == 0
                  ? "no subscript"
                  : shape.rank() == 1 ? "1 subscript" : shape.rank() + " subscripts"),
          "write `p(k)` for a node's value; a formula has no index for the slot: `previous(p)` is its value one slot earlier, and a `state` carries a value over");
    }
    int position = 0;
    for (int axis = 0; axis < count; axis++) {
      Expression subscript = written.subscripts().get(axis);
      String name = Groups.memberName(evaluator.value(subscript), subscript);
      int place = shape.place(axis, name);
      if (place < 0) {
        List<String> names = shape.axes().get(axis);
        throw Faults.error(
            "out-of-range",
            subscript.span(),
            "`" + written.array().span().text() + "` has no entry `" + name + "`",
            "its entries run from `" + names.get(0) + "` to `" + names.get(names.size() - 1) + "`");
      }
      position = position * shape.length(axis) + place;
    }
    Shape rest = new Shape(shape.axes().subList(count, shape.rank()));
    return Entrywise.shaped(
        rest,
        Entrywise.entries(array)
            .subList(position * rest.size(), (position + 1) * rest.size())
            .stream()
            .map(Amount::sealed)
            .toList());
  }

  Amount inner(Value a, Value b, Span span) {
    Entrywise both = Entrywise.of(List.of(a, b), span);
    List<Amount> twos = new ArrayList<>();
    for (int i = 0; i < both.size(); i++) {
      twos.addAll(List.of(mission.amounts.conjugate(both.at(i).get(0), span), both.at(i).get(1)));
    }
    return mission.amounts.products(twos, span);
  }

  Value outer(Expression.Call call, Evaluator evaluator) {
    Value a = ofRank(1, call, 0, evaluator);
    Value b = ofRank(1, call, 1, evaluator);
    List<Amount> right =
        Entrywise.entries(b).stream()
            .map(it -> mission.amounts.conjugate(it, call.span()))
            .toList();
    return matrix(
        axis(a, 0),
        axis(b, 0),
        call.span(),
        (row, column) ->
            mission.amounts.products(
                List.of(Entrywise.entries(a).get(row), right.get(column)), call.span()));
  }

  /** Returns a matrix times a matrix or a vector. */
  Value product(Value a, Expression.Operator operator, Value b, Span span) {
    Shape left = Entrywise.shape(a);
    Shape right = Entrywise.shape(b);
    if (left.rank() != 2 || right.rank() < 1 || right.rank() > 2) {
      throw Faults.error(
          "wrong-shape",
          operator.span(),
          "`@` takes a matrix and then a matrix or a vector, not "
              + Shape.describe(left.lengths())
              + " and "
              + Shape.describe(right.lengths()),
          "two vectors take `inner` or `outer`, and a number takes `*`");
    }
    if (left.length(1) != right.length(0)) {
      throw Entrywise.misfit("cannot multiply", left, "by", right, operator.span());
    }
    int inner = left.length(1);
    int columns = right.size() / inner;
    Value.Array product =
        matrix(
            axis(a, 0),
            right.rank() == 2 ? axis(b, 1) : List.of(""),
            span,
            (row, column) -> {
              List<Amount> twos = new ArrayList<>();
              for (int k = 0; k < inner; k++) {
                twos.addAll(
                    List.of(
                        Entrywise.entries(a).get(row * inner + k),
                        Entrywise.entries(b).get(k * columns + column)));
              }
              return mission.amounts.products(twos, span);
            });
    return right.rank() == 2
        ? product
        : new Value.Array(new Shape(List.of(axis(a, 0))), product.entries());
  }

  Value turned(Expression.Call call, Evaluator evaluator, boolean conjugated) {
    Value m = ofRank(2, call, 0, evaluator);
    int columns = axis(m, 1).size();
    return matrix(
        axis(m, 1),
        axis(m, 0),
        call.span(),
        (row, column) -> {
          Amount entry = Entrywise.entries(m).get(column * columns + row);
          return conjugated ? mission.amounts.conjugate(entry, call.span()) : entry;
        });
  }

  Amount trace(Expression.Call call, Evaluator evaluator) {
    Value m = square(call, evaluator);
    int size = axis(m, 0).size();
    return mission
        .amounts
        .sum(
            IntStream.range(0, size).mapToObj(i -> Entrywise.entries(m).get(i * size + i)).toList(),
            call.span())
        .sealed();
  }

  /** A vector stands for its own group. */
  Value identity(Expression.Call call, Evaluator evaluator) {
    Expression group = call.parts().get(0);
    Value value = evaluator.value(group);
    List<String> names =
        Entrywise.shape(value).rank() > 0 ? axis(value, 0) : mission.groups.names(value, group);
    return matrix(
        names,
        names,
        call.span(),
        (row, column) -> Scalar.of(row.equals(column) ? 1 : 0, Dimension.NONE));
  }

  Scalar determinant(Expression.Call call, Evaluator evaluator) {
    Value m = square(call, evaluator);
    Span span = call.span();
    Dimension dimension = Arithmetic.alike(Entrywise.entries(m), span).toThe(axis(m, 0).size());
    return mission.amounts.part(
        mission.amounts.checked(
            mission.complexParts.determinant(definite(m, call), span), dimension, span),
        false,
        span);
  }

  Value inverse(Expression.Call call, Evaluator evaluator) {
    Value m = square(call, evaluator);
    Span span = call.span();
    Dimension dimension = Arithmetic.alike(Entrywise.entries(m), span).toThe(-1);
    ComplexFormula matrix = definite(m, call);
    boolean complex = Entrywise.isComplex(m);
    return matrix(
        axis(m, 0),
        axis(m, 0),
        span,
        (row, column) -> {
          Amount entry =
              mission.amounts.checked(
                  mission.complexParts.inverse(matrix, row, column, span), dimension, span);
          return complex ? entry : mission.amounts.part(entry, false, span);
        });
  }

  private ComplexFormula definite(Value m, Expression.Call call) {
    int size = axis(m, 0).size();
    Span span = call.span();
    Limit.ORDER.check(size, span);
    List<ComplexFormula> entries = mission.amounts.formulas(Entrywise.entries(m), span);
    ComplexFormula matrix = mission.complexParts.definite(entries, size, span);
    mission.spend(size * size * size, span);
    ComplexFormula determinant = mission.complexParts.determinant(matrix, span);
    if ((m.isConstant() || determinant.isConstant())
        && !(m.isConstant()
            && isHermitian(entries, size)
            && determinant.isConstant()
            && determinant.reals().get(0).constant() > 0)) {
      throw Faults.error(
          "undefined-value",
          span,
          "`" + call.function().text() + "` needs a matrix that is Hermitian and positive definite",
          "`identity(group) + f @ adjoint(f)` is such a matrix");
    }
    return matrix;
  }

  private static boolean isHermitian(List<ComplexFormula> constants, int size) {
    double largest = 0;
    double asymmetry = 0;
    for (int i = 0; i < constants.size(); i++) {
      List<Formula> own = constants.get(i).reals();
      List<Formula> mirror = constants.get(i % size * size + i / size).reals();
      largest = Math.max(largest, Math.hypot(own.get(0).constant(), own.get(1).constant()));
      asymmetry =
          Math.max(
              asymmetry,
              Math.hypot(
                  own.get(0).constant() - mirror.get(0).constant(),
                  own.get(1).constant() + mirror.get(1).constant()));
    }
    return asymmetry <= ASYMMETRY * largest;
  }

  private Value.Array matrix(
      List<String> rows,
      List<String> columns,
      Span span,
      BiFunction<Integer, Integer, Amount> entry) {
    Limit.ENTRIES.check((double) rows.size() * columns.size(), span);
    Shape shape = new Shape(List.of(rows, columns));
    mission.spend(shape.size(), span);
    return new Value.Array(
        shape,
        IntStream.range(0, shape.size())
            .mapToObj(i -> entry.apply(i / columns.size(), i % columns.size()))
            .toList());
  }

  private static List<String> axis(Value array, int axis) {
    return Entrywise.shape(array).axes().get(axis);
  }

  private static Value square(Expression.Call call, Evaluator evaluator) {
    Value m = ofRank(2, call, 0, evaluator);
    if (axis(m, 0).size() != axis(m, 1).size()) {
      throw wrongShape("a square matrix", m, call, 0);
    }
    return m;
  }

  private static Value ofRank(int rank, Expression.Call call, int argument, Evaluator evaluator) {
    Value value = evaluator.numeric(call.parts().get(argument));
    if (Entrywise.shape(value).rank() != rank) {
      throw wrongShape(rank == 1 ? "two vectors" : "a matrix", value, call, argument);
    }
    return value;
  }

  private static DiagnosticException wrongShape(
      String wanted, Value found, Expression.Call call, int argument) {
    Shape shape = Entrywise.shape(found);
    String message =
        "`"
            + call.function().text()
            + "` takes "
            + wanted
            + ", but this is "
            + Shape.describe(shape.lengths());
    Span span = call.parts().get(argument).span();
    return shape.rank() == 1
        ? Faults.error(
            "wrong-shape",
            span,
            message,
            "a vector is no row or column: write `inner(a, b)`, `outer(a, b)` or `conj(a)`")
        : Faults.error("wrong-shape", span, message);
  }
}
