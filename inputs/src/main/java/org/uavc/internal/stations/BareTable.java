package org.uavc.internal.stations;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFiles;

/** Makes a table of rows that have no header, and says how it read them. */
final class BareTable {
  /** Wider rows are those of routing instances, which end in lists of any length. */
  private static final int WIDEST_REGULAR = 4;

  private final BareRows bare;
  private final FileSettings options;
  private final FileNotes notes;
  private final List<TableRow> rows = new ArrayList<>();

  private BareTable(BareRows bare, FileSettings options, FileNotes notes) {
    this.bare = bare;
    this.options = options;
    this.notes = notes;
  }

  static SiteTable of(BareRows bare, FileSettings options, FileNotes notes) {
    return new BareTable(bare, options, notes).table();
  }

  private SiteTable table() {
    reportAbove();
    for (TableRow row : bare.rows()) {
      if (SiteTable.isRemark(row)) {
        notes.note("skipped-remark", row::span, "this line was skipped as a remark");
      } else {
        rows.add(row);
      }
    }
    TableRow first = rows.get(0);
    Optional<List<String>> labels = BareRows.labels(rows);
    if (labels.isPresent()) {
      rows.replaceAll(row -> row.with(row.cells().subList(1, row.cells().size())));
    }
    Layout layout =
        options
            .layout()
            .or(() -> labels.map(headings -> new Layout(headings, true)))
            .orElseGet(this::guess);
    checkShapes(layout);
    List<TableRow> stations = layout.transposed() ? transposed() : rows;
    List<Heading> headings = new ArrayList<>(layout.headings().stream().map(Heading::of).toList());
    int width = stations.stream().mapToInt(TableRow::width).max().orElse(0);
    headings.addAll(Collections.nCopies(Math.max(0, width - headings.size()), Heading.of("")));
    ColumnRoles columns = ColumnRoles.find(headings, FileSettings.of(Map.of())).orElseThrow();
    if (options.layout().isEmpty()) {
      notes.note("assumed-layout", first::span, reading(layout, width));
    }
    SiteTable.dropTotals(stations, columns, notes);
    return new SiteTable(
        new Header(first, bare.separator(), columns, Header.Evidence.SUPPLIED), columns, stations);
  }

  private void reportAbove() {
    for (TableRow row : bare.above()) {
      if (bare.numbered() && row.equals(bare.above().get(bare.above().size() - 1))) {
        notes.note(
            "numbered-header",
            row::span,
            "this line was skipped as the numbered header that pandas writes");
      } else if (BareRows.figures(row) == row.width() && !Numbers.isCount(row.text().strip())) {
        notes.warn(
            "skipped-figures",
            row::span,
            "this line has another shape than the rows under it, and was skipped",
            "if it is a station, give it as many cells as the others");
      } else {
        notes.note("skipped-title", row::span, "this line above the table was skipped");
      }
    }
  }

  private Layout guess() {
    int width = rows.stream().mapToInt(TableRow::width).max().orElse(0);
    if ((long) width * rows.size() > TextFiles.MAX_BYTES) {
      throw StationFiles.tooMany(rows.get(0).file());
    }
    List<List<String>> columns =
        new ArrayList<>(Layout.transpose(rows.stream().map(TableRow::cells).toList()));
    List<Heading> blank = Collections.nCopies(columns.size(), Heading.of(""));
    // pandas leaves the heading of its index empty.
    TableRow numbers = bare.numbered() ? bare.above().get(bare.above().size() - 1) : rows.get(0);
    for (int at = 0; at < columns.size(); at++) {
      int column = at;
      boolean index = bare.numbered() && numbers.cell(at).isEmpty();
      boolean taken =
          options.columns().keySet().stream()
              .anyMatch(role -> ColumnRoles.best(blank, role, options) == column);
      if (index || taken || columns.get(at).stream().allMatch(String::isEmpty)) {
        columns.set(at, List.of());
      }
    }
    long filled = columns.stream().filter(column -> !column.isEmpty()).count();
    return Layout.guess(columns).orElseThrow(() -> ambiguous(filled));
  }

  private DiagnosticException ambiguous(long width) {
    checkShapes(new Layout(List.of(), false));
    String byRow =
        width == 2 ? "{ layout = \"x y\" }" : "{ layout = \"id x y\" } or { layout = \"x y _\" }";
    return Fault.error(
        "ambiguous-layout",
        rows.get(0).span(),
        "the table has no header, and its "
            + rows.size()
            + " × "
            + width
            + " values could be read in more than one way",
        "say what the columns hold after the file's name: "
            + byRow
            + " if each row is a station"
            + (rows.size() > 3 ? "" : ", or { layout = \"x; y\" } if each column is one"));
  }

  /** With no header to count against, a row must have as many cells as its neighbours. */
  private void checkShapes(Layout layout) {
    Multiset<Integer> widths = HashMultiset.create(rows.stream().map(this::filledWidth).toList());
    int usual =
        Collections.max(
            rows.stream().map(this::filledWidth).toList(), Comparator.comparingInt(widths::count));
    if (usual > WIDEST_REGULAR && !layout.transposed() && layout.headings().indexOf("id") == 0) {
      return;
    }
    int figures = BareRows.usualFigures(rows);
    for (TableRow row : rows) {
      if (filledWidth(row) != usual && BareRows.figures(row) != figures) {
        throw Fault.error(
            "station-row",
            row.span(),
            "this row has " + filledWidth(row) + " cells, but others have " + usual,
            "fill every cell, put names with spaces in quotes, or start the line with # if it is a remark");
      }
    }
  }

  private int filledWidth(TableRow row) {
    return bare.separator() == Separator.SPACES ? row.width() : row.cells().size();
  }

  /** Each column becomes a row, which spans the whole matrix in the file. */
  private List<TableRow> transposed() {

    List<TableRow> stations = new ArrayList<>();
    Layout.transpose(rows.stream().map(TableRow::cells).toList()).stream()
        .skip(isIndexed() ? 1 : 0)
        .map(
            cells ->
                new TableRow(
                    rows.get(0).file(),
                    rows.get(0).start(),
                    rows.get(rows.size() - 1).end(),
                    cells))
        .filter(row -> row.width() > 0)
        .forEach(stations::add);
    if (stations.size() > StationFiles.MAX_STATIONS) {
      throw StationFiles.tooMany(rows.get(0).file());
    }
    return stations;
  }

  /** Tells whether the first column is the index that pandas writes. */
  private boolean isIndexed() {
    return bare.numbered() && bare.above().get(bare.above().size() - 1).cell(0).isEmpty();
  }

  private String reading(Layout layout, int width) {
    long used =
        layout.headings().stream().filter(heading -> !heading.isEmpty()).count()
            + options.columns().size()
            + (isIndexed() && !layout.transposed() ? 1 : 0);
    return "the table has no header, so each "
        + (layout.transposed() ? "column" : "row")
        + " was read as a station, with layout = "
        + Cells.quoted(layout.spelled())
        + (used < width ? "; its other values are not used" : "");
  }
}
