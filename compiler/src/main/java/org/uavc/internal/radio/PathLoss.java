package org.uavc.internal.radio;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.uavc.internal.convex.ScalarFunction;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Propagation;

/**
 * The channel's gain across an offset, for the search. The verifier has formulas of its own.
 *
 * <p>A channel model only has to give its gain as a function of range and elevation. Unless it is a
 * power law, its derivatives are taken by central differences.
 */
public final class PathLoss {
  /** The step of the differences. It balances their error of 1e-8 against that of rounding. */
  private static final double STEP = 1e-4;

  /** Two nodes count as at least this far apart, in m, so that no gain is infinite. */
  private static final double NEAREST = 1e-3;

  /** The part of the range over which the elevation's kink straight overhead is rounded off. */
  private static final double ROUNDED = 1e-3;

  /**
   * The gain's logarithm F, with its derivatives in l = ln(range) and in the elevation θ. For a
   * power law, −∂F/∂l is the exponent and the others are 0.
   */
  public record Slopes(
      double value,
      double byRange,
      double byElevation,
      double byRangeTwice,
      double byBoth,
      double byElevationTwice) {}

  /** A gain as a function of the squared horizontal distance and the difference in height. */
  private interface Law {
    double gain(double squaredDistance, double rise);

    Slopes slopes(double range, double elevation);
  }

  private record Laws(Law ground, Law aerial) {}

  private final Laws laws;

  /** The loss of links that are in sight, or of those that are not. */
  public PathLoss(Channel channel, boolean inSight) {
    laws =
        channel
            .propagation()
            .accept(
                new Propagation.Visitor<>() {
                  @Override
                  public Laws powerLaw(Propagation.PowerLaw model) {
                    Law law = new Falloff(model.gain(), model.exponent());
                    return new Laws(law, law);
                  }

                  @Override
                  public Laws airToGround(Propagation.AirToGround model) {
                    Falloff clear =
                        new Falloff(model.law().gain() / model.losLoss(), model.law().exponent());
                    return new Laws(new Angled(shadowed(clear, model)), clear);
                  }

                  @Override
                  public Laws bySight(Propagation.BySight model) {
                    return model.given(inSight).accept(this);
                  }

                  @Override
                  public Laws custom(Propagation.Custom model) {
                    ScalarFunction gain =
                        new ScalarFunction(
                            model.gain(),
                            List.of(
                                new PlanQuantity.LinkRange(), new PlanQuantity.LinkElevation()));
                    Law law = new Angled(gain::value);
                    return new Laws(law, law);
                  }
                });
  }

  private static DoubleBinaryOperator shadowed(Falloff clear, Propagation.AirToGround model) {
    double shadow = Math.log(model.nlosLoss() / model.losLoss());
    return (range, elevation) -> {
      double odds = model.a() * Math.exp(-model.b() * (Math.toDegrees(elevation) - model.a()));
      double lineOfSight = 1 / (1 + odds);
      return clear.gain(0, range) * Math.exp(-(1 - lineOfSight) * shadow);
    };
  }

  /** Returns whether the gain between a UAV and the ground depends on the range alone, as d⁻ᵅ. */
  public boolean isPowerLaw() {
    return laws.ground() instanceof Falloff;
  }

  /**
   * Returns the gain as a ratio.
   *
   * @param squaredDistance the square of the horizontal distance
   * @param rise the difference in height, of either sign
   * @param aerial whether both ends are UAVs
   */
  public double gain(double squaredDistance, double rise, boolean aerial) {
    return (aerial ? laws.aerial() : laws.ground()).gain(squaredDistance, rise);
  }

  /** Returns the slopes of the gain between a UAV and the ground. */
  public Slopes slopes(double range, double elevation) {
    return laws.ground().slopes(range, elevation);
  }

