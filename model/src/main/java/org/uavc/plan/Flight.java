package org.uavc.plan;

import java.util.List;
import java.util.Optional;

/**
 * One UAV's part of a plan. Position and velocity have N + 1 entries, the other lists N.
 *
 * @param airframe {@code fixed_wing} or {@code rotary_wing}
 * @param power the transmit power in W
 * @param serves the station's name, or empty while idle
 * @param rate the link's rate in bps/Hz
 * @param propulsion the propulsion power in W; the energy adds a fixed wing's gain in speed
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
    List<Double> propulsion) {
  public Flight {
    position = List.copyOf(position);
    velocity = List.copyOf(velocity);
    acceleration = List.copyOf(acceleration);
    power = List.copyOf(power);
    serves = List.copyOf(serves);
    rate = List.copyOf(rate);
    propulsion = List.copyOf(propulsion);
  }
}
