package org.uavc.internal.physics;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Collections;
import java.util.List;
import org.uavc.internal.formula.LookupTable;

/** Interpolates a table at a point, along one axis after the other. */
record TableValues(LookupTable table, List<Rounded> point) {
  static Rounded at(LookupTable table, List<Rounded> point) {
    return point.stream().anyMatch(it -> Double.isNaN(it.value()))
        ? Rounded.UNDEFINED
        : new TableValues(table, point).from(0, 0);
  }

  /**
   * Interpolates the axes from one on, within the part of the table that the earlier ones chose.
   */
  private Rounded from(int axis, int part) {
    if (axis == point.size()) {
      return Rounded.exact(table.values().get(part));
    }
    Rounded x = point.get(axis);
    ImmutableDoubleArray points = table.axes().get(axis);
    int own = cell(points, x.value());
    int first = cell(points, x.low());
    int last = cell(points, x.high());
    Rounded found = inCell(axis, part, own);
    if (first == last) {
      return found;
    }
    // An argument that rounding blurs by more than a cell gives no value worth a search.
    if (last > first + 1) {
      return new Rounded(found.value(), Double.NaN, Double.NaN);
    }
    return found.orPerhaps(inCell(axis, part, own == first ? last : first));
  }

  /** Interpolates with the argument held within one cell, which also makes the edges constant. */
  private Rounded inCell(int axis, int part, int cell) {
    ImmutableDoubleArray points = table.axes().get(axis);
    Rounded left = Rounded.exact(points.get(cell));
    Rounded right = Rounded.exact(points.get(cell + 1));
    Rounded x = point.get(axis).max(left).min(right);
    Rounded before = from(axis + 1, part * points.length() + cell);
    Rounded after = from(axis + 1, part * points.length() + cell + 1);
    if (x.equals(left) || x.equals(right)) {
      return x.equals(left) ? before : after;
    }
    Rounded width = right.plus(left.negated());
    Rounded mix =
        before
            .times(right.plus(x.negated()).over(width))
            .plus(after.times(x.plus(left.negated()).over(width)));
    // A mix lies between its two values, so a flat stretch is exact.
    return mix.max(before.min(after)).min(before.max(after));
  }

  private static int cell(ImmutableDoubleArray points, double x) {
    int found = Collections.binarySearch(points.asList(), x);
    return Math.max(0, Math.min(points.length() - 2, found >= 0 ? found : -found - 2));
  }
}
