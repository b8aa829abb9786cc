package org.uavc.internal.mission;

import java.util.List;

/**
 * All that a plan decides, before anybody has checked it. Every figure follows from this.
 *
 * @param slot the length of a slot in seconds
 * @param trajectories one for each UAV, in the mission's order
 * @param transmissions in order of their slots
 * @param variables for each of the mission's variables, its N values or its one; nobody may write
 *     to the arrays
 */
public record Decisions(
    double slot,
    List<Trajectory> trajectories,
    List<Transmission> transmissions,
    List<double[]> variables) {
  public Decisions {
    trajectories = List.copyOf(trajectories);
    transmissions = List.copyOf(transmissions);
    variables = List.copyOf(variables);
  }
}
