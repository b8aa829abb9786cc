package org.uavc.plan;

import java.util.List;
import java.util.Optional;

/**
 * One UAV's part of a plan. Position and velocity have N + 1 entries, the other lists N.
 *
 * <p>{@code power}, {@code serves} and {@code rate} sum up this UAV's links in each slot. Where a
 * slot is shared, {@link Plan#transmissions()} has the links one by one.
 *
 * @param airframe {@code fixed_wing}, {@code rotary_wing} or {@code none}
 * @param energy in J by the plan's energy rule; NaN without an airframe
 * @param velocity over the ground
 * @param power the links' transmit power in W, averaged over the slot
 * @param serves the station that has most of the slot, or empty while idle
 * @param rate the links' rate in bps/Hz, averaged over the slot
 * @param propulsion in W at the slot's first state, without climbs and gains in speed; empty
 *     without an airframe
 * @param integralEnergy in J as the integral, whatever the plan's rule; NaN if it is not known
 * @param radioEnergy what it spends on sending, in J; 0 in the uplink, NaN if it is not known
 * @param energyUsed in J up to each of the N + 1 states, with a gain in speed charged at the last;
 *     empty if it is not known
 */
public record Flight(
    String name,
    String airframe,
    double energy,
    List<Vector3> position,
    List<Vector3> velocity,
    List<Vector3> acceleration,
    List<Double> power,
    List<Optional<String>> serves,
    List<Double> rate,
    List<Double> propulsion,
    double integralEnergy,
    double radioEnergy,
    List<Double> energyUsed) {
  public Flight {
    position = List.copyOf(position);
    velocity = List.copyOf(velocity);
    acceleration = List.copyOf(acceleration);
    power = List.copyOf(power);
    serves = List.copyOf(serves);
    rate = List.copyOf(rate);
    propulsion = List.copyOf(propulsion);
    energyUsed = List.copyOf(energyUsed);
  }

  /** A flight whose integral energy and radio energy are not known. */
  public Flight(
      String name,
      String airframe,
      double energy,
      List<Vector3> position,
      List<Vector3> velocity,
      List<Vector3> acceleration,
      List<Double> power,
      List<Optional<String>> serves,
      List<Double> rate,
      List<Double> propulsion) {
    this(
        name,
        airframe,
        energy,
        position,
        velocity,
        acceleration,
        power,
        serves,
        rate,
        propulsion,
        Double.NaN,
        Double.NaN,
        List.of());
  }

  /** Returns whether it has an airframe, and so an energy. */
  public boolean hasEnergy() {
    return !Double.isNaN(energy);
  }
}
