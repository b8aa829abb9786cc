package org.uavc.internal.verify;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Arc;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Fence;

/** The worst values of a flight over every instant of a window. */
record Extremes(Replay replay) {
  Extreme slowest(int uav, Window window) {
    return least(window, n -> replay.arc(uav, n, window).hodograph(), Vec::norm, Arc::nearest);
  }

  Extreme fastest(int uav, Window window) {
    return greatest(window, n -> replay.arc(uav, n, window).hodograph());
  }

  Extreme nearest(int uav, Constraint.Target target, Window window) {
    return least(window, n -> seenFrom(target, uav, n, window), Vec::norm, Arc::nearest);
  }

  Extreme farthest(int uav, Constraint.Target target, Window window) {
    return greatest(window, n -> seenFrom(target, uav, n, window));
  }

  Extreme clearance(int uav, Fence fence, Window window) {
    return least(window, n -> replay.arc(uav, n, window), fence::clearance, fence::clearance);
  }

  /** Returns the greatest of a value that holds through each slot, or 0. */
  Extreme peak(Window window, IntToDoubleFunction inSlot) {
    double slot = replay.mission().slot();
    Extreme peak = new Extreme(0, window.first() * slot);
    for (int n = window.first(); n < window.last(); n++) {
      peak = peak.greater(new Extreme(inSlot.applyAsDouble(n), n * slot));
    }
    return peak;
  }

  private Arc seenFrom(Constraint.Target target, int uav, int state, Window window) {
    Arc arc = replay.arc(uav, state, window);
    return target instanceof Constraint.Target.Point point
        ? arc.seenFrom(point.position())
        : arc.seenFrom(replay.arc(((Constraint.Target.Other) target).uav(), state, window));
  }

  private static Extreme greatest(Window window, IntFunction<Arc> arcs) {
    return least(window, arcs, point -> -point.norm(), arc -> arc.farthest().negated()).negated();
  }

  /**
   * Minimises a function that changes no faster than the distance flown. Only arcs that could go
   * under the least value at the samples are searched.
   */
  private static Extreme least(
      Window window,
      IntFunction<Arc> arcs,
      ToDoubleFunction<Vec> atPoint,
      Function<Arc, Extreme> overArc) {
    double[] floors = new double[window.slots() + 1];
    Extreme least = new Extreme(Double.POSITIVE_INFINITY, 0);
    for (int i = 0; i < floors.length; i++) {
      Arc arc = arcs.apply(window.first() + i);
      double value = atPoint.applyAsDouble(arc.position());
      floors[i] = value - arc.reach();
      least = least.lesser(new Extreme(value, arc.begins()));
    }
    for (int i = 0; i < floors.length; i++) {
      if (floors[i] < least.value()) {
        least = least.lesser(overArc.apply(arcs.apply(window.first() + i)));
      }
    }
    return least;
  }
}
