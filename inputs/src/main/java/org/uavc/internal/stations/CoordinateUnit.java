package org.uavc.internal.stations;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units in which a file may give coordinates. */
enum CoordinateUnit {
  METRE(1, "m meter meters metre metres metern metros metri"),
  KILOMETRE(1e3, "km kilometer kilometers kilometre kilometres"),
  CENTIMETRE(1e-2, "cm"),
  MILLIMETRE(1e-3, "mm"),
  FOOT(0.3048, "ft foot feet"),
  SURVEY_FOOT(1200.0 / 3937, "usft ftus"),
  YARD(0.9144, "yd yard yards"),
  MILE(1609.344, "mi mile miles"),
  NAUTICAL_MILE(1852, "nmi"),
  DEGREE(1, "deg degree degrees dd dms ddm grad grados degres"),
  RADIAN(180 / Math.PI, "rad radian radians");

  private final double factor;
  private final ImmutableSet<String> spellings;

  CoordinateUnit(double factor, String spellings) {
    this.factor = factor;
    this.spellings = ImmutableSet.copyOf(spellings.split(" "));
  }

  static Optional<CoordinateUnit> named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(unit -> unit.spellings.contains(lower)).findFirst();
  }

  /** Returns the unit's size in metres or in degrees. */
  double factor() {
    return factor;
  }

  boolean isAngle() {
    return this == DEGREE || this == RADIAN;
  }
}
