package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/** A table's rows of stations, each lined up with the columns. What is left out is reported. */
record SiteTable(Header header, ColumnRoles columns, List<TableRow> rows) {
  /** "#7" is a name, and "#N/A" and "#REF!" are a spreadsheet's errors. */
  private static final Pattern REMARK = Pattern.compile("#(?![0-9]|N/A|[A-Z]+[!?/])|//|%");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|average|mean|合计|总计|平均|итого):?");

  static SiteTable of(TextFile file, FileSettings options, FileNotes notes) {
    boolean laidOut = options.layout().isPresent();
    Optional<Header> header = laidOut ? Optional.empty() : Header.find(file, options);
    if (header.filter(Header::convincing).isEmpty() && !options.namesCoordinates()) {
      Optional<BareRows> bare = BareRows.find(file, laidOut);
      if (bare.isPresent()) {
        return BareTable.of(bare.get(), options, notes);
      }
    }
    return under(header.orElseThrow(() -> Header.missing(file, options)), options, notes);
  }

  /** Returns the rows from an offset to the end of the file. */
  static List<TableRow> rowsFrom(TextFile file, Separator separator, int from) {
    List<TableRow> rows =
        separator.rows(file, from, file.text().length(), StationFiles.MAX_STATIONS + 1);
    if (rows.size() > StationFiles.MAX_STATIONS) {
      throw StationFiles.tooMany(file);
    }
    return rows;
  }

  static boolean isRemark(TableRow row) {
    return REMARK.matcher(row.cell(0)).lookingAt();
  }

  private static SiteTable under(Header header, FileSettings options, FileNotes notes) {
    checkAbove(header, notes);
    int from = header.absent() ? header.row().start() : header.row().end();
    List<TableRow> all = rowsFrom(header.row().file(), header.separator(), from);
    ColumnRoles columns = header.columns();
    if (!all.isEmpty() && header.isUnits(all.get(0))) {
      columns = withUnits(columns, all.get(0));
      all = all.subList(1, all.size());
    }
    List<TableRow> rows = new ArrayList<>();
    for (TableRow split : withoutRowNames(all, header)) {
      TableRow row = SpacedRows.align(split, header, options);
      boolean remark = isRemark(row);
      if (remark && (!columns.fit(row) || row.width() > header.row().cells().size())) {
        notes.note("skipped-remark", row::span, "this line was skipped as a remark");
      } else if (!header.absent() && row.cells().equals(header.row().cells())) {
        notes.note("repeated-header", row::span, "this line repeats the header, and was skipped");
      } else {
        if (remark) {
          notes.warn(
              "remark-as-station",
              row::span,
              "this line has coordinates, so it is a station and not a remark",
              "delete the line to leave the station out");
        }
        if (split.width() != row.width() && SpacedRows.absorbedNumber(split, row)) {
          notes.warn(
              "spaced-name",
              row::span,
              "this row has more words than the header, and was read as "
                  + String.join(" | ", row.cells()),
              "put names with spaces in quotes");
        }
        rows.add(row);
      }
    }
    dropTotals(rows, columns, notes);
    rows.forEach(row -> checkShape(row, header, notes));
    return new SiteTable(header, columns, rows);
  }

  private static void checkAbove(Header header, FileNotes notes) {
    TextFile file = header.row().file();
    for (TableRow line : Separator.SPACES.rows(file, 0, header.row().start(), Integer.MAX_VALUE)) {
      String text = line.text().strip();
      TableRow row =
          line.with(
              Stream.of(
                      text.split(
                          header.separator() == Separator.SPACES
                              ? "\\h+"
                              : Pattern.quote("" + header.separator().sign()),
                          -1))
                  .map(Cells::clean)
                  .toList());
      if (row.width() == 0 || text.matches("(?i)\"?sep=.?\"?")) {
        continue;
      }
      if (header.columns().fit(row) && !REMARK.matcher(text).lookingAt()) {
        throw Fault.error(
            "station-row",
            row.span(),
            "this row has coordinates, but stands above the header",
            "move it under the header, or start it with # if it is a remark");
      }
      notes.note("skipped-title", row::span, "this line above the table was skipped");
    }
  }

  private static ColumnRoles withUnits(ColumnRoles columns, TableRow units) {
    List<Heading> headings = new ArrayList<>(columns.headings());
    for (int column : Set.copyOf(List.of(columns.east(), columns.north()))) {
      headings.set(column, Heading.of(headings.get(column).text() + " " + units.cell(column)));
    }
    return new ColumnRoles(headings, columns.kind(), columns.east(), columns.north());
  }

  /** R starts each row with its number in quotes, and gives that column no heading. */
  private static List<TableRow> withoutRowNames(List<TableRow> rows, Header header) {
    int width = header.row().cells().size();
    boolean numbered =
        rows.stream()
            .allMatch(
                row ->
                    row.cells().size() == width + 1
                        && row.cell(0).matches("[0-9]+")
                        && row.text().startsWith("\""));
    return numbered
            && header.row().text().startsWith("\"")
            && rows.stream().anyMatch(row -> row.width() > width)
        ? rows.stream().map(row -> row.with(row.cells().subList(1, width + 1))).toList()
        : rows;
  }

  /** A last row called "Total" may also be a filling station, so its figures decide. */
  static void dropTotals(List<TableRow> rows, ColumnRoles columns, FileNotes notes) {
    if (rows.size() < 2) {
      return;
    }
    TableRow last = rows.get(rows.size() - 1);
    if (last.cells().stream().noneMatch(cell -> TOTAL.matcher(cell).matches())) {
      return;
    }
    if (!columns.fit(last) || (sumsUp(rows, columns.east()) && sumsUp(rows, columns.north()))) {
      rows.remove(rows.size() - 1);
      notes.warn(
          "skipped-totals",
          last::span,
          "this row of totals was skipped",
          "rename it if it is a station");
    } else {
      notes.warn(
          "totals-as-station",
          last::span,
          "this row is named like a total, but was read as a station",
          "delete it if it is none");
    }
  }

  private static boolean sumsUp(List<TableRow> rows, int column) {
    List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
    Numbers numbers = new Numbers(cells, Separator.TAB, Optional.empty());
    int count = cells.size() - 1;
    try {
      double sum = 0;
      for (String cell : cells.subList(0, count)) {
        sum += numbers.length(cell, CoordinateUnit.METRE);
      }
      double last = numbers.length(cells.get(count), CoordinateUnit.METRE);
      double rounding = 0.006 + 1e-5 * Math.abs(last);
      return Math.abs(last - sum) <= rounding || Math.abs(last - sum / count) <= rounding;
    } catch (Fault e) {
      return false;
    }
  }

  private static void checkShape(TableRow row, Header header, FileNotes notes) {
    boolean spaced = header.separator() == Separator.SPACES;

    int width = header.row().width();
    boolean over = row.width() > width && row.cells().size() > header.row().cells().size();
    String counts =
        "this row has "
            + row.cells().size()
            + " cells, but the header has "
            + header.row().cells().size();
    if (over || (spaced && row.cells().size() < width)) {
      String fix =
          spaced
              ? "fill every cell, and put text with spaces in quotes"
              : "put a cell that holds the separator in quotes; decimal commas need semicolons between cells";
      throw Fault.error("station-row", row.span(), counts, fix);
    }
    if (!header.absent()
        && IntStream.range(width, row.width()).mapToObj(row::cell).anyMatch(Numbers::plausible)) {
      notes.warn(
          "unheaded-cell",
          row::span,
          "this row has a number in a column without a heading",
          "check that no decimal comma has split a coordinate");
    }
    if (row.cells().size() < width && header.columns().fit(row)) {
      notes.warn(
          "short-row",
          row::span,
          counts + "; the last were taken as empty",
          "check that no cell is missing before the coordinates");
    }
    String text = row.text().strip();
    if (text.contains("\n")
        && text.lines()
            .allMatch(
                line ->
                    line.chars().filter(sign -> sign == header.separator().sign()).count()
                        >= width - 1)) {
      notes.warn(
          "swallowed-row",
          row::span,
          "a quoted cell runs on into the next line, which looks like a row of its own",
          "remove the stray quotation marks if it is one");
    }
  }
}
