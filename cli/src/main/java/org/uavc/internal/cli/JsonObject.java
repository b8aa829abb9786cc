package org.uavc.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** The fields of a JSON object, in order. A vector is written as [x, y, z]. */
final class JsonObject {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  JsonObject and(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  /** Adds a field only where it has a value. */
  JsonObject andIfAny(String name, @Nullable Object value) {
    return value == null ? this : and(name, value);
  }

  void write(JsonGenerator json) throws IOException {
    write(values, json);
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof JsonObject object) {
      object.write(json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Vec vector) {
      write(Vec3.of(vector, 0), json);
    } else if (value instanceof Vec3 vector) {
      json.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
    } else {
      json.writeObject(value);
    }
  }
}
