package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;

/** A table's header, and how the rows under it are to be split. */
record Header(TableRow row, Separator separator, ColumnRoles columns, Evidence kind) {
  /** What is known of a header. */
  enum Evidence {
    /** It has coordinates straight under it. */
    CONFIRMED,
    /** It has none, and may be a title. */
    DOUBTFUL,
    /** The file has none: the row is the first of data, and the headings come from a layout. */
    SUPPLIED
  }

  /** How far down a header is looked for, in lines that hold anything. */
  private static final int DEEPEST = 100;

  /** The search also ends after this many cells, which takes a second or so. */
  private static final int MOST_HEADINGS = 20_000;

  /** How much text is split to try a line as the header. */
  static final int SAMPLE = 1 << 15;

  /** What speaks for a line as the header; each outweighs all those after it. */
  private static final int CONFIRMED = 4;

  private static final int TWO_COLUMNS = 2;
  private static final int DELIMITED = 1;

  private record ScoredHeader(Header header, int score) {}

  /**
   * Tries each line under each separator. A title may well hold the words "x" and "y", so a line
   * with coordinates straight under it beats one without.
   */
  static Optional<Header> find(TextFile file, FileSettings options) {
    List<ScoredHeader> candidates = candidates(file, options, new ArrayList<>());
    return candidates.stream()
        .max(Comparator.comparingInt(ScoredHeader::score))
        .map(
            best ->
                new Header(
                    first(best.header, candidates),
                    best.header.separator,
                    best.header.columns,
                    best.score >= CONFIRMED ? Evidence.CONFIRMED : Evidence.DOUBTFUL));
  }

  private static List<ScoredHeader> candidates(
      TextFile file, FileSettings options, List<TableRow> tried) {
    List<ScoredHeader> candidates = new ArrayList<>();
    for (TableRow line : Separator.SPACES.rows(file, 0, file.text().length(), DEEPEST)) {
      for (Separator separator : Separator.values()) {
        if (worthTrying(line, separator)) {
          for (TableRow row : sample(file, separator, line.start(), 1)) {
            tried.add(row);
            candidates(row, separator, options).forEach(candidates::add);
          }
        }
      }
      if (candidates.stream().anyMatch(candidate -> candidate.score >= CONFIRMED + TWO_COLUMNS)
          || tried.stream().mapToInt(TableRow::width).sum() > MOST_HEADINGS) {
        break;
      }
    }
    return candidates;
  }

  /** Where a header is repeated, the table starts at the first. */
  private static TableRow first(Header best, List<ScoredHeader> candidates) {
    return candidates.stream()
        .map(ScoredHeader::header)
        .filter(
            header ->
                header.separator == best.separator && header.row.cells().equals(best.row.cells()))
        .findFirst()
        .orElse(best)
        .row;
  }

  /** Tells whether this is more than a title with a word such as "positions" in it. */
  boolean convincing() {
    return kind == Evidence.CONFIRMED
        || !columns.paired()
        || (separator != Separator.SPACES && row.width() > 1);
  }

  /** Tells whether the "header" is a first row of data, as when columns are named by number. */
  boolean absent() {
    return columns.fit(row)
        || Stream.of(columns.east(), columns.north())
            .map(row::cell)
            .anyMatch(ColumnRoles::isFigure);
  }

  /** Tells whether a row under the header only gives the columns' units. */
  boolean isUnits(TableRow other) {
    List<String> cells = List.of(other.cell(columns.east()), other.cell(columns.north()));
    return cells.stream()
        .allMatch(cell -> Heading.of(cell).unit().isPresent() && !cell.matches(".*[0-9].*"));
  }

  private static boolean worthTrying(TableRow line, Separator separator) {
    // A file of one column has no separator, and is safest split at tabs.
    return separator == Separator.TAB
        || separator == Separator.SPACES
        || line.text().indexOf(separator.sign()) >= 0
        || line.text().contains("\"");
  }

