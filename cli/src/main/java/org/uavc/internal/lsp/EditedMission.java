package org.uavc.internal.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.syntax.Statement;

/**
 * One version of a text in the editor, checked when it is first asked about. Spans count lines and
 * code points from 1, and the protocol counts lines and UTF-16 units from 0.
 */
final class EditedMission {
  private final String uri;
  private final int version;
  private final String text;
  private final Path path;
  private @Nullable Analysis analysis;

  EditedMission(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    this.path = pathOf(uri);
  }

  /** Returns the same text, not yet checked. */
  EditedMission afresh() {
    return new EditedMission(uri, version, text);
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  Analysis analysis() {
    if (analysis == null) {
      analysis = MissionLoader.analyse(text, name(), path.resolveSibling(""), Map.of());
    }
    return analysis;
  }

  /** Tells whether a span lies in this text, and not in a file that it reads. */
  boolean holds(Span span) {
    return span.file().equals(name());
  }

  /** Returns the statements of this text alone. */
  List<Statement> statements() {
    return analysis().statements().stream().filter(statement -> holds(statement.span())).toList();
  }

  /** Returns the lines up to the cursor, the last of them cut there. */
  List<String> linesBefore(Position cursor) {
    List<String> lines = new ArrayList<>(text.lines().limit(cursor.getLine()).toList());
    String last = line(cursor);
    lines.add(last.substring(0, Math.min(last.length(), cursor.getCharacter())));
    return lines;
  }

  String line(Position cursor) {
    return text.lines().skip(cursor.getLine()).findFirst().orElse("");
  }

  Location location(Span span) {
    return new Location(
        holds(span) ? uri : Path.of(span.file()).toAbsolutePath().normalize().toUri().toString(),
        range(span));
  }

  static Range range(Span span) {
    return new Range(
        position(span, span.column() - 1), position(span, span.column() - 1 + span.length()));
  }

  /** Returns a cursor's place as a span of no length. Lines may be long, so this is done once. */
  Span caret(Position cursor) {
    String line = line(cursor);
    int within = Math.max(0, Math.min(cursor.getCharacter(), line.length()));
    int column = line.codePointCount(0, within) + cursor.getCharacter() - within + 1;
    return new Span(name(), cursor.getLine() + 1, column, 0, line);
  }

  /** Tells whether a caret is within a span, or at one of its ends. */
  static boolean touches(Span span, Span caret) {
    return span.line() == caret.line()
        && span.column() <= caret.column()
        && caret.column() <= span.column() + span.length();
  }

  private static Position position(Span span, int codePoints) {
    String line = span.lineText();
    int within = Math.max(0, Math.min(codePoints, line.codePointCount(0, line.length())));
    return new Position(Math.max(0, span.line() - 1), line.offsetByCodePoints(0, within));
  }

  private String name() {
    return String.valueOf(path.getFileName());
  }

  /** A text that is in no file looks for the files that it names in the server's own folder. */
  private static Path pathOf(String uri) {
    try {
      return Path.of(URI.create(uri));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      return Path.of("untitled.uav").toAbsolutePath();
    }
  }
}
