package org.uavc.internal.convex;

/** A channel's gain across an offset, which is aerial if both ends are UAVs. */
public interface GainModel {
  double gain(double squaredDistance, double rise, boolean aerial);

  /** Returns the gain's logarithm, its three first derivatives and its nine second ones. */
  double[] logGain(double x, double y, double z, boolean aerial);

  /** Returns the most that it can be between nodes whose heights differ by at least so much. */
  double greatest(double rise);
}
