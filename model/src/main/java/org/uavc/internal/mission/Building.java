package org.uavc.internal.mission;

import org.uavc.diagnostic.Span;

/**
 * A building with a flat roof.
 *
 * @param footprint no prism
 * @param height positive
 * @param clearance how much farther a UAV keeps from the walls and from the roof
 * @param span where it is declared, or its place in a file
 */
public record Building(String name, Zone footprint, double height, double clearance, Span span) {}
