package org.uavc.internal.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** A table as CSV that pandas, MATLAB and spreadsheets load as it is. */
public final class Csv implements Cell.CellVisitor<String> {
  /** Text of these letters needs no quotes, which saves most runs the time to load the library. */
  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.is('_'));

  private final StringBuilder text = new StringBuilder();

  /** Each text as it is written. A long table repeats a few names many times. */
  private final Map<String, String> quoted = new HashMap<>();

  private Csv() {}

  /** Returns the file in UTF-8, with numbers at full precision. */
  public static byte[] of(DataTable table) {
    var csv = new Csv();
    csv.print(table.headers().stream().map(Cell::of).toList());
    for (List<Cell> row : table.rows()) {
      csv.print(row);
    }
    // Excel needs the mark to read UTF-8. It trips simpler readers, so ASCII goes without.
    if (!csv.quoted.keySet().stream().allMatch(CharMatcher.ascii()::matchesAllOf)) {
      csv.text.insert(0, '\ufeff');
    }
    return csv.text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void print(List<Cell> row) {
    for (int i = 0; i < row.size(); i++) {
      text.append(i == 0 ? "" : ",").append(row.get(i).accept(this));
    }
    text.append('\n');
  }

  @Override
  public String words(String words) {
    String known = quoted.get(words);
    if (known == null) {
      known = PLAIN.matchesAllOf(words) ? words : CSVFormat.RFC4180.format(inert(words));
      quoted.put(words, known);
    }
    return known;
  }

  @Override
  public String whole(long count) {
    return Long.toString(count);
  }

  @Override
  public String real(double number) {
    return NumberOutput.toString(number, true);
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && "=+-@＝＋－＠".indexOf(bare.charAt(0)) >= 0 ? "'".concat(text) : text;
  }
}
