package org.uavc.internal.frontend;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.stations.GridFile;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.text.Cells;
import org.uavc.internal.units.Dimension;

/** Reads one {@code table} statement and its file. */
final class TableLoader {
  /** A table, with the scale of each argument and that of its values. */
  record Loaded(LookupTable table, List<TableScale> inputs, TableScale output) {}

  private final Declarations mission;
  private final Statement.Table statement;
  private final BlockFields fields;
  private final List<TableScale> inputs = new ArrayList<>();
  private final List<ImmutableDoubleArray> axes = new ArrayList<>();

  TableLoader(Declarations mission, Statement.Table statement) {
    this.mission = mission;
    this.statement = statement;
    this.fields = new BlockFields(statement.fields(), "a table", statement.span(), BlockKind.TABLE);
  }

  /** {@code entries} counts those of the tables before it. */
  Loaded load(double entries) {
    Expression.Name name = statement.name();
    Limit.TABLE_ARGUMENTS.check(statement.arity(), name.span());
    GridFile file =
        new GridFile(
            mission.sources.resolve(statement.file()),
            name.text(),
            fields.find("variable").map(BlockFields::text).orElse(null),
            statement.file().span(),
            mission.log::add);
    boolean isCurve = statement.ends().isEmpty();
    double[] numbers = isCurve ? curve(file) : grid(file);
    Limit.TABLE_ENTRIES.check(entries + numbers.length, statement.file().span());
    mission.sources.dependOn(file.fingerprint());
    TableScale output =
        output(statement.arity() > 1 ? Optional.empty() : file.heading(isCurve ? 1 : 0));
    ImmutableDoubleArray.Builder values = ImmutableDoubleArray.builder(numbers.length);
    for (double number : numbers) {
      values.add(held(output, number));
    }
    String unit = output.decibels() ? LookupTable.DECIBELS : output.dimension().unit();
    LookupTable table =
        new LookupTable(name.text(), axes, values.build(), unit, output.dimension().unit());
    return new Loaded(table, inputs, output);
  }

  /** Finds the one axis in a file's first column, and returns its second. */
  private double[] curve(GridFile file) {
    List<Integer> lengths = file.lengths();
    if (lengths.size() != 2 || lengths.get(1) != 2 || lengths.get(0) < 2) {
      throw wrongShape(
          file,
          "two columns of two rows or more",
          "for values on an even grid, give its ranges, as in `table "
              + statement.name().text()
              + "(0 m .. 2 km, 0 m .. 2 km)`");
    }
    if (isInput(file, 1) && !isInput(file, 0)) {
      throw Faults.error(
          "wrong-shape",
          file.heading(1).orElseThrow().span(),
          "a table's inputs are its first column, but here they head the second",
          "exchange the two columns");
    }
    TableScale input = file.heading(0).flatMap(TableScale::of).orElse(TableScale.PLAIN);
    double[] numbers = file.values();
    double[] points = new double[lengths.get(0)];
    for (int row = 0; row < points.length; row++) {
      points[row] = held(input, numbers[2 * row]);
      if (row > 0 && points[row] <= points[row - 1]) {
        throw Faults.error(
            "unsorted-table",
            file.span(2 * row),
            "the inputs must rise, but "
                + Faults.number(numbers[2 * row])
                + " in row "
                + (row + 1)
                + " of the numbers follows "
                + Faults.number(numbers[2 * row - 2]),
            points[row] == points[row - 1]
                ? "keep one row for each input"
                : "sort the rows by their first column");
      }
    }
    inputs.add(input);
    axes.add(ImmutableDoubleArray.copyOf(points));
    return IntStream.range(0, points.length).mapToDouble(row -> numbers[2 * row + 1]).toArray();
  }

  private static boolean isInput(GridFile file, int column) {
    return file.heading(column)
        .filter(it -> it.text().matches("(?i)input\\s*([(\\[].*)?"))
        .isPresent();
  }

  /** Spreads each axis over its range, and returns the file's numbers. */
  private double[] grid(GridFile file) {
    int arity = statement.arity();
    // MATLAB and text keep a vector as one row or one column.
    List<Integer> lengths = file.lengths().stream().filter(length -> length != 1).toList();
    if (lengths.size() != arity || lengths.contains(0)) {
      throw wrongShape(
          file,
          (arity == 1 ? "1 axis" : arity + " axes") + " of two points or more",
          arity == 1 && lengths.size() == 2 && lengths.get(1) == 2
              ? "leave out the range, if the first column holds the inputs"
              : "give one range for each axis of the array");
    }
    for (int axis = 0; axis < arity; axis++) {
      spread(statement.ends().get(2 * axis), statement.ends().get(2 * axis + 1), lengths.get(axis));
    }
    return file.values();
  }

  private void spread(Expression from, Expression to, int count) {
    Scalar first = mission.evaluator.constant(from);
    Scalar last = mission.evaluator.constant(to);
    Dimension dimension = Arithmetic.sharedDimension(List.of(first, last), to.span()).settled();
    boolean decibels = first.isDecibel();
    if (decibels != last.isDecibel()) {
      throw Faults.error(
          "decibel-arithmetic",
          to.span(),
          "one end of this range is in decibels, and the other is not",
          "write both in decibels if the points are evenly spaced in decibels, and else neither");
    }
    double low = decibels ? 10 * Math.log10(first.si()) : first.si();
    double high = decibels ? 10 * Math.log10(last.si()) : last.si();
    double[] points = new double[count];
    for (int at = 0; at < count; at++) {
      points[at] = at == count - 1 ? high : low + (high - low) * at / (count - 1);
      if (!Double.isFinite(points[at]) || (at > 0 && points[at] <= points[at - 1])) {
        throw Faults.error(
            "out-of-range",
            to.span(),
            "a table's range must rise, but this runs from " + first.text() + " to " + last.text(),
            "write the lower end first, and reverse that axis of the array if it runs the other way");
      }
    }
    inputs.add(new TableScale(dimension, 1, decibels));
    axes.add(ImmutableDoubleArray.copyOf(points));
  }

  private TableScale output(Optional<GridFile.ColumnTitle> heading) {
    Optional<TableScale> headed = heading.flatMap(TableScale::of);
    Optional<TableScale> stated = fields.find("unit").map(unit -> TableScale.of(unit, mission));
    if (headed.isPresent() && stated.isPresent() && !headed.equals(stated)) {
      throw Faults.error(
          "repeated-field",
          fields.get("unit").span(),
          "the file's heading "
              + Cells.quoted(heading.orElseThrow().text())
              + " gives another unit",
          "keep one of them");
    }
    return stated.or(() -> headed).orElse(TableScale.PLAIN);
  }

  private double held(TableScale scale, double number) {
    double held = scale.held(number);
    return Double.isFinite(held)
        ? held
        : Arithmetic.finite(held, scale.dimension(), statement.file().span()).si();
  }

  private DiagnosticException wrongShape(GridFile file, String wanted, String help) {
    return Faults.error(
        "wrong-shape",
        statement.file().span(),
        "`"
            + statement.name().text()
            + "` needs "
            + wanted
            + ", but "
            + statement.file().text()
            + " holds "
            + Shape.describe(file.lengths()),
        help);
  }
}
