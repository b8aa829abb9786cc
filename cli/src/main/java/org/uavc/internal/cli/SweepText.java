package org.uavc.internal.cli;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.study.ObjectiveAxis;
import org.uavc.internal.sweep.PointRow;
import org.uavc.internal.sweep.Spread;
import org.uavc.internal.sweep.SweepReport;

/** A sweep for the terminal: a line for each set of values, method and scheme. */
final class SweepText {
  private static final int MOST_LINES = 60;
  private static final int MOST_REASONS = 5;

  private SweepText() {}

  static List<String> lines(SweepReport report, Style style) {
    boolean repeated = report.repeats() > 1;
    boolean withSchemes = !report.grid().schemes().isEmpty();
    List<String> headings = new ArrayList<>();
    report.grid().varied().forEach(varied -> headings.add(varied.name()));
    String alignment = "r".repeat(headings.size()) + (repeated ? "llrrrr" : "llrl");
    headings.addAll(List.of("Method", withSchemes ? "Scheme" : ""));
    headings.addAll(
        repeated ? List.of("Mean", "Least", "Most", "Plans") : List.of("Objective", "Status"));
    TextTable table = new TextTable(alignment, headings.toArray(String[]::new));

    List<Spread> spreads = report.spreads();
    for (int index = 0; index < Math.min(spreads.size(), MOST_LINES); index++) {
      Spread spread = spreads.get(index);
      List<String> cells = new ArrayList<>();
      spread.values().forEach(value -> cells.add(value.text()));
      cells.add(spread.method());
      cells.add(Objects.requireNonNullElse(spread.scheme(), withSchemes ? Wording.OWN_PLAN : ""));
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

    List<String> lines = new ArrayList<>();
    lines.add(
        style.bold(Words.printable(ObjectiveAxis.name(report.mission())))
            + Studies.inUnit(report.mission())
            + (repeated ? ", over seeds and layouts" : ""));
    lines.addAll(table.lines(style));
    if (spreads.size() > MOST_LINES) {
      lines.add("  and " + (spreads.size() - MOST_LINES) + " more in summary.csv");
    }
    List<String> remarks = new ArrayList<>(gaps(report));
    remarks.addAll(report.caveats());
    if (!remarks.isEmpty()) {
      lines.add("");
      remarks.forEach(remark -> lines.add("  " + Words.printable(remark)));
    }
    return lines;
  }

  /** Says why the first few points without a plan have none. */
  private static List<String> gaps(SweepReport report) {
    List<PointRow> gaps = report.rows().stream().filter(row -> row.best() == null).toList();
    List<String> lines = new ArrayList<>();
    for (PointRow row : Iterables.limit(gaps, MOST_REASONS)) {
      lines.add("No plan for " + report.grid().describe(row.point()) + ": " + row.message());
    }
    if (gaps.size() > MOST_REASONS) {
      lines.add("sweep.csv says why for " + (gaps.size() - MOST_REASONS) + " more.");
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
