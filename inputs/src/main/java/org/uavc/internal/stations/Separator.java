package org.uavc.internal.stations;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;

/** What stands between a table's cells, in the order in which each is tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  /** A quoted text, or a word, either with any bracketed unit that follows. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*+)\"(?!\\H)|(\\H++(?:\\h\\([^()]{0,30}\\)|\\h\\[[^\\[\\]]{0,30}])?)");

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  char sign() {
    return sign;
  }

  /**
   * Returns the first rows that hold anything, between two offsets. Each ends where the next line
   * begins.
   */
  List<TableRow> rows(TextFile file, int from, int to, int most) {
    return this == SPACES ? spaced(file, from, to, most) : delimited(file, from, to, most);
  }

  private List<TableRow> delimited(TextFile file, int from, int to, int most) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(sign).setIgnoreSurroundingSpaces(true).get();
    List<TableRow> rows = new ArrayList<>();
    int start = from;
    try (CSVParser parser = format.parse(new StringReader(file.text().substring(from, to)))) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < most && records.hasNext(); ) {
        CSVRecord record = records.next();
        long lines = 1;
        for (String cell : record) {
          lines += cell.chars().filter(letter -> letter == '\n').count();
        }
        int end = start;
        for (; lines > 0; lines--) {
          end = nextLine(file, end, to);
        }
        keep(new TableRow(file, start, end, record.stream().map(Cells::clean).toList()), rows);
        start = end;
      }
    } catch (IOException | UncheckedIOException e) {
      throw Fault.error(
          "station-quote",
          file.span(start, to - start),
          "a quotation mark in this row is not closed, or text follows the closing one",
          "put the whole cell in quotes, and double each quote inside it");
    }
    return rows;
  }

  private static List<TableRow> spaced(TextFile file, int from, int to, int most) {
    List<TableRow> rows = new ArrayList<>();
    int start = from;
    while (start < to && rows.size() < most) {
      int end = nextLine(file, start, to);
      List<String> cells = new ArrayList<>();
      Matcher word = WORD.matcher(file.text().substring(start, end).strip());
      while (word.find()) {
        cells.add(Cells.clean(word.group(word.group(1) != null ? 1 : 2)));
      }
      keep(new TableRow(file, start, end, cells), rows);
      start = end;
    }
    return rows;
  }

  /** Leaves out empty rows, and the rules and fences that are drawn around a table. */
  private static void keep(TableRow row, List<TableRow> rows) {
    String all = String.join("", row.cells());
    boolean rule =
        (all.contains("---") || all.contains("==="))
            && all.chars().allMatch(letter -> "-=+:| ".indexOf(letter) >= 0);
    if (!all.isEmpty() && !rule && !all.matches("```\\w*")) {
      rows.add(row);
    }
  }

  static int nextLine(TextFile file, int from, int to) {
    int end = file.text().indexOf('\n', from);
    return end < 0 ? to : Math.min(end + 1, to);
  }
}
