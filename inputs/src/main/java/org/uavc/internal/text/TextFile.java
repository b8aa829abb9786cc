package org.uavc.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;

/** Decoded text: no byte-order mark, composed accents, and lines that end in a line feed. */
public final class TextFile {
  /** Longer lines are cut in spans, as each span would otherwise hold a copy of a one-line file. */
  private static final int QUOTED = 2000;

  private final String name;
  private final String text;
  private final List<Diagnostic> warnings;
  private final int[] lineStarts;

  TextFile(String name, String text, List<Diagnostic> warnings) {
    this.name = name;
    this.text = text;
    this.warnings = List.copyOf(warnings);
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
            .toArray();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Returns what had to be assumed to decode the file. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns the file with other text, such as the same lines in a plainer form. */
  public TextFile with(String other) {
    return new TextFile(name, other, warnings);
  }

  /** Returns the offset of a line and a column, both counted from 1. */
  public int offset(int line, int column) {
    int start = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
    return Math.min(text.length(), start + Math.max(0, column - 1));
  }

  /** Returns the span of some characters of the text, as far as they lie on one line. */
  public Span span(int offset, int length) {
    int from = Math.max(0, Math.min(offset, text.length()));
    int found = Arrays.binarySearch(lineStarts, from);
    int line = found >= 0 ? found : -found - 2;
    int start = lineStarts[line];
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
    if (from - start >= QUOTED) {
      return new Span(name, line + 1, from - start + 1, 1, "");
    }
    end = Math.min(end, start + QUOTED);
    int covered = text.codePointCount(from, from + Math.max(0, Math.min(length, end - from)));
    int column = text.codePointCount(start, from) + 1;
    return new Span(name, line + 1, column, Math.max(1, covered), text.substring(start, end));
  }
}
