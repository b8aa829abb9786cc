package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/** Reads stations from CSV, TSV and spaced text, and from sheets and matrices written as such. */
final class TableReader {
  /** Places on the globe lie within this many degrees of each other, or the map is not flat. */
  private static final double WIDEST_IN_DEGREES = 5;

  private TableReader() {}

  static Listing read(TextFile file, FileSettings options, FileNotes notes) {
    SiteTable table = SiteTable.of(file, options, notes);
    ColumnChecks.check(table, options, notes);
    ColumnRoles columns = table.columns();
    boolean readBefore =
        table.header().kind() != Header.Evidence.SUPPLIED && !columns.needsGlossary(options);
    NameColumn name =
        NameColumn.find(
            columns.spareHeadings(options),
            table.rows(),
            columns.east() != 0 && columns.north() != 0,
            readBefore,
            options);
    int weight = columns.other(Role.WEIGHT, options);
    RowCoordinates coordinates = new RowCoordinates(table, options, notes);
    List<String> figures = new ArrayList<>();
    for (TableRow row : table.rows()) {
      figures.addAll(coordinates.figures(row));
      figures.add(row.cell(weight));
    }
    Numbers numbers = new Numbers(figures, table.header().separator(), options.decimal());
    List<Listing.ListedPlace> entries = new ArrayList<>();
    for (TableRow row : table.rows()) {
      List<FileSite.Place> places = coordinates.places(row, numbers);
      double share =
          weight == ColumnRoles.NONE
              ? 1
              : Weights.read(row.cell(weight), numbers, () -> row.span(weight), notes);
      for (FileSite.Place place : places) {
        entries.add(
            new Listing.ListedPlace(
                row.cell(name.column()), row.cell(name.former()), place, share, row.span(), row));
      }
      if (entries.size() > StationFiles.MAX_STATIONS) {
        throw StationFiles.tooMany(file);
      }
      numbers.warnOfDoubt(row::span, notes);
    }
    if (options.unit().isEmpty() && looksLikeDegrees(entries)) {
      notes.warn(
          "metres-like-degrees",
          () -> table.header().row().span(columns.east()),
          "x and y were read as metres, but they look like degrees",
          "if they are, say so after the file's name: "
              + (table.header().kind() == Header.Evidence.SUPPLIED
                  ? "put lat and lon in the layout, as in { layout = \"lat lon\" }"
                  : "{ unit = \"deg\" }, which takes x for the longitude")
              + "; { unit = \"m\" } says that they are not");
    }
    return new Listing(columns.headings(), entries, numbers, readBefore);
  }

  /** GIS programs call longitude and latitude X and Y. As metres, such stations all but touch. */
  private static boolean looksLikeDegrees(List<Listing.ListedPlace> entries) {
    if (entries.isEmpty() || entries.get(0).place().geographic().isPresent()) {
      return false;
    }
    List<Vec> positions =
        entries.stream().map(entry -> entry.place().position(point -> Vec.ZERO)).toList();
    // One station has no spread to go by, so it needs the four decimals of a GPS reading.
    double step = positions.size() > 1 ? 1 : 1e-3;
    return positions.stream()
            .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
            .anyMatch(figure -> Math.abs(Math.IEEEremainder(figure, step)) > 1e-9)
        && positions.stream()
            .allMatch(
                at ->
                    Math.max(Math.abs(at.x()), Math.abs(at.y())) <= 180
                        && Math.min(Math.abs(at.x()), Math.abs(at.y())) <= 90
                        && at.distance(positions.get(0)) < WIDEST_IN_DEGREES);
  }
}
