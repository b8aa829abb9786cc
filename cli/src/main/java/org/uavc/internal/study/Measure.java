package org.uavc.internal.study;

import java.util.Locale;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.mission.Goal;

/**
 * A mission's objective as a study shows it.
 *
 * @param label for an axis, with its unit
 * @param scale from the objective's unit to the label's
 */
public record Measure(String label, double scale) {
  public static Measure of(Goal goal) {
    boolean rate = goal == Goal.MAX_MIN_RATE || goal == Goal.MAX_SUM_RATE;
    String unit = rate ? "bps/Hz" : goal == Goal.MAX_EFFICIENCY ? "kbit/J" : "kJ";
    return new Measure(Wording.objective(goal.kind()) + " (" + unit + ")", rate ? 1 : 1e-3);
  }

  /** Returns an identifier that ends in its unit, such as {@code rate_bpshz}. */
  public static String header(String name, String unit) {
    String suffix = unit.equals("bps/Hz") ? "bpshz" : unit.replace("/", "p").replace("^", "");
    return name.replaceAll("[^\\p{L}\\p{N}]+", "_")
        + (unit.isEmpty() ? "" : "_" + suffix.toLowerCase(Locale.ROOT));
  }
}
