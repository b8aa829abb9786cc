package org.uavc.diagnostic;

/**
 * A stretch of one line of an input file. It carries the line, so that it can be quoted later.
 *
 * @param line counted from 1; 0 when the span is the whole file
 * @param column counted from 1, in code points
 * @param length in code points
 */
public record Span(String file, int line, int column, int length, String lineText) {
  /** The span for what concerns a file as a whole. */
  public static Span wholeFile(String file) {
    return new Span(file, 0, 0, 0, "");
  }

  /** Returns {@code file:line:column}, or only the file when there is no line. */
  public String place() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }

  /** Returns the text that the span covers. */
  public String text() {
    int points = lineText.codePointCount(0, lineText.length());
    int from = Math.min(points, Math.max(0, column - 1));
    int to = from + Math.min(length, points - from);
    // A line may have thousands of terms, and most lines need no walk to find one.
    return points == lineText.length()
        ? lineText.substring(from, to)
        : lineText.substring(
            lineText.offsetByCodePoints(0, from), lineText.offsetByCodePoints(0, to));
  }
}
