package org.uavc.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.StudyPage;
import org.uavc.internal.table.Csv;
import org.uavc.internal.table.DataTable;

/**
 * The result of a whole sweep.
 *
 * @param mission that of the first point, for its title and objective
 */
public record SweepReport(Mission mission, Grid grid, List<PointRow> rows) {
  public SweepReport {
    rows = List.copyOf(rows);
  }

  public List<Spread> spreads() {
    return Spread.of(rows);
  }

  /** Returns the tables, the page and its figures, by their names within the sweep's folder. */
  public Map<String, byte[]> files(FigureWriter writer, UnaryOperator<String> placed) {
    SweepTables tables = new SweepTables(grid, mission.objective().unit());
    DataTable summary = tables.summary(spreads());
    List<StudyPage.Section> sections = new ArrayList<>();
    if (repeats() > 1) {
      sections.add(new StudyPage.Section("Over seeds and layouts", summary));
    }
    sections.add(new StudyPage.Section("Points", tables.brief(rows)));
    List<Figure> figures =
        new SweepCharts(this)
            .charts().stream().map(chart -> Figure.of(chart, writer.width())).toList();
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("sweep.csv", Csv.of(tables.full(rows)));
    files.put("summary.csv", Csv.of(summary));
    files.putAll(
        new StudyPage("Sweep: " + mission.title(), remarks(), figures, sections)
            .files(writer, placed));
    return files;
  }

  /** Returns how many points share each set of values, method and scheme. */
  public int repeats() {
    return Math.max(1, grid.layouts().size()) * grid.seeds().size();
  }

  /** Returns a sentence on how the points ended. */
  public String tally() {
    long plans = rows.stream().filter(row -> row.best() != null).count();
    long borrowed = rows.stream().filter(PointRow::borrowed).count();
    Map<String, Long> without =
        rows.stream()
            .filter(row -> row.best() == null)
            .collect(Collectors.groupingBy(PointRow::status, TreeMap::new, Collectors.counting()));
    StringBuilder text =
        new StringBuilder("Points with a verified plan: " + plans + " of " + rows.size());
    if (borrowed > 0) {
      text.append(", ").append(borrowed).append(" of them taken from a neighbour");
    }
    without.forEach((status, count) -> text.append("; ").append(count).append(' ').append(status));
    return text.append('.').toString();
  }

  /** Returns a sentence for each scheme that waives lines, and one on the plans' warnings. */
  public List<String> caveats() {
    Map<String, Set<String>> waived = new LinkedHashMap<>();
    int warned = 0;
    for (PointRow row : rows) {
      PlanDigest best = row.best();
      if (best != null && row.point().scheme() != null && !best.waivedLines().isEmpty()) {
        waived
            .computeIfAbsent(row.point().scheme(), name -> new LinkedHashSet<>())
            .addAll(best.waivedLines());
      }
      warned += best != null && !best.warnings().isEmpty() ? 1 : 0;
    }
    List<String> caveats = new ArrayList<>();
    waived.forEach((scheme, lines) -> caveats.add(scheme + " waives " + String.join("; ", lines)));
    if (warned > 0) {
      caveats.add(
          "At "
              + warned
              + " of the points a limit is broken for the integral of the energy or at the last state; the column `warning` of sweep.csv has the figures.");
    }
    return caveats;
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>(List.of(tally()));
    remarks.addAll(caveats());
    if (repeats() > 1) {
      remarks.add(
          "A line is the mean over seeds and layouts, and the spread runs from the least to the most."
              + " Points without a plan are left out of both.");
    }
    return remarks;
  }
}
