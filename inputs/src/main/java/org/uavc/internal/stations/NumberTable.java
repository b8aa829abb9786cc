package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.stations.formats.NumberArray;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/**
 * Reads a table that holds nothing but real or complex numbers, perhaps under a row of headings.
 */
public final class NumberTable {
  /** As NumPy, pandas and MATLAB write one: (1+2j), 1-2i, 2j, and 1+-2j. */
  private static final Pattern COMPLEX =
      Pattern.compile(
          "\\(?([-+]?[0-9.,]++(?:[eE][-+]?[0-9]++)?(?=[-+]))?(?:\\+(?=-))?([-+]?[0-9.,]++(?:[eE][-+]?[0-9]++)?)[ij]\\)?");

  /** A comment, or Excel's line on the separator. An error cell such as #N/A is neither. */
  private static final Pattern REMARK = Pattern.compile("(?m)^(?:#(?!N/A|[A-Z/0]+[!?])|%|sep=).*");

  private static final Pattern SIGN = Pattern.compile(" ?([-+]) ");

  private final @Nullable TableRow headings;
  private final List<TableRow> rows;
  private final NumberArray numbers;

  private NumberTable(@Nullable TableRow headings, List<TableRow> rows, NumberArray numbers) {
    this.headings = headings;
    this.rows = rows;
    this.numbers = numbers;
  }

  public static NumberArray read(TextFile written, Consumer<Diagnostic> warnings) {
    return of(written, warnings).numbers;
  }

  static NumberTable of(TextFile written, Consumer<Diagnostic> warnings) {
    // Remarks become blanks, so that every cell keeps its place.
    TextFile file =
        written.with(
            REMARK
                .matcher(written.text())
                .replaceAll(remark -> " ".repeat(remark.group().length())));
    Separator separator =
        Stream.of(Separator.values())
            .filter(it -> file.text().indexOf(it.sign()) >= 0)
            .findFirst()
            .orElse(Separator.SPACES);
    List<TableRow> rows = separator.rows(file, 0, file.text().length(), Integer.MAX_VALUE);
    boolean headed =
        rows.size() > 1 && rows.get(0).cells().stream().noneMatch(NumberTable::isNumeric);
    TableRow headings = headed ? rows.get(0) : null;
    rows = rows.subList(headed ? 1 : 0, rows.size());
    if (rows.isEmpty()) {
      throw Fault.error(
          "data-format",
          Span.wholeFile(file.name()),
          "the file holds no numbers",
          "write one row of numbers on each line");
    }
    int width = rows.get(0).width();
    List<String> parts = new ArrayList<>();
    for (TableRow row : rows) {
      if (row.width() != width) {
        throw Fault.error(
            "data-format",
            row.span(),
            "this row has " + row.width() + " cells, but the first has " + width,
            "give every row as many numbers");
      }
      row.cells().subList(0, width).forEach(cell -> parts.addAll(parts(cell)));
    }
    Numbers numbers = new Numbers(parts, separator, Optional.empty());
    double[] real = new double[parts.size() / 2];
    double[] imaginary = new double[real.length];
    boolean complex = false;
    for (int i = 0; i < real.length; i++) {
      try {
        real[i] = numbers.bare(parts.get(2 * i));
        complex |= !parts.get(2 * i + 1).isEmpty();
        imaginary[i] = parts.get(2 * i + 1).isEmpty() ? 0 : numbers.bare(parts.get(2 * i + 1));
      } catch (Fault fault) {
        throw Fault.error(
            "data-number",
            rows.get(i / width).span(i % width),
            String.valueOf(fault.getMessage()),
            "write each cell like -0.75 or 0.5-1.25j, without separators of thousands");
      }
    }
    FileNotes doubts = new FileNotes();
    numbers.warnOfDoubt(() -> Span.wholeFile(file.name()), doubts);
    written.warnings().forEach(warnings);
    doubts
        .all()
        .forEach(
            doubt ->
                warnings.accept(
                    doubt.withHelp("if that is wrong, save the numbers with decimal points")));
    return new NumberTable(
        headings,
        rows,
        new NumberArray(List.of(rows.size(), width), real, complex ? imaginary : new double[0]));
  }

  NumberArray numbers() {
    return numbers;
  }

  Optional<TableRow> headings() {
    return Optional.ofNullable(headings);
  }

  /** Returns where a number stands, by its position among all. */
  Span span(int position) {
    int width = numbers.lengths().get(1);
    return rows.get(position / width).span(position % width);
  }

  private static boolean isNumeric(String cell) {
    return Numbers.plausible(parts(cell).get(0)) || cell.matches("(?i)[-+]?(nan|inf)");
  }

  /** Returns a cell's real and imaginary parts. The second is empty for a real number. */
  private static List<String> parts(String cell) {
    Matcher complex = COMPLEX.matcher(SIGN.matcher(Cells.plain(cell)).replaceAll("$1"));
    return complex.matches()
        ? List.of(Objects.requireNonNullElse(complex.group(1), "0"), complex.group(2))
        : List.of(cell, "");
  }
}
