package org.uavc.internal.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The objective of one method and scheme at one set of values, over seeds and layouts.
 *
 * @param scheme null for the mission itself
 * @param points how many there are, with a plan or without
 * @param objectives of those with a plan
 */
public record Spread(
    List<Varied.ParamValue> values,
    String method,
    @Nullable String scheme,
    int points,
    DoubleSummaryStatistics objectives) {
  /** Groups rows, in the order of their first points. */
  static List<Spread> of(List<PointRow> rows) {
    Map<List<Object>, List<PointRow>> groups = new LinkedHashMap<>();
    for (PointRow row : rows) {
      groups
          .computeIfAbsent(
              List.of(
                  row.point().values(),
                  row.point().method(),
                  Optional.ofNullable(row.point().scheme())),
              key -> new ArrayList<>())
          .add(row);
    }
    return groups.values().stream().map(Spread::over).toList();
  }

  private static Spread over(List<PointRow> group) {
    DoubleSummaryStatistics objectives = new DoubleSummaryStatistics();
    for (PointRow row : group) {
      if (row.best() != null) {
        objectives.accept(row.best().objective().value());
      }
    }
    GridPoint first = group.get(0).point();
    return new Spread(first.values(), first.method(), first.scheme(), group.size(), objectives);
  }

  /** Returns the mean over the points with a plan; NaN, a gap in a chart, if there are none. */
  public double mean() {
    return objectives.getCount() == 0 ? Double.NaN : objectives.getAverage();
  }
}
