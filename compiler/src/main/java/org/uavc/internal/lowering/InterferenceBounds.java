package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * Convex upper bounds on what passes between a UAV and the station of another link in one slot,
 * over its value at the iterate. With a = p/p̄ and the exponent α, that ratio is a·(d̄/d)^α. For a
 * channel that is no power law, they are right to first order.
 *
 * <p>Distance is convex, so d/d̄ ≥ 1 + ε, where ε is its tangent. For a near pair, a ≤ (a² + 1)/2
 * and (1 + ε)^α ≥ 1 + αε: one cone a pair.
 *
 * <p>A UAV that is far from many stations is bounded in bulk, with one cone for them all and one
 * for each power. It may move within a radius R, so that |ε| ≤ r = R/d̄. Then a·(d̄/d)^α ≤ (a² + (1
 * + ε)^(−2α))/2, and (1 + ε)^(−2α) ≤ 1 − 2αε + κε², with κ fitted at ε = −r.
 */
final class InterferenceBounds {
  /** A station is far beyond this many altitudes. */
  private static final double FAR = 6;

  /** R as a part of the distance to the nearest far station. */
  private static final double TRUST = 0.25;

  /** Below this many far stations, the bulk saves no cones. */
  private static final int CROWD = 3;

  private final ConvexStep step;
  private final SlotGeometry geometry;
  private final boolean powerLaw;
  private final double[] trust;
  private final @Nullable Affine[] drifts;
  private final IdentityHashMap<Affine, Affine> squaredPowers = new IdentityHashMap<>();

  InterferenceBounds(ConvexStep step, SlotGeometry geometry, List<Schedule.Share> shares) {
    this.step = step;
    this.geometry = geometry;
    RadioModel radio = step.at().model().radio();
    powerLaw = radio.pathLoss().isPowerLaw();
    trust = new double[step.at().paths().size()];
    drifts = new Affine[trust.length];
    Arrays.fill(trust, Double.POSITIVE_INFINITY);
    int[] far = new int[trust.length];
    for (Schedule.Share share : shares) {
      LinkPattern pattern = share.pattern();
      for (int j = 0; radio.interferes() && j < pattern.links(); j++) {
        int uav = pattern.uav()[j];
        for (int link = 0; link < pattern.links(); link++) {
          if (link != j && isFar(uav, pattern.station()[link])) {
            far[uav]++;
            trust[uav] =
                Math.min(trust[uav], TRUST * geometry.offset(uav, pattern.station()[link]).range());
          }
        }
      }
    }
    Arrays.setAll(trust, m -> far[m] < CROWD ? 0 : trust[m]);
  }

  /** Returns the bound for a pair, given its sender's power over the iterate's. */
  Affine bound(int uav, int station, Affine power) {
    LinkOffset offset = geometry.offset(uav, station);
    Affine fading = offset.logGainTangent().times(-1);
    double exponent = offset.exponent();
    if (trust[uav] == 0 || !isFar(uav, station)) {
      // Below the exponent 1, the bound for the exponent 1 is mixed with the bound for 0.
      double part = powerLaw ? Math.min(1, exponent) : 1;
      Affine bound = step.variable("link", 1);
      double half = Math.sqrt(0.5);
      step.builder()
          .rotated(
              bound, Affine.ONE.plus(1 / part, fading), power.times(half), Affine.constant(half));
      return part == 1 ? bound : bound.times(part).plus((1 - part) / 2, squared(power).plus(1));
    }
    double r = trust[uav] / offset.range();
    double curvature = Math.max(0, Math.pow(1 - r, -2 * exponent) - 1 - 2 * exponent * r);
    return Affine.constant(0.5)
        .plus(0.5, squared(power))
        .minus(fading)
        .plus(curvature / 2, drift(uav));
  }

  private boolean isFar(int uav, int station) {
    return geometry.offset(uav, station).range() >= FAR * geometry.altitude(uav);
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

  /** Returns a variable between ‖move‖²/R² and 1. */
  private Affine drift(int uav) {
    Affine drift = drifts[uav];
    if (drift == null) {
      drift = step.variable("link", 0);
      step.builder().rotated(drift, Affine.ONE, geometry.move(uav, 1 / trust[uav]));
      step.builder().nonNegative(Affine.ONE.minus(drift));
      drifts[uav] = drift;
    }
    return drift;
  }
}
