package org.uavc.internal.stations.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/**
 * A JSON value that knows its place in the file, which Jackson's own tree forgets.
 *
 * @param text a number or a string; empty for anything else
 */
record PlacedJson(
    int offset, String text, List<PlacedJson> items, Map<String, PlacedJson> members) {
  private static final int DEEPEST = 64;

  /** More than the largest file of real features has, and little enough to hold in memory. */
  private static final int MOST_TOKENS = 2_000_000;

  /** A city's file is larger. Its corners take at least this many characters for each token. */
  private static final int CHARACTERS_PER_TOKEN = 4;

  /** Reads the values of a file; there are several when it has a feature on each line. */
  static List<PlacedJson> parse(TextFile file) {
    int tokens = Math.max(MOST_TOKENS, file.text().length() / CHARACTERS_PER_TOKEN);
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(tokens).build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    try (JsonParser parser = factory.createParser(unfenced(file.text()))) {
      List<PlacedJson> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(value(parser, file, 0));
      }
      return values;
    } catch (StreamConstraintsException e) {
      throw Fault.error(
          "station-json",
          Span.wholeFile(file.name()),
          "the JSON has too many values, or a number or key of absurd length",
          "keep only what the mission needs in the file");
    } catch (JsonProcessingException e) {
      int offset = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
      // After its first clause, Jackson's message speaks of its own classes and settings.
      String cause =
          e.getOriginalMessage().contains("end-of-input")
              ? "the file ends too early"
              : Cells.clean(e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", ""));
      throw Fault.error(
          "station-json",
          file.span(offset, 1),
          "this is not valid JSON: " + cause,
          "look for a missing comma, quote or bracket, or export the file again");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a member, or an empty value in this one's place. */
  PlacedJson get(String key) {
    return members.getOrDefault(key, new PlacedJson(offset, "", List.of(), Map.of()));
  }

  /** Blanks out a Markdown code fence, which keeps the offsets. */
  private static char[] unfenced(String text) {
    return Pattern.compile("(?m)^```\\w*$")
        .matcher(text)
        .replaceAll(fence -> " ".repeat(fence.group().length()))
        .toCharArray();
  }

  private static PlacedJson value(JsonParser parser, TextFile file, int depth) throws IOException {
    int offset = (int) parser.currentTokenLocation().getCharOffset();
    if (depth > DEEPEST) {
      throw Fault.error(
          "station-json",
          file.span(offset, 1),
          "the JSON is nested more than " + DEEPEST + " deep",
          "export the layer again as plain GeoJSON");
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<PlacedJson> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, file, depth + 1));
      }
      return new PlacedJson(offset, "", List.copyOf(items), Map.of());
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      ImmutableMap.Builder<String, PlacedJson> members = ImmutableMap.builder();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        members.put(key, value(parser, file, depth + 1));
      }
      return new PlacedJson(offset, "", List.of(), members.buildOrThrow());
    }
    if (parser.currentToken().isNumeric()) {
      return new PlacedJson(offset, parser.getText(), List.of(), Map.of());
    }
    String text = parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    return new PlacedJson(offset, Cells.clean(TextFiles.composed(text)), List.of(), Map.of());
  }
}
