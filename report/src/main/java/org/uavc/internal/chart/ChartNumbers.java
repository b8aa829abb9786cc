package org.uavc.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;

/** The numbers behind a chart, for those who want to draw it with their own tools. */
public final class ChartNumbers {
  private ChartNumbers() {}

  /**
   * Returns a row for each sample, in the units of the axes. A gap has an empty value. A limit has
   * a row for each of its ends, and a rule one row without x.
   */
  public static DataTable of(Chart chart) {
    var rows = new ArrayList<List<Cell>>();
    boolean spread = hasSpread(chart);
    for (Chart.Series series : chart.series()) {
      Cell name = Cell.of(series.name());
      for (Chart.DataPoint sample : series.samples()) {
        rows.add(row(chart, name, sample, spread));
      }
    }
    for (Chart.LimitBand limit : chart.limits()) {
      Cell name = Cell.of(limit.name());
      rows.add(row(chart, name, new Chart.DataPoint(limit.from(), limit.y()), spread));
      rows.add(row(chart, name, new Chart.DataPoint(limit.to(), limit.y()), spread));
    }
    for (Chart.ReferenceLine rule : chart.rules()) {
      rows.add(row(chart, Cell.of(rule.name()), new Chart.DataPoint(Double.NaN, rule.y()), spread));
    }
    String y = header(chart.y());
    var headers = new ArrayList<>(List.of("series", header(chart.x()), y));
    if (spread) {
      headers.addAll(List.of("low_" + y, "high_" + y));
    }
    return new DataTable(headers, rows);
  }

  private static List<Cell> row(Chart chart, Cell name, Chart.DataPoint sample, boolean spread) {
    List<String> categories = chart.x().categories();
    Cell x =
        categories.isEmpty() || Double.isNaN(sample.x())
            ? Cell.of(sample.x())
            : Cell.of(categories.get((int) sample.x()));
    return spread
        ? List.of(name, x, Cell.of(sample.y()), Cell.of(sample.low()), Cell.of(sample.high()))
        : List.of(name, x, Cell.of(sample.y()));
  }

  private static boolean hasSpread(Chart chart) {
    for (Chart.Series series : chart.series()) {
      for (Chart.DataPoint sample : series.samples()) {
        if (sample.high() > sample.low()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lower case cannot tell mJ from MJ, so the prefixes that differ only so are spelled out. */
  private static String header(Chart.AxisSpec axis) {
    String unit = axis.unit().replaceFirst("^M(?=\\p{L})", "mega");
    return DataTable.header(axis.quantity().toLowerCase(Locale.ROOT), unit);
  }
}
