package org.uavc.internal.geo;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;

/**
 * The plane that touches the WGS84 ellipsoid at an origin; x is east and y is north. A place on the
 * ellipsoid maps to the foot of its perpendicular on the plane.
 *
 * <p>GeographicLib's Java edition has geodesics but no local Cartesian frame, so that is done here.
 */
public final class TangentPlane {
  /** The distance in metres up to which the plane is used. Lengths there are 0.3 % short. */
  public static final double REACH = 500e3;

  private static final double RADIUS = Constants.WGS84_a;
  private static final double SQUASH = GeoMath.sq(1 - Constants.WGS84_f);

  /** Earth-centred coordinates, with the origin's meridian in the x-z plane. */
  private record Geocentric(double x, double y, double z) {}

  private final GeoPoint origin;
  private final Geocentric centre;
  private final double sin;
  private final double cos;

  public TangentPlane(GeoPoint origin) {
    this.origin = origin;
    this.centre = onEllipsoid(origin.latitude(), 0);
    this.sin = Math.sin(Math.toRadians(origin.latitude()));
    this.cos = Math.cos(Math.toRadians(origin.latitude()));
  }

  /** Returns the middle of the smallest box around some places, across 180° if that is smaller. */
  public static GeoPoint middle(List<GeoPoint> places) {
    checkArgument(!places.isEmpty(), "no places");
    double[] latitudes = places.stream().mapToDouble(GeoPoint::latitude).sorted().toArray();
    double[] longitudes =
        places.stream().mapToDouble(p -> GeoMath.AngNormalize(p.longitude())).sorted().toArray();
    int last = places.size() - 1;
    double west = longitudes[0];
    double east = longitudes[last];
    for (int gap = 0; gap < last; gap++) {
      if (longitudes[gap] + 360 - longitudes[gap + 1] < east - west) {
        west = longitudes[gap + 1];
        east = longitudes[gap] + 360;
      }
    }
    return new GeoPoint(
        (latitudes[0] + latitudes[last]) / 2, GeoMath.AngNormalize((west + east) / 2));
  }

  public GeoPoint origin() {
    return origin;
  }

  /** Returns the distance over the ground from the origin, in metres. */
  public double distance(GeoPoint place) {
    return Geodesic.WGS84.Inverse(
            origin.latitude(),
            origin.longitude(),
            place.latitude(),
            place.longitude(),
            GeodesicMask.DISTANCE)
        .s12;
  }

  /** Tells whether a place is near enough. The far side of the Earth would fold onto this one. */
  public boolean reaches(GeoPoint place) {
    return distance(place) <= REACH;
  }

  public Vec toPlane(GeoPoint place) {
    Geocentric point = onEllipsoid(place.latitude(), place.longitude() - origin.longitude());
    return new Vec(point.y, cos * (point.z - centre.z) - sin * (point.x - centre.x));
  }

  /** The exact inverse of {@link #toPlane}, for positions within {@link #REACH}. */
  public GeoPoint toGlobe(Vec position) {
    checkArgument(position.norm() <= 2 * REACH, "%s is off the tangent plane", position);
    double x = centre.x - sin * position.y();
    double y = position.x();
    double z = centre.z + cos * position.y();
    // Going up by u meets the ellipsoid where a·u² + 2b·u + c = 0; the near root is wanted.
    double a = cos * cos + sin * sin / SQUASH;
    double b = x * cos + z * sin / SQUASH;
    double c = x * x + y * y + z * z / SQUASH - RADIUS * RADIUS;
    double up = -c / (b + Math.sqrt(b * b - a * c));
    x += up * cos;
    z += up * sin;
    return new GeoPoint(
        Math.toDegrees(Math.atan2(z, SQUASH * Math.hypot(x, y))),
        GeoMath.AngNormalize(origin.longitude() + Math.toDegrees(Math.atan2(y, x))));
  }

  private static Geocentric onEllipsoid(double latitude, double longitude) {
    double sin = Math.sin(Math.toRadians(latitude));
    double normal = RADIUS / Math.sqrt(1 - (1 - SQUASH) * sin * sin);
    double fromAxis = normal * Math.cos(Math.toRadians(latitude));
    double angle = Math.toRadians(longitude);
    return new Geocentric(
        fromAxis * Math.cos(angle), fromAxis * Math.sin(angle), SQUASH * normal * sin);
  }
}
