package org.uavc.internal.mission;

import org.uavc.internal.formula.Formula;

/** A link's gain as a function of its range and elevation. Gains and losses are plain ratios. */
public sealed interface Propagation {
  <R> R accept(Visitor<R> visitor);

  /** Returns the model of a link that is in sight, or out of it. */
  default Propagation given(boolean inSight) {
    return this instanceof BySight both ? (inSight ? both.clear() : both.blocked()) : this;
  }

  /** Handles every channel model. */
  interface Visitor<R> {
    R powerLaw(PowerLaw law);

    R airToGround(AirToGround model);

    R custom(Custom model);

    R bySight(BySight model);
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

  /** One model for a link in sight, and another of the same kind for one that a building blocks. */
  record BySight(Propagation clear, Propagation blocked) implements Propagation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bySight(this);
    }
  }
}
