package org.uavc.internal.physics;

import java.util.List;
import java.util.function.Function;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;

/** A channel's gain, and the rate of a link. */
public final class Radio {
  private static final double LN_2 = Math.log(2);

  private Radio() {}

  /**
   * Returns the gain between two nodes, as a ratio; NaN where rounding decides a channel's formula.
   *
   * @param aerial whether both are UAVs, between which air_to_ground has no shadow
   * @param inSight whether no building stands between them
   */
  public static double gain(Channel channel, Vec3 offset, boolean aerial, boolean inSight) {
    double range = offset.norm();
    return channel
        .propagation()
        .accept(
            new Propagation.Visitor<Double>() {
              @Override
              public Double powerLaw(Propagation.PowerLaw law) {
                return gain(law, range);
              }

              @Override
              public Double airToGround(Propagation.AirToGround model) {
                double degrees = Math.toDegrees(elevation(offset));
                double clear =
                    aerial ? 1 : 1 / (1 + model.a() * Math.exp(-model.b() * (degrees - model.a())));
                double loss =
                    Math.pow(model.losLoss(), clear) * Math.pow(model.nlosLoss(), 1 - clear);
                return powerLaw(model.law()) / loss;
              }

              @Override
              public Double bySight(Propagation.BySight model) {
                return model.given(inSight).accept(this);
              }

              @Override
              public Double custom(Propagation.Custom model) {
                Function<PlanQuantity, Series> link =
                    read ->
                        Series.exact(
                            read instanceof PlanQuantity.LinkRange ? range : elevation(offset));
                Rounded gain =
                    new FormulaInterpreter(1, 0, channel, Town.NONE, List.of(), link)
                        .values(model.gain())
                        .at(0);
                return Tolerance.bears(gain.error(), Math.abs(gain.value()))
                    ? gain.value()
                    : Double.NaN;
              }
            });
  }

  /** Returns a power law's gain at a range. */
  public static double gain(Propagation.PowerLaw law, double range) {
    return law.gain() / Math.pow(range, law.exponent());
  }

  /** Returns an offset's angle to the horizontal in radians, never negative. */
  public static double elevation(Vec3 offset) {
    return Math.atan2(Math.abs(offset.z()), offset.horizontal().norm());
  }

  /** Returns a scheduled link's rate in bps/Hz, given the received powers in W. */
  public static double rate(Channel channel, double signal, double interference) {
    return capacity(signal / (interference + channel.noise()) / channel.gap());
  }

  /** Returns log₂(1 + SINR). */
  static double capacity(double sinr) {
    return Math.log1p(sinr) / LN_2;
  }
}
