package org.uavc.internal.motion;

import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Vec;

/**
 * Averages the power over one slot, in which the air velocity goes straight from its first value to
 * its last. Time is counted in parts of the slot.
 *
 * <p>The slot is halved into panels until the velocity changes little across each. Panels thus
 * crowd where a UAV is slow, and a slot of steady flight is a single panel.
 */
public record SlotQuadrature(PowerCurve curve, Vec first, Vec last) {
  /** With this change per panel, the five-point rule is right to about 1e-8. */
  private static final double EXACT_CHANGE = 0.4;

  /** Only a fixed wing that stalls needs this many halvings, and no plan has one. */
  private static final int EXACT_DEPTH = 24;

  // The five-point Gauss–Legendre rule on [0, 1].
  private static final double[] NODES = {
    0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
  };
  private static final double[] WEIGHTS = {
    0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
  };

  /** Receives an instant of the slot with its weight. The weights add up to 1. */
  @FunctionalInterface
  public interface NodeSink {
    void add(double part, double weight);
  }

  /** Receives the panels in order of time. */
  @FunctionalInterface
  public interface PanelSink {
    void add(double from, double width);
  }

  /** Returns a slot of a path that is flown in a wind. */
  public static SlotQuadrature of(PowerCurve curve, Spline path, Vec wind, int slot) {
    return new SlotQuadrature(
        curve, path.velocity(slot).minus(wind), path.velocity(slot + 1).minus(wind));
  }

  public Vec velocity(double part) {
    return new Vec(
        first.x() + part * (last.x() - first.x()), first.y() + part * (last.y() - first.y()));
  }

  /** Gives the instants at which a rule measures the power. */
  public void nodes(EnergyRule rule, NodeSink sink) {
    if (rule == EnergyRule.SAMPLED) {
      sink.add(0, 1);
      return;
    }
    panels(
        EXACT_CHANGE,
        EXACT_DEPTH,
        (from, width) -> {
          for (int i = 0; i < NODES.length; i++) {
            sink.add(from + width * NODES[i], width * WEIGHTS[i]);
          }
        });
  }

  /**
   * Gives panels across which the velocity changes by at most a part of the curve's scale.
   *
   * @param depth the most times that the slot is halved
   */
  public void panels(double change, int depth, PanelSink sink) {
    halve(0, 1, first.distance(last) / change, depth, sink);
  }

  private void halve(double from, double width, double needed, int depth, PanelSink sink) {
    if (depth > 0 && width * needed > curve.scale(velocity(from + width / 2).norm())) {
      halve(from, width / 2, needed, depth - 1, sink);
      halve(from + width / 2, width / 2, needed, depth - 1, sink);
    } else {
      sink.add(from, width);
    }
  }
}
