package org.uavc.internal.geo;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Constants;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.uavc.internal.mission.GeoPoint;

/** A system of the EPSG register, through Proj4J. */
final class Proj4jSystem implements CoordinateSystem {
  private static final Pattern CODE =
      Pattern.compile("(?is)(?:.*(EPSG|ESRI)(?:\\W.*)?\\W)?([0-9]{4,6})");

  /** Web maps have called their Mercator projection by these codes too. */
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");

  private final CoordinateReferenceSystem system;
  private final CoordinateTransform transform;

  private Proj4jSystem(String code) {
    CRSFactory factory = new CRSFactory();
    system = factory.createFromName(code);
    transform =
        new CoordinateTransformFactory()
            .createTransform(
                system, factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
  }

  static Optional<CoordinateSystem> named(String name) {
    Matcher code = CODE.matcher(name);
    if (!code.matches()) {
      return Optional.empty();
    }
    String register = Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT);
    try {
      Proj4jSystem found =
          new Proj4jSystem(
              WEB_MERCATOR.contains(code.group(2)) ? "EPSG:3857" : register + ":" + code.group(2));
      // Angles from the meridian of Paris count in grads, which Proj4J would take for degrees.
      boolean inGrads =
          found.geographic() && found.system.getParameterString().contains("+pm=paris");
      return inGrads ? Optional.empty() : Optional.of(found);
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  @Override
  public boolean geographic() {
    return system.isGeographic();
  }

  /** A datum with the Earth's true radius is a modern one, centred as WGS84 is. */
  @Override
  public boolean exact() {
    Datum datum = system.getDatum();
    return datum.hasTransformToWGS84()
        || datum.getEllipsoid().getEquatorRadius() == Constants.WGS84_a;
  }

  @Override
  public Optional<GeoPoint> toWgs84(double east, double north) {
    try {
      ProjCoordinate place =
          transform.transform(new ProjCoordinate(east, north), new ProjCoordinate());
      return Math.abs(place.y) <= 90 && Math.abs(place.x) <= 180
          ? Optional.of(new GeoPoint(place.y, place.x))
          : Optional.empty();
    } catch (Proj4jException | IllegalStateException outside) {
      return Optional.empty();
    }
  }
}
