package org.uavc.internal.stations;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.uavc.internal.text.TextFile;

/**
 * The rows of figures in a table without a header.
 *
 * @param above the lines before them: titles, or the counts with which routing instances begin
 * @param numbered whether the last of those is the header 0,1,… that pandas writes
 */
record BareRows(Separator separator, List<TableRow> above, List<TableRow> rows, boolean numbered) {
  /** A comma comes last, since it may be the decimal mark. */
  private static final List<Separator> PREFERENCE =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.SPACES, Separator.COMMA);

  private static final int SAMPLED_LINES = 200;

  /** A table that lies on its side has no more rows than this. */
  private static final int MOST_LABELS = 8;

  /** What Python and MATLAB print before a row of a matrix, and between two rows on one line. */
  private static final Pattern OPENING =
      Pattern.compile("\\h*+(\\w++\\h*+=\\h*+)?(array)?[\\[(]++");

  private static final Pattern PRINTED = Pattern.compile("(?m)^" + OPENING + "\\s{0,99}[-0-9\\[]");
  private static final Pattern ROW_BREAK = Pattern.compile("[\\])] ?, ?[\\[(]|;");

  /**
   * Finds the rows, unless the file has none or a header stands above them.
   *
   * @param laidOut whether the mission says what the columns hold, so that any header is passed
   *     over
   */
  static Optional<BareRows> find(TextFile source, boolean laidOut) {
    TextFile file = withoutBrackets(source);
    Separator separator =
        Collections.max(PREFERENCE, Comparator.comparingLong(each -> rowsOfFigures(file, each)));
    int start = firstFigures(file, separator);
    if (start < 0) {
      return Optional.empty();
    }
    List<TableRow> above =
        new ArrayList<>(Separator.SPACES.rows(file, 0, start, Integer.MAX_VALUE));
    above.removeIf(line -> CharMatcher.anyOf(",;|\" \t\n").matchesAllOf(line.text()));
    List<TableRow> rows = new ArrayList<>(SiteTable.rowsFrom(file, separator, start));
    if (separator == Separator.SPACES) {
      rows.replaceAll(BareRows::withWordsJoined);
    }
    if (rows.size() > 1 && rows.get(rows.size() - 1).text().strip().matches("(?i)EOF|END")) {
      rows.remove(rows.size() - 1);
    }
    boolean numbered = isNumberedHeader(rows, separator);
    List<TableRow> preamble = rows.subList(0, numbered ? 1 : preambleLength(rows));
    if (preamble.isEmpty() && !above.isEmpty()) {
      TableRow last = above.get(above.size() - 1);
      List<TableRow> split = Header.sample(file, separator, last.start(), last.end(), 1);
      if (!split.isEmpty() && !SiteTable.isRemark(last) && isAsFull(split.get(0), rows.get(0))) {
        if (figures(split.get(0)) > 0 || labels(rows).isPresent()) {
          // It is a row of names, or one with a slip in it, which must be reported and not skipped.
          above.remove(above.size() - 1);
          rows.add(0, split.get(0));
          return Optional.of(new BareRows(separator, above, rows, false));
        } else if (!laidOut) {
          return Optional.empty();
        }
      }
    }
    above.addAll(preamble);
    preamble.clear();
    return Optional.of(new BareRows(separator, above, rows, numbered));
  }

  /** Returns the first cell of each row, if these are headings such as x and y. */
  static Optional<List<String>> labels(List<TableRow> rows) {
    return Optional.of(rows)
        .filter(all -> all.size() <= MOST_LABELS)
        .map(all -> all.stream().map(row -> row.cell(0)).toList())
        .filter(Layout::isComplete);
  }

  /** Counts the cells that hold one number or one angle. */
  static int figures(TableRow row) {
    return (int)
        row.cells().stream()
            .filter(
                cell ->
                    !cell.endsWith(",")
                        && !cell.matches("[-+0-9., ]+ [-+0-9., ]+")
                        && ColumnRoles.isFigure(cell))
            .count();
  }

  /** Returns the number of figures that most rows have; a tie goes to the larger. */
  static int usualFigures(List<TableRow> rows) {
    Multiset<Integer> counts =
        HashMultiset.create(rows.stream().limit(SAMPLED_LINES).map(BareRows::figures).toList());
    return Collections.max(
        counts.elementSet(),
        Comparator.<Integer>comparingInt(counts::count).thenComparingInt(count -> count));
  }

  /** Tells whether a line has the shape of a row. A title fills one cell, and that is no figure. */
  private static boolean isAsFull(TableRow line, TableRow row) {
    long filled = line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return figures(line) > 0
        ? line.cells().size() == row.cells().size()
        : line.width() == row.width() && filled > 1;
  }

  private static TextFile withoutBrackets(TextFile file) {
    if (!PRINTED.matcher(file.text()).find()) {
      return file;
    }
    // A matrix on one line gets a line for each row.
    String text =
        file.text().strip().contains("\n")
            ? file.text()
            : ROW_BREAK.matcher(file.text()).replaceAll("\n");
    return file.with(text.lines().map(BareRows::withoutBrackets).collect(Collectors.joining("\n")));
  }

  private static String withoutBrackets(String line) {
    Matcher opening = OPENING.matcher(line);
    String open =
        opening.lookingAt() ? " ".repeat(opening.end()) + line.substring(opening.end()) : line;
    return CharMatcher.anyOf("]);, \t").trimTrailingFrom(open);
  }

  private static List<TableRow> sampledRows(TextFile file, Separator separator) {
    // Each line is split by itself, so that a stray quote in a title spoils nothing.
    return Separator.SPACES.rows(file, 0, file.text().length(), SAMPLED_LINES).stream()
        .flatMap(line -> Header.sample(file, separator, line.start(), line.end(), 1).stream())
        .filter(row -> !SiteTable.isRemark(row) && figures(row) >= 2)
        .toList();
  }

  private static long rowsOfFigures(TextFile file, Separator separator) {
    return sampledRows(file, separator).size();
  }

  /** Returns the offset of the first row with more figures than a title has, or −1. */
  private static int firstFigures(TextFile file, Separator separator) {
    List<TableRow> rows = sampledRows(file, separator);
    return rows.isEmpty() ? -1 : rows.get(0).start();
  }

  /** Joins neighbouring words, which belong to one name or one remark. */
  private static TableRow withWordsJoined(TableRow row) {
    List<String> cells = new ArrayList<>();
    boolean afterWord = false;
    for (String cell : row.cells()) {
      boolean word = !ColumnRoles.isFigure(cell) && cell.chars().noneMatch(Character::isDigit);
      if (word && afterWord && cells.get(cells.size() - 1).length() < Header.SAMPLE) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
      } else {
        cells.add(cell);
      }
      afterWord = word;
    }
    return row.with(cells);
  }

  /** "0,1" is a station only if it starts a count, or among whole numbers parted by spaces. */
  private static boolean isNumberedHeader(List<TableRow> rows, Separator separator) {
    List<String> cells =
        rows.get(0).cells().stream()
            .dropWhile(String::isEmpty)
            .takeWhile(cell -> !cell.isEmpty())
            .toList();
    if (rows.size() < 2 || cells.size() < 2 || !Layout.counts(cells) || !cells.get(0).equals("0")) {
      return false;
    }
    boolean counting =
        cells.size() > 2 && Layout.counts(rows.stream().map(row -> row.cell(0)).toList());
    boolean whole =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.matches("-?[0-9]*"));
    return !counting && !(whole && separator == Separator.SPACES);
  }

  /** Counts the first rows that have another shape than the rest, and do not start their count. */
  private static int preambleLength(List<TableRow> rows) {
    int usual = usualFigures(rows);
    int length = 0;
    while (2 * length < rows.size()) {
      TableRow row = rows.get(length);
      boolean counted =
          figures(row) > 2
              && length + 1 < rows.size()
              && Layout.counts(List.of(row.cell(0), rows.get(length + 1).cell(0)));
      if (figures(row) == usual || row.width() == rows.get(rows.size() - 1).width() || counted) {
        return length;
      }
      length++;
    }
    return 0;
  }
}
