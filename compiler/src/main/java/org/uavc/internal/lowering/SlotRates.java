package org.uavc.internal.lowering;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * Models of the rates of one slot's links, each times the part of the slot that it has.
 *
 * <p>Let γ be the SINR, S the signal, and y the noise and interference, and let a bar mark the
 * iterate. ln(1 + γ) is convex in ln γ, and −ln x ≥ 1 − x. So ln(1 + γ) ≥ ln(1 + γ̄) + γ̄/(1 +
 * γ̄)·(ln(S/S̄) + 1 − y/ȳ). {@link LinkOffset} bounds the gain in S, and {@link InterferenceBounds}
 * the terms of y.
 */
final class SlotRates {
  private final ConvexStep step;
  private final RadioModel radio;
  private final ScheduleVariables variables;
  private final int slot;
  private final List<Schedule.Share> shares;
  private final SlotGeometry geometry;
  private final InterferenceBounds interference;

  /** Gives the ratio to the iterate of what passes between a UAV and a station. */
  private interface Crosstalk {
    Affine ratio(int uav, int station, Affine power);
  }

  /** A link's rate at the iterate, and a model of its change. */
  private record RateChange(double rate, Affine change) {}

  SlotRates(ConvexStep step, ScheduleVariables variables, int slot) {
    this.step = step;
    this.variables = variables;
    this.slot = slot;
    radio = step.at().model().radio();
    shares = step.at().schedule().in(slot);
    geometry = new SlotGeometry(step, slot);
    interference = new InterferenceBounds(step, geometry, shares);
  }

  /** Returns a concave model, which is a lower bound under a power law, and writes its cones. */
  Affine bound(int share, int link) {
    RateChange model = expand(share, link, logSignal(share, link), interference::bound);
    double now = shares.get(share).part();
    Affine part = variables.part(slot, share);
    if (part == null || model.rate() == 0) {
      return model.change().plus(model.rate()).times(now);
    }
    Affine root = step.variable("link", 1);
    step.builder().rotated(part, Affine.ONE.plus(1 / model.rate(), model.change()), root);
    return root.times(2).plus(-1).times(now * model.rate());
  }

  Affine tangent(int share, int link) {
    LinkPattern pattern = shares.get(share).pattern();
    Crosstalk linear =
        (uav, station, power) -> power.plus(geometry.offset(uav, station).logGainTangent());
    Affine signal = linear.ratio(pattern.uav()[link], pattern.station()[link], power(share, link));
    RateChange rate = expand(share, link, signal.plus(-1), linear);
    Affine part = requireNonNullElse(variables.part(slot, share), Affine.ONE);
    return rate.change().plus(rate.rate(), part).times(shares.get(share).part());
  }

  /** Returns a concave model of ln(S/S̄). */
  private Affine logSignal(int share, int link) {
    LinkPattern pattern = shares.get(share).pattern();
    LinkOffset offset = geometry.offset(pattern.uav()[link], pattern.station()[link]);
    Affine power = variables.power(slot, share, link);
    if (power == null) {
      return offset.logGain(step);
    }
    Affine loss = step.variable("link", 1);
    if (radio.pathLoss().isPowerLaw() && offset.exponent() == 2) {
      // Here S̄/S is a quadratic over a linear term, and one cone does for both.
      step.builder().rotated(loss, power, offset.scaled());
      return Affine.ONE.minus(loss);
    }
    step.builder().rotated(loss, power, Affine.ONE);
    return Affine.ONE.minus(loss).plus(offset.logGain(step));
  }

  private RateChange expand(int share, int link, Affine logSignal, Crosstalk crosstalk) {
    LinkPattern pattern = shares.get(share).pattern();
    Affine.Sum growth = new Affine.Sum();
    double others = 0;
    for (int j = 0; j < pattern.links(); j++) {
      double heard = j == link ? 0 : radio.heard(pattern, link, j, geometry.gains());
      if (heard > 0) {
        int uav = pattern.uav()[radio.isUplink() ? link : j];
        int station = pattern.station()[radio.isUplink() ? j : link];
        growth.add(heard, crosstalk.ratio(uav, station, power(share, j)));
        others += heard;
      }
    }
    growth.add(-others);
    double sinr = radio.sinr(radio.heard(pattern, link, link, geometry.gains()), others);
    double slope = sinr / (1 + sinr) / Math.log(2);
    return new RateChange(
        RadioModel.capacity(sinr),
        logSignal.times(slope).plus(-slope / (1 + others), growth.total()));
  }

  private Affine power(int share, int link) {
    return requireNonNullElse(variables.power(slot, share, link), Affine.ONE);
  }
}
