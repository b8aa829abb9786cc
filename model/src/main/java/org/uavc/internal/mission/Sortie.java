package org.uavc.internal.mission;

/**
 * What one UAV does, before anybody has checked it: N + 1 positions and velocities, and N
 * accelerations, powers and stations served. Nobody may write to the arrays.
 *
 * @param serves a station's index per slot, or {@link #IDLE}
 */
public record Sortie(
    Vec[] position, Vec[] velocity, Vec[] acceleration, double[] power, int[] serves) {
  public static final int IDLE = -1;
}
