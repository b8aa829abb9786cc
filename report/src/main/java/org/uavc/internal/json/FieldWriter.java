package org.uavc.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.plan.Vector3;

/** Writes the kinds of field that plan.json is made of. */
record FieldWriter(JsonGenerator json) {
  /** Writes the fields of one object. */
  interface Body<T> {
    void write(T item) throws IOException;
  }

  <T> void objects(String name, List<T> items, Body<T> body) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      body.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void settings(String name, Map<String, String> values) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : values.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  void texts(String name, List<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  void vectors(String name, List<Vector3> values) throws IOException {
    json.writeFieldName(name);
    vectors(values);
  }

  void vectors(List<Vector3> values) throws IOException {
    json.writeStartArray();
    for (Vector3 value : values) {
      vector(value);
    }
    json.writeEndArray();
  }

  void vector(String name, Vector3 value) throws IOException {
    json.writeFieldName(name);
    vector(value);
  }

  private void vector(Vector3 value) throws IOException {
    json.writeArray(new double[] {value.x(), value.y(), value.z()}, 0, 3);
  }

  void numbers(String name, List<Double> values) throws IOException {
    numbers(name, values, List.of());
  }

  /** Writes a list whose items are arrays of a shape. */
  void numbers(String name, List<Double> values, List<Integer> shape) throws IOException {
    json.writeFieldName(name);
    nested(values, shape);
  }

  private void nested(List<Double> values, List<Integer> shape) throws IOException {
    json.writeStartArray();
    for (List<Double> item :
        Lists.partition(values, shape.stream().reduce(1, Math::multiplyExact))) {
      if (!shape.isEmpty()) {
        nested(item, shape.subList(1, shape.size()));
      } else if (Double.isFinite(item.get(0))) {
        json.writeNumber(item.get(0));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  /** JSON has no infinity and no NaN, so those become null too. */
  void number(String name, @Nullable Double value) throws IOException {
    if (value == null || !Double.isFinite(value)) {
      json.writeNullField(name);
    } else {
      json.writeNumberField(name, value);
    }
  }
}
