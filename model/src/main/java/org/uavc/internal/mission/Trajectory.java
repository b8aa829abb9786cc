package org.uavc.internal.mission;

/**
 * One UAV's flight, before anybody has checked it: N + 1 positions and velocities over the ground,
 * and N accelerations. Nobody may write to the arrays.
 */
public record Trajectory(Vec3[] position, Vec3[] velocity, Vec3[] acceleration) {}
