package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;

/**
 * Picks the waypoints of a flight. Each leg is made as long as the tolerance allows, and never
 * shorter than the autopilot accepts, even where that breaks the tolerance. A leg is compared with
 * the plan at equal times, so a hover or a change of pace gets waypoints as a bend does.
 */
final class Thinning {
  /** A rotorcraft waits while the plan stays within this share of the tolerance. */
  private static final double WAITING_SHARE = 0.9;

  private final List<Waypoint> samples;
  private final Autopilot autopilot;
  private final double tolerance;
  private final int last;

  private Thinning(List<Waypoint> samples, Autopilot autopilot, double tolerance) {
    this.samples = samples;
    this.autopilot = autopilot;
    this.tolerance = tolerance;
    this.last = samples.size() - 1;
  }

  /** Returns the legs from the first sample on. The last of them stays where it is. */
  static List<RouteLeg> legs(List<Waypoint> samples, Autopilot autopilot, double tolerance) {
    return new Thinning(samples, autopilot, tolerance).legs();
  }

  private List<RouteLeg> legs() {
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int end = farthest(0); end >= 0; end = farthest(end)) {
      kept.add(end);
    }
    // The path may end too near its last waypoint for another leg. Unless it waits there, the end
    // takes that waypoint's place.
    int count = kept.size();
    int tail = kept.get(count - 1);
    if (count > 1
        && lingering(tail) == 0
        && autopilot.apart(samples.get(kept.get(count - 2)), samples.get(last))) {
      int before = kept.get(count - 2);
      boolean cheap =
          autopilot.fixedWing()
              || leg(before, last, lingering(before)).deviation()
                  <= Math.max(tolerance, RouteLeg.staying(samples, tail).deviation());
      kept.set(count - 1, cheap ? last : tail);
    }
    List<RouteLeg> legs = new ArrayList<>();
    for (int at = 0; at + 1 < count; at++) {
      legs.add(leg(kept.get(at), kept.get(at + 1), lingering(kept.get(at))));
    }
    legs.add(RouteLeg.staying(samples, kept.get(count - 1)));
    return legs;
  }

  /** Returns the end of the longest leg from a sample, or −1 if the path never gets far enough. */
  private int farthest(int start) {
    double wait = lingering(start);
    Waypoint from = samples.get(start);
    int nearest = start + 1;
    while (nearest <= last
        && !(samples.get(nearest).time() > from.time() + wait
            && autopilot.apart(from, samples.get(nearest)))) {
      nearest++;
    }
    if (nearest > last) {
      return -1;
    }
    // The stride doubles until a leg fails, and then halves, so a long leg costs few trials.
    int end = nearest;
    boolean growing = true;
    for (int stride = 1; stride > 0 && end < last; stride = growing ? 2 * stride : stride / 2) {
      int trial = Math.min(last, end + stride);
      if (from.position().distance(samples.get(trial).position()) <= Autopilot.LONGEST_LEG
          && leg(start, trial, wait).deviation() <= tolerance) {
        end = trial;
      } else {
        growing = false;
      }
    }
    while (!autopilot.apart(from, samples.get(end))) {
      end--;
    }
    return end;
  }

  /** Returns for how many seconds the UAV stays around a sample, or 0 if it only passes. */
  private double lingering(int start) {
    Waypoint from = samples.get(start);
    double reach =
        autopilot.fixedWing()
            ? autopilot.shortestLeg(from)
            : Math.max(WAITING_SHARE * tolerance, autopilot.radius(from));
    Waypoint stayed = from;
    for (int at = start + 1;
        at <= last && samples.get(at).place().minus(from.place()).norm() < reach;
        at++) {
      if (autopilot.fixedWing() || samples.get(at).velocity().norm() < Autopilot.CREEP) {
        stayed = samples.get(at);
      }
    }
    // A wing lingers if it flies a circle that is too small for waypoints.
    boolean passes = autopilot.fixedWing() && stayed.flown() - from.flown() < Math.PI * reach;
    return passes ? 0 : stayed.time() - from.time();
  }

  /** ArduCopter drops the fraction of a wait, so waits are whole seconds and the speed makes up. */
  private RouteLeg leg(int start, int end, double wait) {
    Waypoint from = samples.get(start);
    Waypoint to = samples.get(end);
    double seconds = to.time() - from.time();
    double length = to.place().minus(from.place()).norm();
    double hold;
    if (autopilot.fixedWing()) {
      // The path over the ground is taken, since a head wind is no reason to circle.
      double travelled = 0;
      for (int at = start + 1; at <= end; at++) {
        travelled += samples.get(at).position().distance(samples.get(at - 1).position());
      }
      boolean circles = wait > 0 || travelled - length > Math.PI * autopilot.shortestLeg(from);
      hold = circles ? seconds * Math.max(0, 1 - length / travelled) : 0;
    } else {
      hold = Math.max(wait, seconds - length / Autopilot.CREEP);
    }
    return RouteLeg.between(samples, start, end, hold < seconds ? Math.floor(hold) : 0);
  }
}
