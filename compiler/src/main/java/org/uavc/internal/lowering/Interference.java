package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * Convex upper bounds on what stations hear of other UAVs in one slot, over its value at the
 * iterate. With a = p/p̄, that ratio is a·d̄²/d².
 *
 * <p>For a near sender, a ≤ (a² + 1)/2 and d² is at least its tangent: one cone a pair.
 *
 * <p>A sender that is far from many stations is bounded in bulk, with two cones for them all. It
 * may move by Δ within a radius R. Distance is convex, so d/d̄ ≥ 1 + ε with ε = (q̄ − w)·Δ/d̄², and
 * |ε| ≤ r = R/d̄. Then a·d̄²/d² ≤ (a² + (1 + ε)⁻⁴)/2 and (1 + ε)⁻⁴ ≤ 1 − 4ε + κε², with κ fitted at
 * ε = −r.
 */
final class Interference {
  /** A station is far beyond this many altitudes. */
  private static final double FAR = 6;

  /** R as a part of the distance to the nearest far station. */
  private static final double TRUST = 0.25;

  /** Below this many far stations, the bulk saves no cones. */
  private static final int CROWD = 3;

  private final ConvexStep step;
  private final RadioModel radio;
  private final Point[] positions;
  private final double[] trust;
  private final @Nullable Affine[] drifts;
  private final IdentityHashMap<Affine, Affine> squaredPowers = new IdentityHashMap<>();

  Interference(ConvexStep step, int slot, List<Schedule.Share> shares) {
    this.step = step;
    radio = step.at().model().radio();
    positions = new Point[step.at().paths().size()];
    Arrays.setAll(positions, m -> step.motion().position(m, slot));
    drifts = new Affine[positions.length];
    trust = new double[positions.length];
    Arrays.fill(trust, Double.POSITIVE_INFINITY);
    int[] far = new int[positions.length];
    for (Schedule.Share share : shares) {
      LinkPattern pattern = share.pattern();
      for (int j = 0; j < pattern.links(); j++) {
        int sender = pattern.uav()[j];
        for (int link = 0; link < pattern.links(); link++) {
          double range = range(sender, pattern.station()[link]);
          if (link != j && isFar(sender, range)) {
            far[sender]++;
            trust[sender] = Math.min(trust[sender], TRUST * range);
          }
        }
      }
    }
    Arrays.setAll(trust, m -> far[m] < CROWD ? 0 : trust[m]);
  }

  Point position(int uav) {
    return positions[uav];
  }

  /** Returns the bound for a sender whose power over the iterate's is given. */
  Affine bound(int sender, Affine power, int station) {
    double range = range(sender, station);
    Point position = positions[sender];
    Vec away = position.now().minus(step.at().mission().stations().get(station).position());
    Affine stretch = position.minus(position.now()).dot(away.times(1 / (range * range)));
    if (trust[sender] == 0 || !isFar(sender, range)) {
      Affine bound = step.variable("link", 1);
      double half = Math.sqrt(0.5);
      step.builder()
          .rotated(bound, Affine.ONE.plus(2, stretch), power.times(half), Affine.constant(half));
      return bound;
    }
    double r = trust[sender] / range;
    double nearest = (1 - r) * (1 - r);
    double curvature = 1 / (nearest * nearest) - 1 - 4 * r;
    return Affine.constant(0.5)
        .plus(0.5, squared(power))
        .plus(-2, stretch)
        .plus(curvature / 2, drift(sender));
  }

  private double range(int sender, int station) {
    return Math.sqrt(radio.squaredRange(sender, positions[sender].now(), station));
  }

  private boolean isFar(int sender, double range) {
    return range >= FAR * step.at().mission().uavs().get(sender).altitude();
  }

  private Affine squared(Affine power) {
    return squaredPowers.computeIfAbsent(
        power,
        key -> {
          Affine squared = step.variable("link", 1);
          step.builder().rotated(squared, Affine.ONE, power);
          return squared;
        });
  }

  /** Returns a variable between ‖Δ‖²/R² and 1. */
  private Affine drift(int sender) {
    Affine drift = drifts[sender];
    if (drift == null) {
      Point move = positions[sender].minus(positions[sender].now());
      drift = step.variable("link", 0);
      step.builder()
          .rotated(drift, Affine.ONE, move.x(1 / trust[sender]), move.y(1 / trust[sender]));
      step.builder().nonNegative(Affine.ONE.minus(drift));
      drifts[sender] = drift;
    }
    return drift;
  }
}
