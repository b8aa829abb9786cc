package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;

/**
 * Which column holds what.
 *
 * @param east the column of x or longitude
 * @param north that of y or latitude; the same as {@code east} when one column holds both
 * @param kind {@code X}, {@code LONGITUDE} or {@code POSITION}
 */
record ColumnRoles(List<Heading> headings, Role kind, int east, int north) {
  static final int NONE = -1;

  /** Finds the coordinates' columns, if these headings have any. */
  static Optional<ColumnRoles> find(List<Heading> headings, FileSettings options) {
    boolean free = !options.namesCoordinates();
    List<ColumnRoles> found = new ArrayList<>();
    for (AxisOrder way : List.of(AxisOrder.LONGITUDE_LATITUDE, AxisOrder.X_Y)) {
      int east = best(headings, way.first(), options);
      int north = best(headings, way.second(), options);
      if ((free || options.names(way.first(), way.second()))
          && east != NONE
          && north != NONE
          && east != north) {
        found.add(new ColumnRoles(headings, way.first(), east, north));
      }
    }
    int both = best(headings, Role.POSITION, options);
    if ((free || options.names(Role.POSITION)) && both != NONE) {
      found.add(new ColumnRoles(headings, Role.POSITION, both, both));
    }
    return found.stream()
        .min(
            Comparator.<ColumnRoles, Boolean>comparing(columns -> columns.needsGlossary(options))
                .thenComparing(columns -> free && columns.loose()));
  }

  /** Returns the column that the mission names for a role, or else the one that fits it best. */
  static int best(List<Heading> headings, Role role, FileSettings options) {
    Setting named = options.columns().get(role);
    if (named != null) {
      return named(headings, Cells.clean(named.value()));
    }
    int best = NONE;
    int bestRank = Heading.NO_MATCH;
    for (int column = 0; column < headings.size(); column++) {
      int rank = headings.get(column).rank(role);
      if (rank < bestRank) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  private static int named(List<Heading> headings, String wanted) {
    if (wanted.matches("[1-9][0-9]{0,5}")) {
      int column = Integer.parseInt(wanted) - 1;
      return column < headings.size() ? column : NONE;
    }
    List<IntPredicate> ways =
        List.of(
            column -> headings.get(column).text().equals(wanted),
            column -> headings.get(column).resembles(wanted));
    return ways.stream()
        .flatMapToInt(way -> IntStream.range(0, headings.size()).filter(way))
        .findFirst()
        .orElse(NONE);
  }

  /** Like {@link #best}, but a column that the mission names must be there. */
  static int demand(List<Heading> headings, Role role, FileSettings options) {
    Setting named = options.columns().get(role);
    return named == null ? best(headings, role, options) : demand(headings, named);
  }

  /** Returns the column that a mission names by its heading or its number. */
  static int demand(List<Heading> headings, Setting named) {
    int column = named(headings, Cells.clean(named.value()));
    if (column == NONE) {
      throw Fault.error(
          "station-columns",
          named.span(),
          "the station file has no column " + Cells.quoted(named.value()),
          "it has " + list(headings));
    }
    return column;
  }

  static String list(List<Heading> headings) {
    return Cells.list(headings.stream().map(Heading::text).toList());
  }

  boolean paired() {
    return kind == Role.POSITION;
  }

  Role northRole() {
    return kind == Role.X ? Role.Y : kind == Role.LONGITUDE ? Role.LATITUDE : kind;
  }

  /** Tells whether a coordinate's heading has words that we do not know. */
  boolean loose() {
    return headings.get(east).rank(kind) >= Heading.LOOSE
        || headings.get(north).rank(northRole()) >= Heading.LOOSE;
  }

  /** Tells whether a row has something like coordinates in these columns. */
  boolean fit(TableRow row) {
    return paired()
        ? CoordinatePair.split(row.cell(east)).isPresent()
        : Stream.of(row.cell(east), row.cell(north)).allMatch(ColumnRoles::isFigure);
  }

  static boolean isFigure(String cell) {
    return Numbers.plausible(cell) || Angle.parse(cell).isPresent();
  }

  /** Returns the column for a name, a weight or a height; it is never one of the coordinates'. */
  int other(Role role, FileSettings options) {
    if (options.names(role)) {
      return demand(headings, role, options);
    }
    return best(spareHeadings(options), role, options);
  }

  /**
   * Returns the headings with the coordinates' left blank, unless the mission takes names from one.
   */
  List<Heading> spareHeadings(FileSettings options) {
    List<Heading> rest = new ArrayList<>(headings);
    int name = options.names(Role.NAME) ? best(headings, Role.NAME, options) : NONE;
    IntStream.of(east, north)
        .filter(column -> column != name)
        .forEach(column -> rest.set(column, Heading.of("")));
    return rest;
  }

  /** Tells whether the coordinates were found only by translating their headings. */
  boolean needsGlossary(FileSettings options) {
    return !options.namesCoordinates()
        && (headings.get(east).needsGlossary(kind)
            || headings.get(north).needsGlossary(northRole()));
  }
}
