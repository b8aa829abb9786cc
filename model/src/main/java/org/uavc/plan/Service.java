package org.uavc.plan;

/**
 * What one station receives.
 *
 * @param rate the average over the mission in bps/Hz
 * @param connected the time in seconds for which a UAV serves it
 */
public record Service(
    String name, Vector3 position, double weight, double rate, double connected) {}
