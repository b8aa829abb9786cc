package org.uavc.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** Parses JSON into nodes that know their place, and words Jackson's complaints for users. */
final class JsonValueParser {
  // Python writes NaN unasked. It is let through here, to be refused by its field's name.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(64).build())
          .build();

  private final JsonParser parser;
  private final String file;

  private JsonValueParser(JsonParser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  static JsonValue parse(byte[] json, String file) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      return new JsonValueParser(parser, file).document(json.length);
    } catch (IOException e) {
      throw notJson(file);
    }
  }

  private JsonValue document(int size) throws IOException {
    boolean opened = false;
    try {
      JsonToken first = parser.nextToken();
      if (first == null) {
        throw new DiagnosticException(
            Diagnostic.error("truncated-plan", Span.wholeFile(file), "the plan file is empty"));
      }
      opened = first.isStructStart();
      JsonValue root = value(null, "", 0);
      if (!opened) {
        throw notJson(file);
      }
      if (parser.nextToken() != null) {
        throw malformed(parser.currentTokenLocation(), "more text follows the end of the plan");
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw malformed(parser.currentLocation(), "a value is too long or nested too deeply");
    } catch (JsonProcessingException e) {
      if (!opened) {
        throw notJson(file);
      }
      JsonLocation place = parser.currentLocation();
      String cause = e.getOriginalMessage();
      boolean atEnd = place.getByteOffset() >= size && e.getLocation() != null;
      if (e instanceof JsonEOFException
          || cause.contains("end-of-input")
          || (atEnd && !cause.contains("'}'"))) {
        throw new DiagnosticException(
            Diagnostic.error(
                    "truncated-plan", span(place), "the plan is truncated: it ends in mid-air")
                .withHelp("copy the file again, or solve the mission again"));
      }
      throw malformed(place, cause.split(" \\(for |: enable |\n", -1)[0]);
    }
  }

  private JsonValue value(@Nullable JsonValue parent, String key, int index) throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    var node = new JsonValue(file, place.getLineNr(), place.getColumnNr(), parent, key, index);
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        var fields = new LinkedHashMap<String, JsonValue>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String name = parser.currentName();
          parser.nextToken();
          fields.put(name, value(node, name, 0));
        }
        node.hold(new JsonValue.ObjectContent(fields));
      }
      case START_ARRAY -> {
        var items = new ArrayList<JsonValue>(3);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(node, "", items.size()));
        }
        node.hold(new JsonValue.ArrayContent(items));
      }
      case VALUE_STRING -> node.hold(parser.getText());
      case VALUE_NUMBER_INT -> node.hold(parser.getNumberValue());
      case VALUE_NUMBER_FLOAT -> node.hold(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> node.hold(parser.getBooleanValue());
      default -> {}
    }
    return node;
  }

  private Span span(JsonLocation place) {
    return new Span(file, place.getLineNr(), Math.max(1, place.getColumnNr()), 0, "");
  }

  private DiagnosticException malformed(JsonLocation place, String cause) {
    return new DiagnosticException(
        Diagnostic.error("malformed-plan", span(place), "this is not valid JSON: " + cause));
  }

  private static DiagnosticException notJson(String file) {
    return new DiagnosticException(
        Diagnostic.error(
                "not-a-plan", Span.wholeFile(file), "this is not a uavc plan: it is no JSON object")
            .withHelp("give the plan.json that `uavc compile-and-solve` wrote"));
  }
}