  private static Stream<ScoredHeader> candidates(
      TableRow line, Separator separator, FileSettings options) {
    List<TableRow> under = sample(line.file(), separator, line.end(), 2);
    List<TableRow> readings = List.of(line);
    if (separator == Separator.SPACES) {
      if (line.cells().stream().anyMatch(word -> word.endsWith(",") || word.endsWith(";"))) {
        return Stream.empty();
      }
      readings = SpacedRows.headers(withoutRemarkSign(line, under), options);
    }
    return readings.stream()
        .flatMap(
            row ->
                ColumnRoles.find(row.cells().stream().map(Heading::of).toList(), options)
                    .map(columns -> new Header(row, separator, columns, Evidence.DOUBTFUL))
                    .stream())
        .map(header -> new ScoredHeader(header, header.score(under, options)));
  }

  private int score(List<TableRow> under, FileSettings options) {
    boolean confirmed =
        absent()
            || under.stream()
                .filter(next -> !isUnits(next))
                .limit(1)
                .anyMatch(next -> columns.fit(SpacedRows.align(next, this, options)));
    return (confirmed ? CONFIRMED : 0)
        + (columns.paired() ? 0 : TWO_COLUMNS)
        + (separator == Separator.SPACES ? 0 : DELIMITED);
  }

  /** NumPy writes "# x y" above two columns; above three, the sign is a column's heading. */
  private static TableRow withoutRemarkSign(TableRow row, List<TableRow> under) {
    boolean sign = List.of("#", "%", "//").contains(row.cell(0));
    return sign && under.stream().anyMatch(next -> next.width() < row.width())
        ? row.with(row.cells().subList(1, row.cells().size()))
        : row;
  }

  static List<TableRow> sample(TextFile file, Separator separator, int from, int most) {
    return sample(file, separator, from, Math.min(file.text().length(), from + SAMPLE), most);
  }

  /** Returns the first rows between two offsets, as far as they can be split. */
  static List<TableRow> sample(TextFile file, Separator separator, int from, int to, int most) {
    try {
      return separator.rows(file, from, to, most);
    } catch (DiagnosticException e) {
      // A broken quote only rules out this guess; it is reported if the table turns out to hold it.
      return most > 1 ? sample(file, separator, from, to, most - 1) : List.of();
    }
  }

  /** Says why a file has no header. */
  static DiagnosticException missing(TextFile file, FileSettings options) {
    List<TableRow> tried = new ArrayList<>();
    candidates(file, options, tried);
    if (tried.isEmpty()) {
      return StationFiles.noStations(file);
    }
    TableRow likeliest = Collections.max(tried, Comparator.comparingInt(Header::likeness));
    if (likeliest.cells().stream().filter(Numbers::plausible).count() >= 2) {
      return Fault.error(
          "station-columns",
          likeliest.span(),
          "the file has no header, so it is not known which columns hold the coordinates",
          "add a first line such as name,x,y or name,latitude,longitude, or say what the columns"
              + " hold after the file's name: { layout = \"id x y\" }");
    }
    List<Heading> headings = likeliest.cells().stream().map(Heading::of).toList();
    options.columns().keySet().forEach(role -> ColumnRoles.demand(headings, role, options));
    return Fault.error(
        "station-columns",
        likeliest.span(),
        "found no two columns of coordinates (x and y, or latitude and longitude) among "
            + ColumnRoles.list(headings),
        "name them after the file's name: { x = \"...\"; y = \"...\" } or"
            + " { latitude = \"...\"; longitude = \"...\" }");
  }

  /** The header is the first of the widest rows; a split at spaces is the last resort. */
  private static int likeness(TableRow row) {
    boolean split = row.cells().stream().noneMatch(cell -> cell.matches(".*([;|]|\\D,|,\\D).*"));
    boolean spaced = row.text().chars().noneMatch(letter -> ",;\t|".indexOf(letter) >= 0);
    return Math.min(row.width(), spaced ? 2 : 3) * 2 + (split ? 1 : 0);
  }
}
