package org.uavc.internal.mission;

/** A place on the WGS84 ellipsoid, in degrees. */
public record GeoPoint(double latitude, double longitude) {}
