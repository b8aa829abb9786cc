package org.uavc.internal.table;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Rows of cells under one line of headers.
 *
 * @param headers identifiers that end in their unit, such as {@code rate_bpshz}, so that MATLAB and
 *     pandas keep them as they are
 */
public record DataTable(List<String> headers, List<List<Cell>> rows) {
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

  public DataTable {
    headers = List.copyOf(headers);
    rows = List.copyOf(rows);
    for (List<Cell> row : rows) {
      checkArgument(row.size() == headers.size(), "the row %s does not fit %s", row, headers);
    }
  }

  /** Returns an identifier that ends in its unit, such as {@code rate_bpshz}. */
  public static String header(String name, String unit) {
    String suffix = unit.equals("bps/Hz") ? "bpshz" : unit.replace("/", "p").replace("^", "");
    String words = name + " " + suffix.replace('µ', 'u').toLowerCase(Locale.ROOT);
    return NO_LETTERS.matcher(words).replaceAll(" ").strip().replace(' ', '_');
  }
}
