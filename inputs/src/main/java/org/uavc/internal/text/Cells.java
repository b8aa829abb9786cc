package org.uavc.internal.text;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes off what editors and spreadsheets put around a value. */
public final class Cells {
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\u200E\u200F\u2060"));
  private static final Pattern UNPRINTABLE =
      Pattern.compile("\\e\\[[0-9;]{0,20}m|([\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+)");
  private static final Pattern TEXT_GUARD = Pattern.compile("=\"(.*)\"|'([-+=@].*)");
  private static final int SHOWN = 40;
  private static final int LISTED = 12;

  private Cells() {}

  /** Returns a value as one line of text without padding. */
  public static String clean(String cell) {
    if (cell.isEmpty()) {
      return cell;
    }
    String line = UNPRINTABLE.matcher(cell).replaceAll(found -> found.group(1) == null ? "" : " ");
    String bare = PADDING.trimFrom(line);
    return TEXT_GUARD.matcher(bare).matches()
        ? TEXT_GUARD.matcher(bare).replaceFirst("$1$2")
        : bare;
  }

  /** Returns a figure with typographic signs, wide digits and odd spaces made plain. */
  public static String plain(String cell) {
    if (cell.chars().allMatch(letter -> letter < 128) && cell.indexOf('\'') < 0) {
      return cell;
    }
    String marks = CharMatcher.anyOf("º˚").replaceFrom(cell, '°');
    marks = CharMatcher.anyOf("′’‘´").replaceFrom(marks, '\'');
    marks = CharMatcher.anyOf("″”“").replaceFrom(marks, '"');
    marks = CharMatcher.anyOf("−–‐‑").replaceFrom(marks, '-');
    // A superscript is a footnote or a power, and must not become a digit.
    marks = CharMatcher.anyOf("⁰¹²³⁴⁵⁶⁷⁸⁹").replaceFrom(marks, '^');
    marks = Normalizer.normalize(marks, Normalizer.Form.NFKC).replace("''", "\"");
    return marks.startsWith("'") ? marks.substring(1) : marks;
  }

  /** Returns a value in quotes, short enough for a message. */
  public static String quoted(String cell) {
    String line = clean(cell);
    return line.codePointCount(0, line.length()) <= SHOWN
        ? '"' + line + '"'
        : '"' + line.substring(0, line.offsetByCodePoints(0, SHOWN)) + "...\"";
  }

  /** Returns the first dozen values that are not empty, in quotes. */
  public static String list(List<String> cells) {
    List<String> texts = cells.stream().filter(text -> !text.isEmpty()).toList();
    String shown =
        texts.stream().limit(LISTED).map(Cells::quoted).collect(Collectors.joining(", "));
    return texts.isEmpty() ? "none" : texts.size() > LISTED ? shown + " and more" : shown;
  }
}
