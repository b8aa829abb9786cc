package org.uavc.internal.figure;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Service;

/** How figures and pages speak of a plan. */
public final class Wording {
  /** What a legend calls the mission's own plan, beside those of its schemes. */
  public static final String OWN_PLAN = "Optimised";

  /** A longer formula would not fit along a figure's axis. */
  private static final int LONGEST_FORMULA = 26;

  private static final Pattern OVER_NODES = Pattern.compile("(min|max|sum)\\((\\w+)\\)");

  private Wording() {}

  /** Returns the name of a kind of objective, such as {@code max_min_rate}. */
  public static String objective(String kind) {
    return switch (kind) {
      case "max_min_rate" -> "Least rate";
      case "max_sum_rate" -> "Sum of rates";
      case "min_sum_energy" -> "Total energy";
      case "min_max_energy" -> "Most energy";
      case "max_efficiency" -> "Efficiency";
      case "min_duration" -> "Duration";
      default -> "Objective";
    };
  }

  /** Returns the name of an objective. A short formula stands for itself. */
  public static String objective(String kind, String statement) {
    String written = statement.replaceAll("^m(ax|in)imi[sz]e\\s+|\\s+subject\\s+to\\b.*", "");
    if (!kind.endsWith("_formula") || written.isEmpty() || written.length() > LONGEST_FORMULA) {
      return objective(kind);
    }
    Matcher bare = OVER_NODES.matcher(written);
    if (!bare.matches()) {
      return written;
    }
    String which = Map.of("min", "Least ", "max", "Most ", "sum", "Total ").get(bare.group(1));
    return which + bare.group(2).replace('_', ' ');
  }

  /** Returns the name of what a plan optimises, which tells if weights enter it. */
  public static String objective(Plan plan) {
    String kind = plan.objective().kind();
    boolean weighted = plan.stations().stream().anyMatch(station -> station.weight() != 1);
    return objective(kind, plan.objective().text())
        + (weighted && kind.endsWith("_rate") ? ", weighted" : "");
  }

  /** Returns when a constraint applies, or nothing if it always does. */
  static String window(Plan plan, Margin margin) {
    if (margin.to() - margin.from() > (plan.slots() - 0.5) * plan.slot()) {
      return "";
    }
    String from =
        margin.from() < margin.to() ? Decimals.significant(margin.from(), 6) + "–" : "at ";
    return from + Decimals.significant(margin.to(), 6) + " s";
  }

  /** Returns a station's name, with its rate and time connected on further lines. */
  static String tip(Service station) {
    return station.name()
        + "\n"
        + Quantities.of(station.rate(), "bps/Hz")
        + (station.weight() == 1 ? "" : ", weight " + Decimals.significant(station.weight(), 4))
        + "\nconnected for "
        + Quantities.of(station.connected(), "s");
  }
}
