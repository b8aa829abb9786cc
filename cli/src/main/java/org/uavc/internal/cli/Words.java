package org.uavc.internal.cli;

import java.util.List;
import java.util.Locale;

/** Small pieces of wording. */
final class Words {
  private Words() {}

  /** Returns {@code 1 station} or {@code 6 stations}. */
  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the first few items, and how many more there are. */
  static String some(List<String> items, int most) {
    return items.size() <= most + 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** Cuts the end off text that has more than this many letters. */
  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Keeps a name from a file from moving the cursor or breaking the line. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
