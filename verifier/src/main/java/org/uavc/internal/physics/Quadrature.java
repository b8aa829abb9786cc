package org.uavc.internal.physics;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** How propulsion power adds up to a slot's energy. */
public enum Quadrature {
  /** The integral along the path. */
  INTEGRAL,
  /** The power at the slot's first state, as papers have it. */
  SAMPLED,
  /** Simpson's rule on the slot's ends and middle. Only other tools' plans ask for it. */
  SIMPSON;

  /** A piece is halved until that changes its integral by less than this share. */
  private static final double SETTLED = 1e-8;

  public static Quadrature of(EnergyRule rule) {
    return switch (rule) {
      case INTEGRAL -> INTEGRAL;
      case SAMPLED -> SAMPLED;
    };
  }

  /** Returns the rule as plan.json spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the energy of one slot in J, without its climb.
   *
   * @param air the horizontal velocity through the air when the slot begins
   */
  public double energy(Airframe airframe, Vec air, Vec3 acceleration, double slot) {
    Vec change = acceleration.horizontal();
    double load = acceleration.norm();
    DoubleUnaryOperator power = along(airframe, air, change, load);
    return switch (this) {
      case SAMPLED -> slot * power.applyAsDouble(0);
      case SIMPSON -> Panel.of(power, slot).area();
      case INTEGRAL -> {
        // The power can peak sharply only where the speed is least, so integrate outwards from
        // there.
        double nearest = -air.dot(change) / Math.max(change.squaredNorm(), Double.MIN_NORMAL);
        double turn = Math.max(0, Math.min(slot, nearest));
        Vec slowest = air.plus(turn, change);
        yield integral(along(airframe, slowest, change.times(-1), load), turn)
            + integral(along(airframe, slowest, change, load), slot - turn);
      }
    };
  }

  private static DoubleUnaryOperator along(Airframe airframe, Vec air, Vec change, double load) {
    return time -> FlightPower.power(airframe, air.plus(time, change).norm(), load);
  }

  private static double integral(DoubleUnaryOperator power, double length) {
    return length > 0 ? Panel.of(power, length).refined(power, Tolerance.HALVINGS) : 0;
  }

  /** A stretch of time, with the power at its two ends and its middle. */
  private record Panel(double from, double length, double first, double middle, double last) {
    static Panel of(DoubleUnaryOperator power, double length) {
      return new Panel(
          0,
          length,
          power.applyAsDouble(0),
          power.applyAsDouble(length / 2),
          power.applyAsDouble(length));
    }

    double area() {
      return length * (first + 4 * middle + last) / 6;
    }

    /** Adaptive Simpson, with Richardson's correction. */
    double refined(DoubleUnaryOperator power, int halvings) {
      double half = length / 2;
      Panel left = new Panel(from, half, first, power.applyAsDouble(from + half / 2), middle);
      Panel right =
          new Panel(from + half, half, middle, power.applyAsDouble(from + 1.5 * half), last);
      double finer = left.area() + right.area();
      double change = finer - area();
      return halvings > 0 && Math.abs(change) > SETTLED * Math.abs(finer)
          ? left.refined(power, halvings - 1) + right.refined(power, halvings - 1)
          : finer + change / 15;
    }
  }
}
