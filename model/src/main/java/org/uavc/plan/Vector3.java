package org.uavc.plan;

/** East, north and up. */
public record Vector3(double x, double y, double z) {}
