package org.uavc.internal.stations;

import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.TextFile;

/** The cleaned cells of one row, which stands between two offsets of a file. */
record TableRow(TextFile file, int start, int end, List<String> cells)
    implements Listing.Attributes {
  @Override
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that holds anything. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  TableRow with(List<String> others) {
    return new TableRow(file, start, end, others);
  }

  String text() {
    return file.text().substring(start, end);
  }

  Span span() {
    return file.span(start, end - start);
  }

  /** Finds a cell in the row's text. One that was rewritten in cleaning is placed roughly. */
  @Override
  public Span span(int column) {
    String text = text();
    int from = 0;
    for (int at = 0; at < Math.min(column, cells.size()); at++) {
      int found = text.indexOf(cells.get(at), from);
      if (found < 0) {
        return span();
      }
      from = Math.min(text.stripTrailing().length(), found + cells.get(at).length() + 1);
    }
    int found = text.indexOf(cell(column), from);
    return found < 0 ? span() : file.span(start + found, cell(column).length());
  }
}
