package org.uavc.internal.solid;

import org.locationtech.jts.geom.Polygon;

/**
 * A prism that stands on the ground.
 *
 * @param name empty for a piece of a raster
 */
public record Solid(String name, Polygon base, double height) {}
