package org.uavc.internal.mission;

/**
 * One link for a part of a slot. Those that overlap in time are on the air together.
 *
 * @param begin the part of the slot that has passed when it begins
 * @param share the part of the slot that it lasts
 * @param power the sender's, in W
 */
public record Transmission(
    int slot, double begin, double share, int uav, int station, double power) {}
