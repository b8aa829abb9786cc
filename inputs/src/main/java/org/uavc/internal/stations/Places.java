package org.uavc.internal.stations;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.CoordinateSystem;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/**
 * Turns a file's coordinates into places, by the unit or the coordinate system that they are in.
 */
final class Places {
  private static final CharMatcher DECIMAL = CharMatcher.anyOf("-.0123456789");

  private final Layer layer;
  private final CoordinateUnit unit;
  private final Optional<CoordinateSystem> system;
  private final Numbers numbers = Numbers.withPoint();

  /** A unit in the settings takes the coordinates as they are, whatever system the file names. */
  Places(Layer layer, FileSettings options, FileNotes notes) {
    this.layer = layer;
    Optional<Setting> named =
        options
            .crs()
            .or(() -> layer.crs().filter(crs -> options.unit().isEmpty()).map(this::setting));
    this.system = named.flatMap(crs -> system(crs, notes));
    boolean planar =
        system
            .map(crs -> !crs.geographic())
            .orElse(named.isEmpty() && layer.format() == Layer.MapFormat.TSPLIB);
    if (planar && named.isPresent() && isWithinDegrees(layer)) {
      throw Fault.error(
          "station-crs",
          named.get().span(),
          "the system "
              + Cells.quoted(named.get().value())
              + " is projected, but the coordinates look like degrees",
          "remove the crs if they are degrees, or take them as x and y with { unit = \"m\" }");
    }
    this.unit = options.unit().orElse(planar ? CoordinateUnit.METRE : CoordinateUnit.DEGREE);
  }

  /** Returns the system of a name, or nothing for WGS84, which needs no conversion. */
  static Optional<CoordinateSystem> system(Setting name, FileNotes notes) {
    if (CoordinateSystem.isWgs84(name.value())) {
      return Optional.empty();
    }
    String shown = Cells.quoted(name.value());
    CoordinateSystem system =
        CoordinateSystem.named(name.value())
            .orElseThrow(
                () ->
                    Fault.error(
                        "unknown-crs",
                        name.span(),
                        "the coordinate system " + shown + " is not known",
                        "export the layer in EPSG:4326; a station file also takes { crs = \"EPSG:32632\" },"
                            + " or { unit = \"m\" } to keep x and y as they are"));
    if (system.exact()) {
      notes.note(
          "converted-crs",
          name::span,
          "the coordinates were converted from " + shown + " to WGS84");
    } else {
      notes.warn(
          "inexact-datum",
          name::span,
          "the shift from the datum of "
              + shown
              + " to WGS84 is not known, so all places may be off by 100 m or more",
          "export the layer in EPSG:4326 with a GIS program");
    }
    return Optional.of(system);
  }

  /** Returns the place on WGS84 of a position in another system. */
  static FileSite.Place converted(CoordinateSystem system, double east, double north) throws Fault {
    return new FileSite.Degrees(
        system
            .toWgs84(east, north)
            .orElseThrow(
                () ->
                    new Fault(
                        "station-crs",
                        "this position lies outside the range of its coordinate system",
                        "check the system's code, and that east comes before north")));
  }

  FileSite.Place of(Vertex vertex) {
    try {
      return unit.isAngle() ? fromAngles(vertex) : fromLengths(vertex);
    } catch (Fault fault) {
      throw fault.at(layer.span(vertex.offset()));
    }
  }

  private FileSite.Place fromLengths(Vertex vertex) throws Fault {
    Vec position =
        new Vec(numbers.length(vertex.east(), unit), numbers.length(vertex.north(), unit));
    return system.isPresent()
        ? converted(system.get(), position.x(), position.y())
        : new FileSite.Metres(position);
  }

  private FileSite.Place fromAngles(Vertex vertex) throws Fault {
    double east = decimal(vertex.east());
    double north = decimal(vertex.north());
    // A city has a million corners, and the reader of every notation is slow.
    if (unit == CoordinateUnit.DEGREE
        && system.isEmpty()
        && Math.abs(east) <= 180
        && Math.abs(north) <= 90) {
      return new FileSite.Degrees(new GeoPoint(/* latitude= */ north, /* longitude= */ east));
    }
    if (Math.abs(numbers.bare(vertex.east())) > 360) {
      throw new Fault(
          "station-angle",
          Cells.quoted(vertex.east()) + " is not a longitude, and this kind of file is in degrees",
          "export the layer in EPSG:4326; a station file also takes { crs = \"EPSG:32632\" },"
              + " or { unit = \"m\" } to keep x and y as they are");
    }
    double latitude = Angle.read(vertex.north(), Role.LATITUDE, unit, false);
    double longitude = Angle.read(vertex.east(), Role.LONGITUDE, unit, false);
    return system.isPresent()
        ? converted(system.get(), longitude, latitude)
        : new FileSite.Degrees(new GeoPoint(latitude, longitude));
  }

  /** Returns a number that is written with digits, a point and a minus alone, or else NaN. */
  private static double decimal(String figure) {
    try {
      return DECIMAL.matchesAllOf(figure) ? Double.parseDouble(figure) : Double.NaN;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  private static boolean isWithinDegrees(Layer layer) {
    List<String> figures =
        layer.features().stream()
            .flatMap(
                feature ->
                    Stream.concat(
                        feature.points().stream(),
                        feature.polygons().stream().flatMap(rings -> rings.get(0).stream())))
            .flatMap(vertex -> Stream.of(vertex.east(), vertex.north()))
            .toList();
    return !figures.isEmpty()
        && figures.stream()
            .allMatch(
                figure ->
                    Math.abs(Objects.requireNonNullElse(Doubles.tryParse(figure), 0.0)) <= 180);
  }

  private Setting setting(PlacedText value) {
    return new Setting(value.text(), layer.span(value.offset()));
  }

  static DiagnosticException tooFar(String subject, Span span, GeoPoint point, TangentPlane plane) {
    boolean swapped =
        plane.reaches(
            new GeoPoint(/* latitude= */ point.longitude(), /* longitude= */ point.latitude()));
    return tooFar(
        String.format(
            Locale.ROOT, "%s is %.0f km from the origin", subject, plane.distance(point) / 1e3),
        span,
        swapped
            ? "latitude and longitude seem to be swapped, here or in the origin"
            : "check the signs of latitude and longitude, and the mission's origin");
  }

  static DiagnosticException tooFar(String cause, Span span, String fix) {
    String limit =
        String.format(
            Locale.ROOT,
            "; places must lie within %.0f km of the origin",
            TangentPlane.REACH / 1e3);
    return Fault.error("far-from-origin", span, cause + limit, fix);
  }
}
