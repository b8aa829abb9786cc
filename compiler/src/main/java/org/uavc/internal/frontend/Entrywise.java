package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.frontend.Value.Vector;
import org.uavc.internal.mission.Shape;

/**
 * Values side by side, entry by entry. A number meets every entry of an array.
 *
 * @param shape that of the first array among them
 * @param isPoint whether all arrays are points or velocities, of which a pair may meet a triple
 */
record Entrywise(List<Value> values, Shape shape, boolean isPoint) {
  /** Lines values up, and refuses shapes that differ. */
  static Entrywise of(List<Value> values, Span span) {
    List<Value> arrays = values.stream().filter(it -> !(it instanceof Amount)).toList();
    if (arrays.isEmpty()) {
      return new Entrywise(values, Shape.NUMBER, false);
    }
    if (arrays.stream().allMatch(Vector.class::isInstance)) {
      int size = arrays.stream().mapToInt(it -> entries(it).size()).min().orElseThrow();
      return new Entrywise(values, new Shape(List.of(Shape.counted(size))), true);
    }
    Shape first = shape(arrays.get(0));
    for (Value other : arrays) {
      if (!shape(other).lengths().equals(first.lengths())) {
        throw misfit("cannot match", first, "with", shape(other), span);
      }
    }
    return new Entrywise(values, first, false);
  }

  static boolean isNumeric(Value value) {
    return value instanceof Amount || value instanceof Vector || value instanceof Value.Array;
  }

  static Shape shape(Value value) {
    return value instanceof Value.Array array
        ? array.shape()
        : value instanceof Vector vector
            ? new Shape(List.of(Shape.counted(vector.parts().size())))
            : Shape.NUMBER;
  }

  static List<Amount> entries(Value value) {
    return value instanceof Value.Array array
        ? array.entries()
        : value instanceof Vector vector ? List.copyOf(vector.parts()) : List.of((Amount) value);
  }

  static boolean isComplex(Value value) {
    return entries(value).stream().anyMatch(Value.Complex.class::isInstance);
  }

  /** Returns the one number of no axes, or else an array. */
  static Value shaped(Shape shape, List<Amount> entries) {
    return shape.rank() == 0 ? entries.get(0) : new Value.Array(shape, entries);
  }

  static DiagnosticException misfit(
      String verb, Shape first, String link, Shape second, Span span) {
    String message =
        String.join(
            " ", verb, Shape.describe(first.lengths()), link, Shape.describe(second.lengths()));
    return Faults.error(
        "wrong-shape",
        span,
        message,
        second.rank() == 2 || first.rank() == 2
            ? "check the order of the axes; `transpose` and `adjoint` turn a matrix"
            : "declare both over one index");
  }

  int size() {
    return shape.size();
  }

  /** Returns each value's entry at a position. */
  List<Amount> at(int position) {
    List<Amount> entries = new ArrayList<>(values.size());
    values.forEach(
        value -> entries.add(value instanceof Amount alone ? alone : entries(value).get(position)));
    return entries;
  }

  Value map(Function<List<Amount>, Amount> function) {
    List<Amount> results = IntStream.range(0, size()).mapToObj(i -> function.apply(at(i))).toList();
    return isPoint && results.stream().allMatch(Scalar.class::isInstance)
        ? new Vector(Amounts.reals(results))
        : shaped(shape, results);
  }
}
