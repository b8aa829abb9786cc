package org.uavc.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;

/** Puts tables on a page, to be read; the CSV files are there to be loaded. */
public final class Tables {
  private static final int DIGITS = 5;
  private static final int MOST_ROWS = 2000;
  private static final Map<String, String> UNITS =
      Map.of(
          "bpshz", "bps/Hz", "bitpj", "bit/J", "j", "J", "kj", "kJ", "s", "s", "m", "m", "km", "km",
          "mps", "m/s", "w", "W", "dbm", "dBm");

  private Tables() {}

  /** Adds a table without its empty columns. Text in a column named {@code plan} is a link. */
  public static void add(Markup html, String name, DataTable table) {
    List<List<Cell>> rows = table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()));
    var columns = new ArrayList<ShownColumn>();
    for (int i = 0; i < table.headers().size(); i++) {
      int index = i;
      List<Cell> cells = rows.stream().map(row -> row.get(index)).toList();
      if (!cells.stream().allMatch(Cell.EMPTY::equals)) {
        columns.add(ShownColumn.of(table.headers().get(i), cells));
      }
    }
    List<String> titles = columns.stream().map(column -> title(column.header())).toList();
    begin(html, name, titles, i -> columns.get(i).numeric());
    for (int row = 0; row < rows.size(); row++) {
      html.open("tr");
      for (ShownColumn column : columns) {
        cell(html, column, column.cells().get(row));
      }
      html.close().trusted("\n");
    }
    end(html);
    if (rows.size() < table.rows().size()) {
      html.open("p", "caption").text("The first " + MOST_ROWS + " of " + table.rows().size());
      html.text(" rows. The CSV file has them all.").close();
    }
  }

  /** Opens a table up to its body, in a box that the keyboard can scroll. */
  static void begin(Markup html, String name, List<String> headers, IntPredicate numeric) {
    html.open("div", "card scroll").set("tabindex", "0").set("role", "region");
    html.set("aria-label", name).open("table").open("thead").open("tr");
    for (int i = 0; i < headers.size(); i++) {
      html.open("th", numeric.test(i) ? "number" : "word").set("scope", "col");
      html.text(headers.get(i)).close();
    }
    html.close().close().open("tbody");
  }

  static void end(Markup html) {
    html.close().close().close();
  }

  /** Turns {@code lp_time_s} into {@code lp time (s)}. */
  private static String title(String header) {
    int last = header.lastIndexOf('_');
    String unit = last < 0 ? null : UNITS.get(header.substring(last + 1));
    return (unit == null ? header : header.substring(0, last) + " (" + unit + ")")
        .replace('_', ' ');
  }

  private static void cell(Markup html, ShownColumn column, Cell cell) {
    String text = cell.accept(column);
    if (column.header().equals("plan") && !text.isEmpty()) {
      // The prefix keeps any text from being read as a scheme or a host.
      String path = "./" + text.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
      html.open("td", "word").open("a").set("href", path).set("title", text);
      html.text(text.substring(text.lastIndexOf('/') + 1)).close().close();
    } else {
      html.open("td", column.numeric() ? "number" : text.length() > 48 ? "prose" : "word")
          .text(text)
          .close();
    }
  }

  /** A column's cells, with the decimals that line up its numbers. */
  private record ShownColumn(String header, List<Cell> cells, boolean numeric, int decimals)
      implements Cell.CellVisitor<String> {
    static ShownColumn of(String header, List<Cell> cells) {
      double largest = 0;
      int needed = 0;
      for (Cell cell : cells) {
        if (cell instanceof Cell.RealCell real) {
          largest = Math.max(largest, Math.abs(real.value()));
          needed = Math.max(needed, BigDecimal.valueOf(real.value()).stripTrailingZeros().scale());
        }
      }
      int room = Math.max(0, DIGITS - 1 - (int) Math.log10(Math.max(1, largest)));
      boolean numeric = !cells.stream().allMatch(Cell.TextCell.class::isInstance);
      return new ShownColumn(header, cells, numeric, Math.min(needed, room));
    }

    @Override
    public String words(String words) {
      return words;
    }

    @Override
    public String whole(long count) {
      return Long.toString(count);
    }

    /** A value that those decimals would wipe out, such as a residual, keeps three digits. */
    @Override
    public String real(double value) {
      BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
      boolean lost = value == 0 || (rounded.precision() < 3 && rounded.doubleValue() != value);
      return lost ? Decimals.significant(value, 3) : rounded.toPlainString();
    }
  }
}
