package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;

/** In spaced text a cell may hold spaces too. This joins a row's surplus words back into cells. */
final class SpacedRows {
  private static final int MOST_WORDS = 200;
  private static final Pattern GAP = Pattern.compile("\\h{2,}|\\t");
  private static final Pattern TAIL = Pattern.compile("[NSEW]|k?m|ft|[0-9.,]+['\"]+[NSEW]?");

  private SpacedRows() {}

  /** Returns the ways to split a header; at wide gaps first, if that keeps headings whole. */
  static List<TableRow> headers(TableRow words, FileSettings options) {
    TableRow wide = atGaps(words);
    List<Heading> headings = wide.cells().stream().map(Heading::of).toList();
    boolean whole =
        ColumnRoles.find(headings, options)
            .filter(columns -> !columns.paired() && !columns.loose())
            // In "station x", the first word heads a column of its own.
            .filter(
                columns ->
                    Stream.of(columns.east(), columns.north())
                        .map(wide::cell)
                        .noneMatch(cell -> cell.matches(".* [xyXY]")))
            .isPresent();
    return whole && !wide.cell(0).matches("[#%/].*") ? List.of(wide, words) : List.of(words);
  }

  private static TableRow atGaps(TableRow row) {
    return row.with(
        GAP.splitAsStream(row.text().strip())
            .map(cell -> Cells.clean(cell.replaceFirst("^\"(.*)\"$", "$1")))
            .toList());
  }

  /** Returns the row with as many cells as the header has, or unchanged if no way is found. */
  static TableRow align(TableRow row, Header header, FileSettings options) {
    int width = header.row().width();
    if (header.separator() == Separator.SPACES
        && Stream.of(row, header.row()).allMatch(line -> line.text().strip().contains("\t"))) {
      // Where tabs line the columns up, a space never parts two cells.
      return atGaps(row);
    }
    if (header.separator() != Separator.SPACES
        || row.width() <= width
        || row.width() > MOST_WORDS) {
      return row;
    }
    ColumnRoles columns = header.columns();
    TableRow glued = glue(row);
    List<TableRow> ways = new ArrayList<>();
    ways.add(atGaps(row));
    ways.add(glued);
    int name = ColumnRoles.best(columns.headings(), Role.NAME, options);
    for (int column : new int[] {name, width - 1}) {
      boolean text =
          column != ColumnRoles.NONE && column != columns.east() && column != columns.north();
      if (text && column < width && glued.width() > width) {
        ways.add(join(glued, column, glued.width() - width));
      }
    }
    return ways.stream()
        .filter(way -> way.width() == width && columns.fit(way))
        .findFirst()
        .orElse(row);
  }

  /** Tells whether aligning put a number into a cell of text, where it may not belong. */
  static boolean absorbedNumber(TableRow row, TableRow aligned) {
    return aligned.width() != atGaps(row).width() && numbers(glue(row)) > numbers(aligned);
  }

  private static long numbers(TableRow row) {
    return row.cells().stream()
        .filter(cell -> !cell.contains(" ") && Numbers.plausible(cell))
        .count();
  }

  /** Puts units, minutes, seconds and hemispheres back on the figure before them. */
  private static TableRow glue(TableRow row) {
    List<String> cells = new ArrayList<>();
    for (String word : row.cells()) {
      int last = cells.size() - 1;
      if (last >= 0
          && TAIL.matcher(Cells.plain(word)).matches()
          && cells.get(last).matches("[-+−]?[0-9].*")) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    return row.with(cells);
  }

  private static TableRow join(TableRow row, int column, int surplus) {
    List<String> cells = new ArrayList<>(row.cells());
    List<String> words = cells.subList(column, column + surplus + 1);
    String joined = String.join(" ", words);
    words.clear();
    cells.add(column, joined);
    return row.with(cells);
  }
}
