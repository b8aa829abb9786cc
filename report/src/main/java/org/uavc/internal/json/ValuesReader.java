package org.uavc.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uavc.internal.mission.Shape;
import org.uavc.plan.NamedValues;

/** Reads a variable or a shown formula: a number or an array, for each slot or just once. */
final class ValuesReader {
  private ValuesReader() {}

  static NamedValues read(JsonValue node, Function<JsonValue, Double> number) {
    JsonValue written = node.get("values").required();
    List<Integer> shape = node.get("shape").map(JsonValue::count);
    if (shape.stream().anyMatch(length -> length < 1)) {
      throw node.get("shape").fault("must hold lengths of 1 or more");
    }
    List<Double> values = numbers(written, shape, number);
    JsonValue parts = node.get("imaginary");
    List<Double> imaginary = parts.isAbsent() ? List.of() : numbers(parts, shape, number);
    if (!imaginary.isEmpty() && imaginary.size() != values.size()) {
      throw parts.fault("must have as many slots as `values`");
    }
    List<List<String>> named = node.get("axes").map(axis -> axis.map(JsonValue::text));
    boolean fits = named.stream().map(List::size).toList().equals(shape);
    return new NamedValues(
        node.get("name").text(),
        node.get("of").map(JsonValue::text),
        node.get("unit").text(""),
        values,
        fits ? named : shape.stream().map(Shape::counted).toList(),
        imaginary);
  }

  /** Axes of length 1 may be left out, since MATLAB writes them so. */
  private static List<Double> numbers(
      JsonValue list, List<Integer> shape, Function<JsonValue, Double> number) {
    if (shape.isEmpty()) {
      return list.map(number);
    }
    List<Double> numbers = new ArrayList<>();
    List<Integer> found =
        flatten(list, number, numbers).stream().filter(length -> length != 1).toList();
    List<Integer> wanted = shape.stream().filter(length -> length != 1).toList();
    if (!found.equals(wanted)
        && (found.isEmpty()
            || found.get(0) == 0
            || !found.subList(1, found.size()).equals(wanted))) {
      throw list.fault(
          "is "
              + Shape.describe(found)
              + ", but must have the slots first, and then "
              + Shape.describe(shape));
    }
    return numbers;
  }

  /** Adds the numbers of nested lists, and returns their lengths. */
  private static List<Integer> flatten(
      JsonValue node, Function<JsonValue, Double> number, List<Double> numbers) {
    if (!node.isList()) {
      numbers.add(number.apply(node));
      return List.of();
    }
    List<List<Integer>> rows = node.map(row -> flatten(row, number, numbers));
    if (rows.stream().distinct().count() > 1) {
      throw node.fault("has rows of different lengths");
    }
    return Stream.concat(Stream.of(rows.size()), rows.stream().limit(1).flatMap(List::stream))
        .toList();
  }
}
