package org.uavc.internal.stations.formats;

import java.util.List;
import java.util.function.Supplier;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/**
 * A workbook's sheet or a MATLAB variable. It is handed on as text with tabs, a line for each row,
 * so that it gets the same tolerance and the same messages as any table.
 *
 * @param content reads it, which is only done for sheets that are looked at
 * @param likely whether it may be taken without being asked for by name
 */
public record Sheet(String name, boolean likely, Supplier<TextFile> content) {
  /** Returns the name that messages use for a part of a file. */
  static String partName(String file, String part) {
    return file + "[" + Cells.clean(part) + "]";
  }

  /** Writes a number with no more digits than it needs, so that an id has no decimal point. */
  static String figure(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Writes rows as text, each as wide as the widest. */
  static TextFile text(String name, List<List<String>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < width && !row.isEmpty(); column++) {
        String cell = column < row.size() ? Cells.clean(row.get(column)) : "";
        text.append(column == 0 ? "" : "\t");
        text.append(cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        if (text.length() > TextFiles.MAX_BYTES) {
          throw Containers.tooLarge(
              name, "the table holds more than " + (TextFiles.MAX_BYTES >> 20) + " MiB of text");
        }
      }
      text.append('\n');
    }
    return TextFiles.of(text.toString(), name);
  }
}
