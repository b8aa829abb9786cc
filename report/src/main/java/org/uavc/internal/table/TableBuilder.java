package org.uavc.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds a table column by column, so that each header stands beside its values. */
public final class TableBuilder<T> {
  private final List<String> headers = new ArrayList<>();
  private final List<Function<T, Cell>> cells = new ArrayList<>();

  public TableBuilder<T> add(String header, Function<T, Cell> cell) {
    headers.add(header);
    cells.add(cell);
    return this;
  }

  public DataTable table(List<T> items) {
    return new DataTable(
        headers,
        items.stream().map(item -> cells.stream().map(cell -> cell.apply(item)).toList()).toList());
  }
}
