package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Variable;
import org.uavc.ir.Affine;

/**
 * How far one step may go, where the models are not safe.
 *
 * @param distance for each control point, in metres
 * @param part for each of the user's variables, as a part of its range
 * @param stretch for the duration, as a part of it
 */
public record TrustRegion(double distance, double part, double stretch) {
  /** Only the duration is held back: velocities and energy are linearised in it. */
  public static final TrustRegion WIDE = new TrustRegion(Double.POSITIVE_INFINITY, 1, 0.25);

  /** No side of a region is narrower than this part of the widest. */
  private static final double LEAST_SIDE = 0.3;

  /** Nor than this part of what counts as wide, so that its rows stay scaled. */
  private static final double SMALLEST = 1e-6;

  /** Returns the smallest region that holds the move from one iterate to another. */
  public static TrustRegion between(Iterate from, Iterate to) {
    double distance = 0;
    for (int m = 0; m < from.paths().size(); m++) {
      for (int n = 0; n <= from.mission().slots(); n++) {
        distance = Math.max(distance, to.place(m, n).minus(from.place(m, n)).norm());
      }
    }
    double part = 0;
    for (int v = 0; v < from.variables().size(); v++) {
      Variable variable = from.mission().variables().get(v);
      double[] before = from.variables().get(v);
      for (int n = 0; n < before.length && variable.low() < variable.high(); n++) {
        part =
            Math.max(
                part,
                Math.abs(to.variables().get(v)[n] - before[n])
                    / (variable.high() - variable.low()));
      }
    }
    return new TrustRegion(distance, part, Math.abs(to.slot() / from.slot() - 1));
  }

  public TrustRegion times(double factor) {
    return new TrustRegion(
        factor * distance,
        Math.min(WIDE.part, factor * part),
        Math.min(WIDE.stretch, factor * stretch));
  }

  /**
   * Returns this region with no side much narrower than the widest. A move may be small in one kind
   * of unknown by chance, and that kind should not be held still for it.
   *
   * @param length the distance that counts as wide
   */
  public TrustRegion balanced(double length) {
    double widest =
        Math.max(Math.min(1, distance / length), Math.max(part, stretch / WIDE.stretch));
    return union(
        new TrustRegion(length, 1, WIDE.stretch).times(Math.max(SMALLEST, LEAST_SIDE * widest)));
  }

  /** Returns the smallest region that holds both. */
  public TrustRegion union(TrustRegion other) {
    return new TrustRegion(
        Math.max(distance, other.distance),
        Math.max(part, other.part),
        Math.max(stretch, other.stretch));
  }

  /** Writes the limits on the paths and the duration. The variables' ranges take in the rest. */
  void write(ConvexStep step) {
    Mission mission = step.at().mission();
    if (step.at().model().holdsPaths()) {
      return;
    }
    step.builder().block("trust region", ConvexStep.origin(mission.goalSpan()));
    if (mission.horizon().isFree()) {
      between(step, step.motion().stretch().plus(-1).times(1 / stretch));
    }
    for (int m = 0; m < mission.uavs().size() && Double.isFinite(distance); m++) {
      for (int i = 0; i < mission.slots() + 2; i++) {
        Point point = step.motion().control(m, i);
        if (!point.isFixed()) {
          Point move = point.minus(point.now());
          step.builder().secondOrder(Affine.ONE, move.x(1 / distance), move.y(1 / distance));
        }
      }
      for (int n = 0; n <= mission.slots() && !mission.uavs().get(m).isLevel(); n++) {
        between(
            step, step.motion().height(m, n).plus(-step.at().place(m, n).z()).times(1 / distance));
      }
    }
  }

  private static void between(ConvexStep step, Affine change) {
    step.builder().nonNegative(Affine.ONE.minus(change));
    step.builder().nonNegative(Affine.ONE.plus(change));
  }
}
