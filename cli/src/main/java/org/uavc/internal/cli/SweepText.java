package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.sweep.PointRow;
import org.uavc.internal.sweep.Spread;
import org.uavc.internal.sweep.SweepReport;

/** A sweep for the terminal: a line for each set of values and method. */
final class SweepText {
  private static final int MOST_LINES = 60;

  private SweepText() {}

  static List<String> lines(SweepReport report, Style style) {
    boolean repeated = report.repeats() > 1;
    List<String> headings = new ArrayList<>();
    report.grid().varied().forEach(varied -> headings.add(varied.name()));
    String alignment = "r".repeat(headings.size()) + (repeated ? "lrrrr" : "lrl");
    headings.addAll(
        repeated
            ? List.of("Method", "Mean", "Least", "Most", "Plans")
            : List.of("Method", "Objective", "Status"));
    TextTable table = new TextTable(alignment, headings.toArray(String[]::new));
    List<Spread> spreads = report.spreads();
    for (int index = 0; index < Math.min(spreads.size(), MOST_LINES); index++) {
      Spread spread = spreads.get(index);
      List<String> cells = new ArrayList<>();
      spread.values().forEach(value -> cells.add(value.text()));
      cells.add(spread.method());
      cells.add(figure(spread.mean()));
      if (repeated) {
        cells.add(figure(spread.objectives().getMin()));
        cells.add(figure(spread.objectives().getMax()));
        cells.add(spread.objectives().getCount() + " of " + spread.points());
      } else {
        cells.add(status(report.rows().get(index)));
      }
      table.row(cells.toArray(String[]::new));
    }
    Goal goal = report.mission().goal();
    List<String> lines = new ArrayList<>();
    lines.add(
        style.bold(Wording.objective(goal.kind()))
            + " in "
            + report.mission().objective().unit()
            + (repeated ? ", over seeds and layouts" : ""));
    lines.addAll(table.lines(style));
    if (spreads.size() > MOST_LINES) {
      lines.add("  and " + (spreads.size() - MOST_LINES) + " more in summary.csv");
    }
    return lines;
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Studies.figure(value) : "";
  }

  private static String status(PointRow row) {
    return row.status() + (row.borrowed() ? ", a neighbour's plan" : "");
  }
}
