package org.uavc.internal.stations;

/** Which coordinate comes first in a cell that holds both. */
enum AxisOrder {
  LATITUDE_LONGITUDE(Role.LATITUDE, Role.LONGITUDE),
  LONGITUDE_LATITUDE(Role.LONGITUDE, Role.LATITUDE),
  X_Y(Role.X, Role.Y),
  Y_X(Role.Y, Role.X);

  private final Role first;
  private final Role second;

  AxisOrder(Role first, Role second) {
    this.first = first;
    this.second = second;
  }

  Role first() {
    return first;
  }

  Role second() {
    return second;
  }

  boolean inDegrees() {
    return first == Role.LATITUDE || first == Role.LONGITUDE;
  }

  boolean eastFirst() {
    return first == Role.LONGITUDE || first == Role.X;
  }
}
