package org.uavc.internal.mission;

import org.uavc.diagnostic.Span;

/**
 * One aircraft. Its limits are among the mission's constraints.
 *
 * @param topSpeed the least of the speed limits that cover the whole mission
 * @param maxPower the least of the power limits that cover the whole mission
 */
public record Uav(
    String name, Airframe airframe, double altitude, double topSpeed, double maxPower, Span span) {}
