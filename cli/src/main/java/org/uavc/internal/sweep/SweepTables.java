package org.uavc.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.internal.table.TableBuilder;

/**
 * The columns of sweep.csv and summary.csv. Scripts read them by name, so a name stays, and new
 * columns go at the end.
 *
 * @param unit of the objective
 */
record SweepTables(Grid grid, String unit) {
  DataTable full(List<PointRow> rows) {
    return pointColumns()
        .add(
            DataTable.header("bound", unit),
            row -> cell(row.best(), it -> Cell.ofNullable(it.objective().bound())))
        .add("least_rate_bpshz", row -> cell(row.best(), it -> Cell.of(it.leastRate())))
        .add("total_energy_j", row -> cell(row.best(), it -> Cell.of(it.energy())))
        .add("borrowed_from", SweepTables::lender)
        .add("own_status", row -> Cell.of(row.ownStatus()))
        .add(
            DataTable.header("own_objective", unit),
            row -> cell(row.own(), it -> Cell.of(it.objective().value())))
        .add(
            DataTable.header("own_claimed", unit),
            row -> cell(row.own(), it -> Cell.ofNullable(it.objective().claimed())))
        .add("iterations", row -> cell(row.own(), it -> Cell.of(it.iterations())))
        .add("time_s", row -> Cell.of(row.seconds()))
        .add("plan", row -> cell(row.best(), it -> Cell.of(it.file())))
        .add("message", row -> Cell.of(row.message()))
        .add("scheme", row -> scheme(row.point().scheme()))
        .add("waived", row -> cell(row.best(), it -> Cell.of(String.join("; ", it.waivedLines()))))
        .add("duration_s", row -> cell(row.best(), it -> Cell.of(it.duration())))
        .add("energy_rule", row -> cell(row.best(), it -> Cell.of(it.energyRule())))
        .add("warning", row -> cell(row.best(), it -> Cell.of(String.join("; ", it.warnings()))))
        .table(rows);
  }

  /** Returns as much of the table as fits a page. */
  DataTable brief(List<PointRow> rows) {
    return pointColumns()
        .add("scheme", row -> scheme(row.point().scheme()))
        .add("borrowed_from", SweepTables::lender)
        .add("message", row -> Cell.of(row.message()))
        .add("plan", row -> cell(row.best(), it -> Cell.of(it.file())))
        .table(rows);
  }

  DataTable summary(List<Spread> spreads) {
    return withValues(new TableBuilder<Spread>(), Spread::values)
        .add("method", it -> Cell.of(it.method()))
        .add("points", it -> Cell.of(it.points()))
        .add("plans", it -> Cell.of(it.objectives().getCount()))
        .add(DataTable.header("mean", unit), it -> Cell.of(it.mean()))
        .add(DataTable.header("least", unit), it -> Cell.of(it.objectives().getMin()))
        .add(DataTable.header("most", unit), it -> Cell.of(it.objectives().getMax()))
        .add("scheme", it -> scheme(it.scheme()))
        .table(spreads);
  }

  private TableBuilder<PointRow> pointColumns() {
    TableBuilder<PointRow> columns =
        new TableBuilder<PointRow>().add("point", row -> Cell.of(row.point().number()));
    withValues(columns, row -> row.point().values());
    if (!grid.layouts().isEmpty()) {
      columns.add(Grid.LAYOUT, row -> Cell.of(requireNonNull(row.point().layout()).longValue()));
    }
    return columns
        .add("method", row -> Cell.of(row.point().method()))
        .add("seed", row -> Cell.of(row.point().seed()))
        .add("status", row -> Cell.of(row.status()))
        .add(
            DataTable.header("objective", unit),
            row -> cell(row.best(), it -> Cell.of(it.objective().value())));
  }

  /** The prefix keeps a param named {@code seed} or {@code time} apart from the fixed columns. */
  private <T> TableBuilder<T> withValues(
      TableBuilder<T> columns, Function<T, List<Varied.ParamValue>> values) {
    for (int index = 0; index < grid.varied().size(); index++) {
      int axis = index;
      Varied varied = grid.varied().get(axis);
      columns.add(
          DataTable.header("param_" + varied.name(), varied.unit()),
          it -> {
            Varied.ParamValue value = values.apply(it).get(axis);
            return varied.numeric() ? number(value.number()) : Cell.of(value.text());
          });
    }
    return columns;
  }

  /** Keeps a count whole, so that a script can hand it back to {@code --set}. */
  private static Cell number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Cell.of((long) value)
        : Cell.of(value);
  }

  private static Cell scheme(@Nullable String name) {
    return name == null ? Cell.EMPTY : Cell.of(name);
  }

  private static Cell lender(PointRow row) {
    return row.borrowed() ? cell(row.best(), it -> Cell.of(it.finder())) : Cell.EMPTY;
  }

  private static Cell cell(@Nullable PlanDigest figures, Function<PlanDigest, Cell> part) {
    return figures == null ? Cell.EMPTY : part.apply(figures);
  }
}
