package org.uavc.internal.stations;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/** Refuses headers that could be read in two ways, and reports the choices that were made. */
final class ColumnChecks {
  private ColumnChecks() {}

  static void check(SiteTable table, FileSettings options, FileNotes notes) {
    ColumnRoles columns = table.columns();
    TableRow header = table.header().row();
    checkAxis(header, columns, columns.east(), columns.kind(), options);
    checkAxis(header, columns, columns.north(), columns.northRole(), options);
    for (int column : new int[] {columns.east(), columns.north()}) {
      Heading heading = columns.headings().get(column);
      if (columns.kind() == Role.LONGITUDE
          && (heading.reversed(Role.LATITUDE) || heading.reversed(Role.LONGITUDE))) {
        notes.note(
            "reversed-column",
            () -> header.span(column),
            "the column "
                + Cells.quoted(heading.text())
                + " counts south or west, so its values are negative");
      }
    }
    int height = columns.other(Role.HEIGHT, options);
    if (height != ColumnRoles.NONE && !options.names(Role.HEIGHT)) {
      Heights.ignored(
          notes,
          () -> header.span(height),
          "the height column",
          columns.headings().get(height).text());
    }
    if (columns.paired()
        || table.header().kind() == Header.Evidence.SUPPLIED
        || options.names(columns.kind(), columns.northRole())) {
      return;
    }
    boolean rival =
        columns.kind() == Role.LONGITUDE
            && Stream.of(Role.X, Role.Y)
                .allMatch(
                    role ->
                        ColumnRoles.best(columns.headings(), role, options) != ColumnRoles.NONE);
    if (rival || columns.loose()) {
      notes.note(
          "chosen-columns",
          () -> header.span(Math.min(columns.east(), columns.north())),
          "the coordinates were taken from the columns "
              + Cells.quoted(header.cell(columns.east()))
              + " ("
              + columns.kind().key()
              + ") and "
              + Cells.quoted(header.cell(columns.north()))
              + " ("
              + columns.northRole().key()
              + ")");
    }
  }

  private static void checkAxis(
      TableRow header, ColumnRoles columns, int column, Role role, FileSettings options) {
    Heading heading = columns.headings().get(column);
    boolean bracketed = heading.text().matches(".*[(\\[].*");
    if (role != Role.LATITUDE && role != Role.LONGITUDE && bracketed && options.unit().isEmpty()) {
      Heading inside = Heading.of(heading.text().replaceFirst("^[^(\\[]*", ""));
      // "x (1000 m)" has a unit that we know, and a scale that we would miss.
      boolean scaled = inside.words().stream().anyMatch(word -> word.matches("x?10+"));
      boolean frame = inside.words().stream().anyMatch(word -> word.matches(".*[0-9].*"));
      if (scaled || (heading.unit().isEmpty() && !frame && !inside.strangers(role).isEmpty())) {
        throw Fault.error(
            "station-columns",
            header.span(column),
            "the unit of column " + Cells.quoted(heading.text()) + " is not known",
            "state it after the file's name, such as { unit = \"m\" }");
      }
    }
    if (options.names(role)) {
      return;
    }
    String fix =
        "name the column after the file's name: { "
            + role.key()
            + " = "
            + Cells.quoted(heading.text())
            + " }";
    for (int at = 0; at < columns.headings().size(); at++) {
      Heading other = columns.headings().get(at);
      if (at == columns.east() || at == columns.north()) {
        continue;
      }
      if ((role == Role.LATITUDE || role == Role.LONGITUDE) && isPart(other, role)) {
        throw Fault.error(
            "station-columns",
            header.span(at),
            "the " + role.key() + " seems to go on in column " + Cells.quoted(other.text()),
            "put the whole angle in one column; or, if it is there already, " + fix);
      }
      if (other.rank(role) == heading.rank(role)) {
        throw Fault.error(
            "station-columns",
            header.span(at),
            "two columns could hold the "
                + role.key()
                + ": "
                + Cells.quoted(heading.text())
                + " and "
                + Cells.quoted(other.text()),
            fix);
      }
    }
  }

  /** Tells whether a column holds an angle's minutes, seconds or hemisphere. */
  private static boolean isPart(Heading heading, Role role) {
    return List.of("ns", "ew", "hemisphere").contains(String.join("", heading.words()))
        || (heading.has(role)
            && heading.hasAny(
                "min",
                "minutes",
                "sec",
                "seconds",
                "ref",
                "dir",
                "direction",
                "hem",
                "hemisphere",
                "ns",
                "ew"));
  }
}
