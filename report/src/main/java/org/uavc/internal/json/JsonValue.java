package org.uavc.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** A JSON value that knows its path and place, so that a wrong type becomes a diagnostic. */
final class JsonValue {
  record ObjectContent(Map<String, JsonValue> byName) {}

  record ArrayContent(List<JsonValue> nodes) {}

  private final String file;
  private final int line;
  private final int column;
  private final @Nullable JsonValue parent;
  private final String key;
  private final int index;
  private @Nullable Object value;

  /** Makes a null node, known to its parent by the key, or by the index if the key is empty. */
  JsonValue(String file, int line, int column, @Nullable JsonValue parent, String key, int index) {
    this.file = file;
    this.line = line;
    this.column = column;
    this.parent = parent;
    this.key = key;
    this.index = index;
  }

  void hold(Object content) {
    value = content;
  }

  /** Whether the value is missing, null, or the [] that MATLAB writes for null. */
  boolean isAbsent() {
    return value == null || (value instanceof ArrayContent items && items.nodes().isEmpty());
  }

  boolean isList() {
    return value instanceof ArrayContent;
  }

  boolean isObject() {
    return value instanceof ObjectContent;
  }

  boolean is(Object expected) {
    return expected.equals(value);
  }

  /** Returns a field, which is absent if this is, or if this has no such field. */
  JsonValue get(String name) {
    JsonValue field = fields().get(name);
    return field != null ? field : new JsonValue(file, line, column, this, name, 0);
  }

  Map<String, JsonValue> fields() {
    return isAbsent() ? Map.of() : as(ObjectContent.class, "an object").byName();
  }

  /** Maps a list. A lone value counts as a list of one, since MATLAB writes it so. */
  <T> List<T> map(Function<JsonValue, T> reader) {
    List<JsonValue> nodes =
        value instanceof ArrayContent items
            ? items.nodes()
            : isAbsent() ? List.of() : List.of(this);
    var result = new ArrayList<T>(nodes.size());
    for (JsonValue node : nodes) {
      result.add(reader.apply(node));
    }
    return result;
  }

  /** Maps a list of vectors. A lone vector counts as a list of one, since MATLAB writes it so. */
  <T> List<T> rows(Function<JsonValue, T> reader) {
    boolean lone =
        value instanceof ArrayContent items
            && !isAbsent()
            && items.nodes().get(0).value instanceof Number;
    return lone ? List.of(reader.apply(this)) : map(reader);
  }

  /** Returns the choice that this text names. */
  <T> T oneOf(T[] choices, Function<T, String> label) {
    return Arrays.stream(choices)
        .filter(choice -> label.apply(choice).equals(text()))
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    "must be one of "
                        + String.join(", ", Arrays.stream(choices).map(label).toList())));
  }

  /** Returns this, which must be there. */
  JsonValue required() {
    if (value == null) {
      throw fault("is missing");
    }
    return this;
  }

  String text() {
    return as(String.class, "text");
  }

  String text(String fallback) {
    return isAbsent() ? fallback : text();
  }

  Optional<String> optionalText() {
    return isAbsent() ? Optional.empty() : Optional.of(text());
  }

  double number() {
    double number = as(Number.class, "a number").doubleValue();
    if (!Double.isFinite(number)) {
      throw fault("must be a finite number");
    }
    return number;
  }

  double number(double fallback) {
    return isAbsent() ? fallback : number();
  }

  @Nullable Double numberOrNull() {
    return isAbsent() ? null : number();
  }

  long whole() {
    if (number() != Math.rint(number())) {
      throw fault("must be a whole number");
    }
    return value instanceof Long exact ? exact : (long) number();
  }

  /** Returns a whole number, or 0 for an absent one. */
  long wholeOrZero() {
    return isAbsent() ? 0 : whole();
  }

  /** Returns a whole number that fits an int, or 0 for an absent one. */
  int count() {
    long count = wholeOrZero();
    if (count != (int) count) {
      throw fault("is too large");
    }
    return (int) count;
  }

  Span span() {
    return new Span(file, line, column, 0, "");
  }

  /** Returns the error that this value, named by its path, has the given fault. */
  DiagnosticException fault(String cause) {
    return new DiagnosticException(
        Diagnostic.error("malformed-plan", span(), "`" + path() + "` " + cause));
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw fault(value == null ? "is missing: it must be " + wanted : "must be " + wanted);
    }
    return type.cast(value);
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return key.isEmpty() ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
  }
}
