package org.uavc.internal.stations;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the column that names the stations. What release 1 took for names is still taken first, so
 * a station's name only changes where it had none.
 *
 * @param former the column that release 1 took; either may be {@link ColumnRoles#NONE}
 */
record NameColumn(int column, int former) {
  /** Headings that end like "moteid", but are ordinary words. */
  private static final Pattern NO_ID =
      Pattern.compile(
          "grid|valid|invalid|centroid|geoid|humid|liquid|fluid|solid|paid|hybrid|mid|acid");

  /** A first column of distinct whole numbers holds ids, unless its heading says otherwise. */
  private static final Set<String> QUANTITIES =
      Set.of(
          ("t time date year demand load data rate power energy priority value count size score"
                  + " radius range population capacity traffic unnamed")
              .split(" "));

  /**
   * Looks for a heading that means a name, a first column of words, and a column of ids.
   *
   * @param headings with those of the coordinates left blank
   * @param firstIsFree whether the first column of a table holds no coordinate
   * @param readBefore whether release 1 could read the file, so that its choice must be kept
   */
  static NameColumn find(
      List<Heading> headings,
      List<? extends Listing.Attributes> rows,
      boolean firstIsFree,
      boolean readBefore,
      FileSettings options) {
    int headed = ColumnRoles.demand(headings, Role.NAME, options);
    if (headed != ColumnRoles.NONE
        && (options.names(Role.NAME)
            || !readBefore
            || !headings.get(headed).needsGlossary(Role.NAME))) {
      return new NameColumn(headed, headed);
    }
    // The rows of a track repeat its name.
    boolean repeats = options.names(Role.TIME);
    if (repeats && ColumnRoles.best(headings, Role.TIME, options) == 0) {
      firstIsFree = false;
    }
    if (firstIsFree && holds(rows, 0, repeats, cell -> !Numbers.plausible(cell))) {
      return new NameColumn(0, 0);
    } else if (headed != ColumnRoles.NONE) {
      return new NameColumn(headed, ColumnRoles.NONE);
    }
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (isId(heading)
          ? holds(rows, column, repeats, cell -> true)
          : column == 0
              && firstIsFree
              && mayCount(heading, options)
              && holds(rows, 0, repeats, Numbers::isCount)) {
        return new NameColumn(column, ColumnRoles.NONE);
      }
    }
    return new NameColumn(ColumnRoles.NONE, ColumnRoles.NONE);
  }

  private static boolean isId(Heading heading) {
    return List.of("index", "idx").contains(String.join("", heading.words()))
        || heading.words().stream()
            .anyMatch(word -> word.endsWith("id") && !NO_ID.matcher(word).matches());
  }

  private static boolean mayCount(Heading heading, FileSettings options) {
    return !heading.text().isEmpty()
        && !ColumnRoles.isFigure(heading.text())
        && heading.unit().isEmpty()
        && heading.words().stream().noneMatch(QUANTITIES::contains)
        && Stream.of(Role.WEIGHT, Role.HEIGHT)
            .allMatch(
                role -> ColumnRoles.best(List.of(heading), role, options) == ColumnRoles.NONE);
  }

  private static boolean holds(
      List<? extends Listing.Attributes> rows,
      int column,
      boolean repeats,
      Predicate<String> kind) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> !cell.isEmpty() && kind.test(cell) && (seen.add(cell) || repeats));
  }
}
