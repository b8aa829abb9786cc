package org.uavc.internal.geo;

import java.util.Optional;
import org.uavc.internal.mission.GeoPoint;

/** A coordinate system that a file names, and the way from it to WGS84. */
public interface CoordinateSystem {
  /**
   * Tells whether a name stands for WGS84 or for ETRS89, NAD83 or GDA, which lie within 2 m of it.
   */
  static boolean isWgs84(String name) {
    return name.matches("(?is).*(CRS:?84h?|WGS ?84)|(.*\\D)?(4326|4979|4258|4269|4283|7844)");
  }

  /** Finds a system by a name such as {@code EPSG:3857} or {@code urn:ogc:def:crs:EPSG::3857}. */
  static Optional<CoordinateSystem> named(String name) {
    return Proj4jSystem.named(name);
  }

  /** Tells whether its coordinates are degrees, and not lengths. */
  boolean geographic();

  /** Tells whether the shift of its datum is known. If not, places may be some 100 m off. */
  boolean exact();

  /** Returns where a position lies, or nothing if it is outside the system's range. */
  Optional<GeoPoint> toWgs84(double east, double north);
}
