package org.uavc.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.output.OutputException;

/** Reads the inputs that are not missions. */
final class InputFiles {
  private static final int MAX_BYTES = 512 << 20;

  private InputFiles() {}

  /** Returns the content of a plan file. */
  static byte[] plan(Path file) {
    if (Files.isDirectory(file)) {
      throw new DiagnosticException(
          error(file, "this is a folder")
              .withHelp("give the plan in it: " + file.resolve("plan.json")));
    }
    return read(file, "a plan");
  }

  /** Returns the content of a font file. */
  static byte[] font(Path file) {
    return read(file, "a font");
  }

  private static byte[] read(Path file, String kind) {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] content = Files.size(file) > MAX_BYTES ? null : stream.readNBytes(MAX_BYTES);
      if (content == null || stream.read() >= 0) {
        throw new DiagnosticException(
            error(
                file,
                "this is too large for " + kind + ": the limit is " + (MAX_BYTES >> 20) + " MiB"));
      }
      return content;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static DiagnosticException unreadable(Path file, IOException cause) {
    return new DiagnosticException(
        error(file, "cannot read this: " + OutputException.reason(cause)));
  }

  private static Diagnostic error(Path file, String message) {
    return Diagnostic.error("unreadable-file", Span.wholeFile(file.toString()), message);
  }
}
