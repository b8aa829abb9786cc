package org.uavc.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.json.JsonWriter;

/**
 * Repeats diagnostics, and why there is no plan, as lines of JSON, in the file that {@code
 * UAVC_MESSAGE_LOG} names. Programs that run uavc read it, so that they need not parse what is
 * written for people.
 */
final class MessageLog {
  private MessageLog() {}

  static void diagnostic(Diagnostic diagnostic) {
    append(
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

  static void noPlan(NoPlanException none) {
    append("no_plan", json -> json.writeStringField("reason", lowerCase(none.reason())));
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static synchronized void append(String kind, JsonWriter.Content fields) {
    String file = System.getenv("UAVC_MESSAGE_LOG");
    if (file == null || file.isEmpty()) {
      return;
    }
    byte[] line =
        JsonWriter.compact(
            json -> {
              json.writeStartObject();
              json.writeStringField("kind", kind);
              fields.writeTo(json);
              json.writeEndObject();
              json.writeRaw('\n');
            });
    try {
      Files.write(Path.of(file), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      // Standard error has the same message, and a failure here must not replace it.
    }
  }
}