  /**
   * Returns the gain's logarithm and its derivatives in the offset (x, y, z): the value, three
   * first derivatives, and the nine second ones row by row. Where the gain has a kink, as it may
   * straight overhead, they are those of a slightly smoothed gain.
   */
  public double[] logGain(double x, double y, double z, boolean aerial) {
    double squared = squaredRange(x * x + y * y, z);
    double distance = Math.sqrt(x * x + y * y);
    double rise = Math.abs(z);
    Slopes f =
        (aerial ? laws.aerial() : laws.ground())
            .slopes(Math.sqrt(squared), Math.atan2(rise, distance));
    double rounded = Math.max(distance, ROUNDED * Math.sqrt(squared));
    double[] outward = {x / rounded, y / rounded, 0};
    double[] upward = {0, 0, z < 0 ? -1 : 1};
    // The gradients of l and of θ.
    double[] l = {x / squared, y / squared, z / squared};
    double[] theta = new double[3];
    double[] jet = new double[13];
    jet[0] = f.value();
    for (int i = 0; i < 3; i++) {
      theta[i] = (distance * upward[i] - rise * outward[i]) / squared;
      jet[1 + i] = f.byRange() * l[i] + f.byElevation() * theta[i];
    }
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double mixed = l[i] * theta[j] + theta[i] * l[j];
        double sideways = (i == j && i < 2 ? 1 : 0) - outward[i] * outward[j];
        jet[4 + 3 * i + j] =
            f.byRange() * ((i == j ? 1 / squared : 0) - 2 * l[i] * l[j])
                - f.byElevation() * (mixed + rise / (squared * rounded) * sideways)
                + f.byRangeTwice() * l[i] * l[j]
                + f.byBoth() * mixed
                + f.byElevationTwice() * theta[i] * theta[j];
      }
    }
    return jet;
  }

  /** Returns the square of the range that the channel sees. */
  public static double squaredRange(double squaredDistance, double rise) {
    return Math.max(NEAREST * NEAREST, squaredDistance + rise * rise);
  }

  /** The gain at 1 m over the range to the exponent. */
  private record Falloff(double atOneMetre, double exponent) implements Law {
    @Override
    public double gain(double squaredDistance, double rise) {
      double squared = squaredRange(squaredDistance, rise);
      return atOneMetre / (exponent == 2 ? squared : Math.pow(squared, exponent / 2));
    }

    @Override
    public Slopes slopes(double range, double elevation) {
      return new Slopes(Math.log(gain(0, range)), -exponent, 0, 0, 0, 0);
    }
  }

  /** Any function of range and elevation. Where it is negative or undefined, nothing is heard. */
  private record Angled(DoubleBinaryOperator function) implements Law {
    @Override
    public double gain(double squaredDistance, double rise) {
      return at(
          Math.sqrt(squaredRange(squaredDistance, rise)),
          Math.atan2(Math.abs(rise), Math.sqrt(squaredDistance)));
    }

    private double at(double range, double elevation) {
      double gain = function.applyAsDouble(range, elevation);
      return gain > 0 && gain < Double.POSITIVE_INFINITY ? gain : 0;
    }

    @Override
    public Slopes slopes(double range, double elevation) {
      // The function need not be defined beyond the horizon or the zenith.
      double centre = Math.max(STEP, Math.min(Math.PI / 2 - STEP, elevation));
      double[][] f = new double[3][3];
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          f[i][j] = Math.log(at(range * Math.exp((i - 1) * STEP), centre + (j - 1) * STEP));
          if (Double.isInfinite(f[i][j])) {
            return new Slopes(Math.log(at(range, elevation)), 0, 0, 0, 0, 0);
          }
        }
      }
      double byBoth = (f[2][2] - f[2][0] - f[0][2] + f[0][0]) / (4 * STEP * STEP);
      double byElevationTwice = (f[1][2] - 2 * f[1][1] + f[1][0]) / (STEP * STEP);
      double shift = elevation - centre;
      return new Slopes(
          shift == 0 ? f[1][1] : Math.log(at(range, elevation)),
          (f[2][1] - f[0][1]) / (2 * STEP) + shift * byBoth,
          (f[1][2] - f[1][0]) / (2 * STEP) + shift * byElevationTwice,
          (f[2][1] - 2 * f[1][1] + f[0][1]) / (STEP * STEP),
          byBoth,
          byElevationTwice);
    }
  }
}
