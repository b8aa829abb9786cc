package org.uavc.internal.stations;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings that a table lacks. A blank one stands for a column that is not used.
 *
 * @param transposed whether they head rows, as in MATLAB's {@code [x; y]}, so that each column is a
 *     station
 */
record Layout(List<String> headings, boolean transposed) {
  private static final List<String> X_Y = List.of("x", "y");

  /** Reads a setting such as "id x y", "_ lat lon" or "x; y". */
  static Optional<Layout> parse(String text) {
    List<String> headings =
        Splitter.on(CharMatcher.anyOf(" ,;[]"))
            .omitEmptyStrings()
            .splitToStream(text)
            .map(word -> word.equals("_") ? "" : word)
            .toList();
    return isComplete(headings)
        ? Optional.of(new Layout(headings, text.contains(";")))
        : Optional.empty();
  }

  /** Tells whether headings name the coordinates. */
  static boolean isComplete(List<String> headings) {
    return ColumnRoles.find(headings.stream().map(Heading::of).toList(), FileSettings.of(Map.of()))
        .isPresent();
  }

  /**
   * Tells what the columns hold from their shape and values, or nothing where that stays in doubt.
   *
   * @param columns the cells of each column; one that is empty or spoken for has none
   */
  static Optional<Layout> guess(List<List<String>> columns) {
    List<Integer> numeric =
        IntStream.range(0, columns.size())
            .filter(at -> isNumeric(columns.get(at)))
            .boxed()
            .toList();
    OptionalInt names =
        IntStream.range(0, columns.size())
            .filter(at -> !columns.get(at).isEmpty() && !isNumeric(columns.get(at)))
            .findFirst();
    if (numeric.size() < 2) {
      return Optional.empty();
    }
    List<List<String>> figures = numeric.stream().map(columns::get).toList();
    int rows = figures.get(0).size();
    if (names.isEmpty() && rows > 1 && rows <= 3 && numeric.size() >= rows) {
      Optional<Layout> wide = wide(figures);
      if (wide.isPresent() || rows == 2 || !counts(figures.get(0))) {
        return wide;
      }
    }
    return tall(figures, names.isPresent())
        // With words between them, two figures are no pair of coordinates.
        .filter(
            roles ->
                numeric.get(roles.size() - 1) - numeric.get(0) < roles.size()
                    || roles.contains("id")
                    || names.isEmpty())
        .map(
            roles -> {
              List<String> headings = new ArrayList<>(Collections.nCopies(columns.size(), ""));
              names.ifPresent(column -> headings.set(column, "name"));
              for (int at = 0; at < roles.size(); at++) {
                headings.set(numeric.get(at), roles.get(at));
              }
              return new Layout(headings, false);
            });
  }

  /** Two or three rows are the axes of a matrix, unless they could as well be stations. */
  private static Optional<Layout> wide(List<List<String>> columns) {
    List<List<String>> rows = transpose(columns);
    if (counts(columns.get(0)) && !counts(rows.get(0))) {
      return Optional.empty();
    } else if (rows.size() == 2) {
      boolean doubtful =
          columns.size() == 2
              || (columns.size() == 3 && (counts(columns.get(0)) || isConstant(columns.get(2))));
      return doubtful ? Optional.empty() : Optional.of(new Layout(X_Y, true));
    } else if (columns.size() == 3) {
      return isConstant(columns.get(2)) == isConstant(rows.get(2)) || counts(columns.get(0))
          ? Optional.empty()
          : Optional.of(new Layout(X_Y, isConstant(rows.get(2))));
    }
    return tall(rows, false).map(roles -> new Layout(roles, true));
  }

  /** Returns the headings of the first columns of figures. */
  private static Optional<List<String>> tall(List<List<String>> columns, boolean named) {
    if (columns.size() == 2) {
      return Optional.of(axes(columns.get(0)));
    } else if (isIds(columns)) {
      return Optional.of(Stream.concat(Stream.of("id"), axes(columns.get(1)).stream()).toList());
    } else if (columns.size() == 3 && columns.get(2).size() > 2 && counts(columns.get(2))) {
      return Optional.of(List.of("x", "y", "id"));
    }
    boolean clear =
        named || (columns.size() <= 4 && (isConstant(columns.get(2)) || !isWhole(columns.get(0))));
    return clear ? Optional.of(axes(columns.get(0))) : Optional.empty();
  }

  /** Hemisphere letters show that a pair is geographic, and which comes first. */
  private static List<String> axes(List<String> first) {
    return Angle.parse(first.get(0))
        .filter(angle -> !Numbers.plausible(first.get(0)))
        .flatMap(Angle::axis)
        .map(axis -> axis == Role.LATITUDE ? List.of("lat", "lon") : List.of("lon", "lat"))
        .orElse(X_Y);
  }

  /**
   * Ids are distinct whole numbers that are about as few as the rows, or stand beside fractions.
   */
  private static boolean isIds(List<List<String>> columns) {
    List<String> first = columns.get(0);
    if (!isWhole(first) || first.stream().distinct().count() < first.size()) {
      return false;
    }
    DoubleSummaryStatistics range = first.stream().mapToDouble(Layout::value).summaryStatistics();
    boolean dense =
        range.getMax() - range.getMin() < 1.5 * first.size() && (first.size() > 2 || counts(first));
    return range.getMin() >= 0
        && (dense
            || (!isWhole(columns.get(1))
                && !isWhole(columns.get(2))
                && !isConstant(columns.get(2))));
  }

  /** Tells whether cells count upwards from 0 or 1. */
  static boolean counts(List<String> cells) {
    double start = value(cells.get(0));
    return (start == 0 || start == 1)
        && IntStream.range(0, cells.size()).allMatch(at -> value(cells.get(at)) == start + at);
  }

  static List<List<String>> transpose(List<List<String>> lines) {
    int length = lines.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, length)
        .mapToObj(at -> lines.stream().map(line -> at < line.size() ? line.get(at) : "").toList())
        .toList();
  }

  /** A few bad cells leave a column numeric, so that each is reported where it stands. */
  private static boolean isNumeric(List<String> cells) {
    long figures = cells.stream().filter(cell -> Numbers.plausible(cell) || isAngle(cell)).count();
    return figures > 0 && 2 * figures >= cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** "S1" and "N2" parse as angles, but are names. */
  private static boolean isAngle(String cell) {
    return !cell.matches("[A-Za-z]+ ?[0-9]+") && Angle.parse(cell).isPresent();
  }

  private static boolean isWhole(List<String> cells) {
    return cells.stream().mapToDouble(Layout::value).allMatch(value -> value == Math.rint(value));
  }

  private static boolean isConstant(List<String> cells) {
    return cells.size() > 1 && cells.stream().distinct().count() == 1;
  }

  private static double value(String cell) {
    return Objects.requireNonNullElse(Doubles.tryParse(cell.replace(',', '.')), Double.NaN);
  }

  /** Returns the layout as its setting would be written. */
  String spelled() {
    String words =
        headings.stream()
            .map(heading -> heading.isEmpty() ? "_" : heading)
            .collect(Collectors.joining(transposed ? "; " : " "));
    return words.replaceFirst("(;? _)++$", "");
  }
}
