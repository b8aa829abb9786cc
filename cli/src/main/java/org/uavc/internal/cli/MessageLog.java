package org.uavc.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.Consumer;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.json.JsonWriter;

/**
 * Repeats diagnostics, and why there is no plan, as lines of JSON. Programs that run uavc read
 * them, so that they need not parse what is written for people.
 */
final class MessageLog {
  private final Consumer<byte[]> lines;

  MessageLog(Consumer<byte[]> lines) {
    this.lines = lines;
  }

  /** Returns a log that appends to the named file, or keeps nothing if the name is empty. */
  static MessageLog inFile(String name) {
    return new MessageLog(name.isEmpty() ? line -> {} : line -> append(name, line));
  }

  void diagnostic(Diagnostic diagnostic) {
    write(
        "diagnostic",
        json -> {
          json.writeStringField("severity", lowerCase(diagnostic.severity()));
          json.writeStringField("code", diagnostic.code());
          json.writeStringField("message", diagnostic.message());
          json.writeStringField("help", diagnostic.help());
          json.writeStringField("file", diagnostic.span().file());
          json.writeNumberField("line", diagnostic.span().line());
          json.writeNumberField("column", diagnostic.span().column());
          json.writeStringField("text", diagnostic.render());
        });
  }

  void noPlan(NoPlanException none) {
    write("no_plan", json -> json.writeStringField("reason", lowerCase(none.reason())));
  }

  synchronized void write(String kind, JsonWriter.Content fields) {
    lines.accept(
        JsonWriter.compact(
            json -> {
              json.writeStartObject();
              json.writeStringField("kind", kind);
              fields.writeTo(json);
              json.writeEndObject();
              json.writeRaw('\n');
            }));
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void append(String file, byte[] line) {
    try {
      Files.write(Path.of(file), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      // Standard error has the same message, and a failure here must not replace it.
    }
  }
}
