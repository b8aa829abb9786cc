package org.uavc.internal.stations;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.CoordinateSystem;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/** Turns the coordinates of a table's rows into places. */
final class RowCoordinates {
  private final ColumnRoles columns;
  private final FileSettings options;
  private final FileNotes notes;
  private final Optional<AxisOrder> stated;
  private final Optional<CoordinateSystem> system;
  private final boolean degrees;

  RowCoordinates(SiteTable table, FileSettings options, FileNotes notes) {
    this.columns = table.columns();
    this.options = options;
    this.notes = notes;
    Heading heading = columns.headings().get(columns.east());
    this.stated = columns.paired() ? options.order().or(heading::order) : Optional.empty();
    this.system = options.crs().flatMap(name -> Places.system(name, notes));
    Optional<Boolean> byUnit =
        options
            .crs()
            .map(name -> system.map(CoordinateSystem::geographic).orElse(true))
            .or(() -> options.unit().or(heading::unit).map(CoordinateUnit::isAngle));
    this.degrees =
        switch (columns.kind()) {
          case LONGITUDE -> true;
          case X -> byUnit.orElse(false);
          default ->
              byUnit
                  .or(() -> stated.map(AxisOrder::inDegrees))
                  .orElseGet(() -> mostlyDegrees(table.rows()));
        };
  }

  /** Returns a row's two figures as written, to learn the file's decimal mark from. */
  List<String> figures(TableRow row) {
    return columns.paired()
        ? CoordinatePair.split(row.cell(columns.east()))
            .map(pair -> List.of(pair.first(), pair.second()))
            .orElse(List.of())
        : List.of(row.cell(columns.east()), row.cell(columns.north()));
  }

  /** Returns a row's place, or several for a multipoint. */
  List<FileSite.Place> places(TableRow row, Numbers numbers) {
    return columns.paired()
        ? CoordinatePair.points(row.cell(columns.east())).stream()
            .map(point -> place(row, eastThenNorth(row, point), numbers))
            .toList()
        : List.of(place(row, figures(row), numbers));
  }

  private FileSite.Place place(TableRow row, List<String> cells, Numbers numbers) {
    double east =
        read(row, columns.east(), cells.get(0), degrees ? Role.LONGITUDE : Role.X, numbers);
    double north =
        read(row, columns.north(), cells.get(1), degrees ? Role.LATITUDE : Role.Y, numbers);
    if (system.isPresent()) {
      try {
        if (degrees != system.get().geographic()) {
          throw new Fault(
              "station-crs",
              "these columns hold degrees, but the setting crs names a projection",
              "remove the setting, or name the columns x and y");
        }
        return Places.converted(system.get(), east, north);
      } catch (Fault fault) {
        throw fault.at(row.span(columns.east()));
      }
    }
    return degrees
        ? new FileSite.Degrees(new GeoPoint(north, east))
        : new FileSite.Metres(new Vec(east, north));
  }

  private double read(TableRow row, int column, String cell, Role role, Numbers numbers) {
    Heading heading = columns.headings().get(column);
    try {
      if (cell.isEmpty()) {
        throw new Fault(
            "station-cell",
            "this row has no "
                + role.key()
                + ": its cell in column "
                + (column + 1)
                + " is empty or missing",
            "fill it in, delete the row, or start the line with # if it is a remark");
      }
      CoordinateUnit unit =
          options
              .unit()
              .or(() -> unitOf(heading))
              .orElse(degrees ? CoordinateUnit.DEGREE : CoordinateUnit.METRE);
      if (unit.isAngle() != degrees) {
        throw new Fault(
            "station-columns",
            "the " + role.key() + " cannot be in " + (degrees ? "a unit of length" : "degrees"),
            "name the columns after the file's name: x and y for lengths, latitude and longitude for angles");
      }
      return degrees
          ? Angle.read(cell, role, unit, !columns.paired() && heading.reversed(role))
          : numbers.length(cell, unit);
    } catch (Fault fault) {
      throw fault.at(row.span(column));
    }
  }

  /** Beside "xd", the heading "yd" is an axis, and does not mean yards. */
  private Optional<CoordinateUnit> unitOf(Heading heading) {
    boolean alone = columns.headings().get(columns.east()).unit().isEmpty();
    return heading.unit().filter(unit -> !(alone && heading.words().equals(List.of("yd"))));
  }

  private List<String> eastThenNorth(TableRow row, String cell) {
    Supplier<Span> span = () -> row.span(columns.east());
    CoordinatePair pair =
        CoordinatePair.split(cell)
            .orElseThrow(
                () ->
                    Fault.error(
                        "station-cell",
                        span.get(),
                        Cells.quoted(cell)
                            + " in column "
                            + (columns.east() + 1)
                            + " is not a pair of coordinates",
                        "write it like \"47.4012, 8.5471\", or name other columns after the file's name: { x = \"...\"; y = \"...\" }"));
    if (pair.form() == CoordinatePair.Form.WKT_RAISED) {
      Heights.ignored(notes, span, "a point's height", "");
    }
    AxisOrder order = pair.lettered().or(() -> stated).orElseGet(() -> assumed(pair, span));
    return order.eastFirst()
        ? List.of(pair.first(), pair.second())
        : List.of(pair.second(), pair.first());
  }

  private AxisOrder assumed(CoordinatePair pair, Supplier<Span> span) {
    if (degrees && pair.form() == CoordinatePair.Form.LIST) {
      throw Fault.error(
          "ambiguous-order",
          span.get(),
          "a pair in square brackets may have latitude or longitude first",
          "state which after the file's name: { order = \"lon lat\" } or { order = \"lat lon\" }");
    }
    AxisOrder order =
        !degrees
            ? AxisOrder.X_Y
            : pair.form() == CoordinatePair.Form.BARE
                ? AxisOrder.LATITUDE_LONGITUDE
                : AxisOrder.LONGITUDE_LATITUDE;
    notes.note(
        "assumed-order",
        span,
        "this pair was read as "
            + order.first().key()
            + ", then "
            + order.second().key()
            + "; the setting \"order\" changes that");
    return order;
  }

  private boolean mostlyDegrees(List<TableRow> rows) {
    List<CoordinatePair> pairs =
        rows.stream()
            .flatMap(row -> CoordinatePair.split(row.cell(columns.east())).stream())
            .toList();
    return 2 * pairs.stream().filter(CoordinatePair::couldBeDegrees).count() >= pairs.size();
  }
}
