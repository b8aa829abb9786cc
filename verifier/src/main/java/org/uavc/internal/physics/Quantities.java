package org.uavc.internal.physics;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;

/** Writes physical values for messages, the same under every locale. */
public final class Quantities {
  private static final MathContext DIGITS = new MathContext(5);
  private static final Set<String> PREFIXED = Set.of("J", "bit", "bps", "bit/J");

  private Quantities() {}

  /** Returns a value to five digits with its unit, such as {@code 10.005 kJ}. */
  public static String of(double value, String unit) {
    int steps = 0;
    while (PREFIXED.contains(unit) && steps < 3 && Math.abs(value) >= Math.pow(1000, steps + 1)) {
      steps++;
    }
    String prefix = List.of("", "k", "M", "G").get(steps);
    return (number(value / Math.pow(1000, steps), DIGITS) + " " + prefix + unit).strip();
  }

  /** Returns a vector to a thousandth of its unit, however long it is. */
  public static String of(Vec vector, String unit) {
    return "("
        + thousandths(vector.x())
        + " "
        + unit
        + ", "
        + thousandths(vector.y())
        + " "
        + unit
        + ")";
  }

  /** Returns a value to nine digits, for figures that may differ only a little. */
  public static String precisely(double value, String unit) {
    return (number(value, new MathContext(9)) + " " + unit).strip();
  }

  /** Returns the time of a state. Under a free duration, only the start and the end have one. */
  public static String time(Mission mission, int state) {
    if (mission.horizon().isFree()) {
      return state == 0 ? "the start" : state == mission.slots() ? "the end" : "state " + state;
    }
    return precisely(state * mission.slot(), "s");
  }

  /** Returns {@code at 5 s} or {@code from 5 s to 9 s}. */
  public static String when(Mission mission, Window window) {
    return window.slots() == 0
        ? "at " + time(mission, window.first())
        : "from " + time(mission, window.first()) + " to " + time(mission, window.last());
  }

  /** Returns a rate in the terms in which a floor was written. */
  public static String asStated(Mission mission, Constraint.RateFloor floor, double rate) {
    return of(rate * scale(mission, floor), unit(floor));
  }

  /** Returns the unit in which a floor was written. */
  public static String unit(Constraint.RateFloor floor) {
    return switch (floor.stated()) {
      case BPS_PER_HZ -> "bps/Hz";
      case BPS -> "bps";
      case BITS -> "bit";
    };
  }

  /** Returns what an average of 1 bps/Hz over a floor's window comes to in its unit, at most. */
  public static double scale(Mission mission, Constraint.RateFloor floor) {
    return switch (floor.stated()) {
      case BPS_PER_HZ -> 1;
      case BPS -> requireNonNull(mission.channel().bandwidth());
      case BITS ->
          requireNonNull(mission.channel().bandwidth())
              * floor.window().slots()
              * mission.horizon().longestSlot();
    };
  }

  private static String thousandths(double value) {
    return Math.abs(value) < 1e12
        ? BigDecimal.valueOf(value)
            .setScale(3, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : number(value, DIGITS);
  }

  private static String number(double value, MathContext digits) {
    if (!Double.isFinite(value)) {
      return "an unbounded number of";
    }
    BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size < 1e12)
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
