package org.uavc.internal.mission;

import org.uavc.internal.formula.Formula;

/** A link's gain as a function of its range and elevation. Gains and losses are plain ratios. */
public sealed interface Propagation {
  <R> R accept(Visitor<R> visitor);

  /** Handles every channel model. */
  interface Visitor<R> {
    R powerLaw(PowerLaw law);

    R airToGround(AirToGround model);

    R custom(Custom model);
  }

  /** The gain at 1 m, over the range to the exponent. Free space has the exponent 2. */
  record PowerLaw(double gain, double exponent) implements Propagation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.powerLaw(this);
    }
  }

  /**
   * A power law, less two losses that are mixed in decibels by the chance of a line of sight. That
   * chance is 1/(1 + a·exp(−b·(θ − a))) at θ degrees, and 1 between two UAVs.
   */
  record AirToGround(PowerLaw law, double a, double b, double losLoss, double nlosLoss)
      implements Propagation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.airToGround(this);
    }
  }

  /** The user's formula. It reads a link's range and elevation, and no other quantity. */
  record Custom(Formula gain) implements Propagation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.custom(this);
    }
  }
}
