package org.uavc.internal.stations.formats;

import com.google.common.base.Suppliers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.TextFile;

/** Reads the sheets of an .xlsx workbook. A formula gives the value that was last saved with it. */
final class WorkbookReader {
  /** As many as a table may have, with room for its titles. */
  private static final int MOST_ROWS = 100_100;

  /** Empty cells to the left of a filled one count too, since each takes time. */
  private static final int MOST_CELLS = 20_000_000;

  /** The number of the last row that a spreadsheet has. */
  private static final int LAST_ROW = 1 << 20;

  private static final String KIND = "workbook";

  /** A format that shows hours and minutes, or a year and a day. */
  private static final Pattern CLOCK = Pattern.compile("(?i)h]?:m|m:s|yy.{0,9}d|d.{0,9}yy");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[0-9]+,[0-9]+");
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[0-9]{1,3}\\.[0-9]{3}");

  private WorkbookReader() {}

  /** The workbook lies in memory, so it needs no closing. */
  static List<Sheet> sheets(byte[] bytes, String name, char decimal) {
    return Containers.open(name, KIND, () -> open(bytes))
        .getSheets()
        .map(sheet -> sheet(sheet, name, decimal))
        .toList();
  }

  private static ReadableWorkbook open(byte[] bytes) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    } catch (ExcelReaderException withoutStyles) {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }
  }

  private static Sheet sheet(org.dhatim.fastexcel.reader.Sheet sheet, String file, char decimal) {
    String title = Objects.requireNonNullElse(sheet.getName(), "");
    String name = Sheet.partName(file, title);
    Containers.Opening<TextFile> reading =
        () -> {
          try (Stream<Row> rows = sheet.openStream()) {
            return Sheet.text(name, texts(filled(rows.iterator(), name), decimal));
          }
        };
    return new Sheet(
        Cells.clean(title),
        sheet.getVisibility() == SheetVisibility.VISIBLE,
        Suppliers.memoize(() -> Containers.open(name, KIND, reading)));
  }

  /** Returns each row up to its last filled cell, at the place that its number gives. */
  private static List<List<@Nullable Cell>> filled(Iterator<Row> rows, String name) {
    List<List<@Nullable Cell>> grid = new ArrayList<>();
    int filled = 0;
    long cells = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      int width = row.getCellCount();
      cells += width;
      while (width > 0 && written(row.getCell(width - 1)).isEmpty()) {
        width--;
      }
      filled += width > 0 ? 1 : 0;
      if (filled > MOST_ROWS || row.getRowNum() > LAST_ROW) {
        throw Containers.tooLarge(name, "the sheet has more than 100000 rows");
      } else if (cells > MOST_CELLS) {
        throw Containers.tooLarge(name, "the sheet has more than " + MOST_CELLS + " cells");
      } else if (width > 0) {
        grid.addAll(Collections.nCopies(Math.max(0, row.getRowNum() - 1 - grid.size()), List.of()));
        grid.add(new ArrayList<>(row.getCells(0, width)));
      }
    }
    return grid;
  }

  private static List<List<String>> texts(List<List<@Nullable Cell>> grid, char decimal) {
    // Beside text such as "10,5", the number 1.234 would pass for a thousand and more.
    boolean commas =
        grid.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> DECIMAL_COMMA.matcher(written(cell)).matches());
    return grid.stream()
        .map(row -> row.stream().map(cell -> text(cell, decimal, commas)).toList())
        .toList();
  }

  private static String text(@Nullable Cell cell, char decimal, boolean commas) {
    if (cell == null || !(cell.getValue() instanceof Number number)) {
      return written(cell);
    }
    if (CLOCK.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).find()) {
      return moment(number.doubleValue());
    }
    String figure = Sheet.figure(number.doubleValue());
    return (commas && THREE_DECIMALS.matcher(figure).matches() ? figure + "0" : figure)
        .replace('.', decimal);
  }

  /** Spreadsheets count in days. Less than a year of them is a time on a clock, and no date. */
  private static String moment(double days) {
    long millis = Math.round(days * ChronoUnit.DAYS.getDuration().toMillis());
    if (days < 0 || days > 1e6) {
      return Sheet.figure(days);
    } else if (days >= 366) {
      return LocalDateTime.of(1899, 12, 30, 0, 0).plus(millis, ChronoUnit.MILLIS).toString();
    }
    return String.format(
        Locale.ROOT,
        "%d:%02d:%06.3f",
        millis / 3_600_000,
        millis / 60_000 % 60,
        millis % 60_000 / 1e3);
  }

  /** A formula that was never calculated shows as itself, so that a message can point at it. */
  private static String written(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    boolean unknown =
        cell.getType() == CellType.FORMULA
            && raw.isEmpty()
            && !String.valueOf(cell.getFormula()).contains("\"\"");
    return unknown && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
  }
}
